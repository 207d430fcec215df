/** Stands between a terminal and everything that writes to it while there are live rows. */

import { beginSync, endSync } from '../../core/ansi/screen.ts'
import { stripSequences } from '../../core/ansi/sequences.ts'
import type { Driver } from '../../core/output/driver.ts'
import { guard } from '../../core/output/guard.ts'
import { ownerOf } from '../../core/output/lifetime.ts'
import { type Operation, perform } from '../../core/output/output.ts'
import type { Participant, Reason } from '../../core/output/owner.ts'
import { cursorColumn } from '../../core/unicode/cursor-column.ts'
import type { Block, LiveHandle } from './block.ts'
import { CursorHider } from './cursor-hider.ts'
import { DeferredError } from './deferred-error.ts'
import type { Devices, ForeignWrite } from './devices.ts'
import { InlineRenderer, type Result } from './inline-renderer.ts'
import { ReflowTracker } from './reflow-tracker.ts'
import { type Change, Scheduler } from './scheduler.ts'
import type { Request } from './view.ts'
import { WriteQueue } from './write-queue.ts'

/** A change to the rows, which may return something to send in its turn. */
type Step = Operation | (() => string)

/** Every write has the same three steps: the rows make way, the output goes out, and `#endWrite` brings the rows back. */
export class LiveDisplay implements Participant {
  readonly stage = 'rows'
  readonly #renderer: InlineRenderer
  readonly #scheduler: Scheduler
  readonly #reflow: ReflowTracker | undefined
  readonly #cursor: CursorHider
  /** The terminals that have rows here. Their output comes through in turn with their operations. */
  readonly #members = new Set<Driver>()
  readonly #queue = new WriteQueue(() => this.#endIfUnused())
  /** `add` and `release` never throw these, since their caller would then have no way to end what it has begun. */
  readonly #errors = new DeferredError()
  /** Why the terminal has been given up, the latest last. */
  readonly #reasons: Reason[]
  /** The blocks that are about to be added, or still wait in a terminal's buffer. */
  #adding = 0
  /** A signal would now be noticed, so the cursor may be hidden. */
  #isGuarded = true
  readonly #cleanUps: ((() => unknown) | undefined)[]

  constructor(
    private readonly host: Driver,
    devices: Devices,
    unregister: () => void,
  ) {
    const { sink, output } = host
    const device = devices.deviceOf(sink)
    const owner = ownerOf(sink)
    this.#reflow = ReflowTracker.of(sink.writer)
    // What is still in a buffer will be followed when it comes through.
    this.#renderer = new InlineRenderer(host, output.holding ? 1 : cursorColumn(host), this.#reflow !== undefined)
    const blocks = (): number => this.#renderer.region?.blocks.size ?? 0
    this.#scheduler = new Scheduler(device ?? host, sink, blocks, () => this.#askForFrame(host, 'frame'))
    this.#cursor = new CursorHider(host)
    this.#cleanUps = [
      host.onResize(() => this.#resized()),
      device === undefined ? undefined : devices.intercept(device, (write) => this.#pass(write)),
      () => this.#reflow?.dispose(),
      () => this.#scheduler.stop(),
      unregister,
    ]
    this.#reasons = owner.state === 'active' || owner.state === 'ending' ? [] : [owner.state]
    this.#cleanUps.push(owner.join(this))
    if (!owner.host?.whenGuarded) return
    this.#isGuarded = false
    owner.host.whenGuarded(() => {
      this.#isGuarded = true
      this.#perform(host, () => {})
    })
  }

  get #isEnded(): boolean {
    return this.#cleanUps.length === 0
  }

  add(driver: Driver, block: Block): LiveHandle {
    this.#adding++
    this.#join(driver)
    this.#perform(driver, () => {
      this.#adding--
      // Pictures and streams go above all other rows, so the rows that have ended must be printed first.
      const ended = block.span || block.role === 'stream' ? this.#printEnded() : ''
      this.#renderer.add(block)
      return ended
    })
    const change = (what: Change, operation?: Operation): void => {
      this.#askForFrame(driver, what, operation)
      this.#errors.rethrow()
    }
    return {
      // Tasks are made by the hundred, and each one's first frame adds a row.
      redraw: () => change(block.role === 'task' ? 'rows' : 'frame'),
      redrawIfDue: () => {
        if (this.#isEnded || this.#reasons.length > 0) return
        this.#scheduler.request('count')
        if (this.#scheduler.isDue(this.#renderer.rowCount)) change('count')
      },
      finish: () => {
        // The block ends with a line end, and a terminal that is buffering must know that before it is drawn.
        if (!block.parent) driver.column.set(1)
        change('rows', () => this.#renderer.end(block, 'finish'))
      },
      remove: () => change('rows', () => this.#renderer.end(block, 'remove')),
    }
  }

  #join(driver: Driver): void {
    if (this.#members.has(driver)) return
    this.#members.add(driver)
    driver.output.relay = (parts) => this.#send(driver, parts)
    this.#cleanUps.push(guard(driver))
  }

  /** The rows stay live for the program's exit handlers. They go past any buffer, since a child will not wait for that. */
  release(reason: Reason): boolean {
    if (reason === 'ending') return false
    this.#sendNow(() => {
      const ended = reason === 'ended' ? '' : this.#printEnded()
      // Rows that have been left for the shell are not drawn a second time.
      if (!this.#newRequest(false).releases) this.#scheduler.request('frame')
      this.#reasons.push(reason)
      return ended
    })
    return true
  }

  resume(): void {
    this.#sendNow(() => {
      this.#reasons.pop()
      // We did not see a child's output or the echo of keys, so the cursor's position is unknown.
      if (this.host.sink.detected) this.#renderer.region?.forget()
      this.#scheduler.request('frame')
    })
    // The last block has ended meanwhile, so no handle is left to throw.
    if (this.#isEnded) this.#errors.rethrow()
  }

  /** What has ended stands before all later output. This prints it before output that does not pass through the renderer. */
  #printEnded(): string {
    const renderer = this.#renderer
    if (!renderer.region?.blocks.hasEnded || renderer.midSequence || this.#reasons.length > 0) return ''
    this.#scheduler.request('rows')
    return renderer.draw({ ...this.#newRequest(false), endedOnly: true }).text
  }

  #resized(): void {
    const renderer = this.#renderer
    // More resizes may follow, or have come already. Only an emulator in this process can show that this one did no harm.
    const isHarmless = this.#reflow?.isInReach && !this.#scheduler.isWaiting('resize')
    if (!isHarmless && !this.host.sink.clock.virtual) this.#scheduler.wait('resize')
    renderer.resized(this.#newRequest(false), renderer.onAlt ? 0 : (this.#reflow?.measure() ?? 0))
    this.#askForFrame(this.host, 'frame')
  }

  /** Asks for a frame in its turn among a terminal's output, so that one frame shows all the changes of a write. */
  #askForFrame(driver: Driver, change: Change, operation?: Operation): void {
    this.#perform(driver, () => {
      operation?.()
      this.#scheduler.request(change)
    })
  }

  #perform(driver: Driver, step: Step): void {
    if (!this.#isEnded) this.#errors.catchFrom(() => perform(driver.output, step))
  }

  #sendNow(step: Step): void {
    this.#errors.catchFrom(() => this.#send(this.host, [step]))
  }

  #newRequest(frozen: boolean): Request {
    const reason = this.#reasons.at(-1)
    const isPaused = reason !== 'ended' && this.#reasons.includes('lent')
    const releases = reason !== undefined && !isPaused
    const repaintsAll = this.host.sink.detected && (releases || !this.#scheduler.isWaiting('repaint'))
    const isResizing = this.#scheduler.isWaiting('resize')
    return { frozen, isResizing, isPaused, releases, isFinal: reason === 'ended', repaintsAll }
  }

  /** A member's own output, and ours around it, in one write. */
  #send({ sink }: Driver, parts: readonly (string | Step)[]): void {
    // A block that prints as it is drawn would bring about another draw, and so on without end. So that one is frozen.
    this.#queue.run((isNested) => {
      const mayBracket = !this.#renderer.midSequence
      let isSynchronized = false
      let own = ''
      let text = ''
      for (const part of parts) {
        if (typeof part === 'function') text += part() ?? ''
        else if (part !== '') {
          const output = part.replaceAll(beginSync, '').replaceAll(endSync, '')
          isSynchronized ||= part.includes(beginSync)
          own += output
          text += this.#renderer.print(this.#newRequest(isNested), output)
        }
      }
      this.#endWrite(isNested, own !== '', (after) => {
        text += after
        // What goes to a file holds nothing but the picture.
        isSynchronized ||= text !== own && sink.isTTY
        if (text !== '' && isSynchronized && mayBracket && !this.#renderer.midSequence)
          text = beginSync + text + endSync
        if (text !== '' && !sink.closed) sink.write(text)
        if (this.#reflow && stripSequences(own) !== '') this.#reflow.printed()
        return text
      })
    })
  }

  /** Output from elsewhere in the process. It is sent by whoever made it, with ours before and after. */
  #pass(write: ForeignWrite): void {
    const [renderer, scheduler] = [this.#renderer, this.#scheduler]
    if (this.#queue.isSending) write.send('', '')
    else if (write.delayed) {
      this.#sendNow(() => {
        scheduler.wait('otherProcess')
        scheduler.request('frame')
        return this.#printEnded()
      })
      renderer.region?.forget()
      write.send('', '')
    } else if (this.#queue.isIdle && scheduler.isWaiting('burst') && renderer.followPlainLines(write.text))
      write.send('', '')
    else {
      this.#queue.run((isNested) => {
        const mayBracket = !renderer.midSequence
        this.#cursor.follow(write.text)
        const before = renderer.makeWay(this.#newRequest(isNested), write)
        this.#endWrite(isNested, true, (after) => {
          const isSynchronized = before + after !== '' && mayBracket && !renderer.midSequence
          write.send(isSynchronized ? beginSync + before : before, isSynchronized ? after + endSync : after)
          return after
        })
      })
    }
  }

  /** Ends a write. `send` is given what brings the rows up to date, and returns all that it has sent. */
  #endWrite(frozen: boolean, printed: boolean, send: (after: string) => string): void {
    const [renderer, scheduler] = [this.#renderer, this.#scheduler]
    const request = this.#newRequest(frozen)
    // Once the rows have been left for the shell, other output does not bring them back.
    if (printed && !renderer.region?.isShowing && !request.releases) scheduler.request('rows')
    let frame: Result | undefined
    let after = ''
    const mayWrite = !renderer.midSequence || request.releases
    try {
      if (mayWrite) {
        frame = this.#drawIfDue(request)
        after = frame?.text ?? (request.isPaused || scheduler.isWaiting('otherProcess') ? renderer.lift(request) : '')
      }
    } finally {
      // Each terminal counts its own column, which its next picture or live rows start from.
      if (renderer.region?.isAtLineStart)
        for (const { output, column } of this.#members) if (!output.holding) column.set(1)
      const sent = this.#queue.send(() => send(after))
      if (frame) scheduler.sent(request.repaintsAll ? frame.text.length : 0)
      for (const [block, cells] of frame?.cells ?? [])
        block.sent?.({ bytes: new TextEncoder().encode(sent).length, cells })
    }
    const cursor = mayWrite ? this.#showOrHideCursor() : ''
    if (cursor !== '' && !this.host.sink.closed) this.#queue.send(() => this.host.sink.write(cursor))
  }

  #drawIfDue(request: Request): Result | undefined {
    const [renderer, scheduler] = [this.#renderer, this.#scheduler]
    renderer.dropAltRows(request)
    if (request.isPaused) return void scheduler.clearOwed(0)
    const isLast = request.releases || !renderer.region?.blocks.hasRunning
    if (!(isLast ? scheduler.hasChange : scheduler.isDue(renderer.rowCount))) return undefined
    scheduler.clearOwed(renderer.rowCount)
    return renderer.draw(request)
  }

  #showOrHideCursor(): string {
    const { isEmpty, onAlt, region } = this.#renderer
    // Below an unfinished line, text does not touch the cursor, and the line may be a prompt.
    const mayBePrompt = region?.blocks.isAllText && !region.isAtLineStart && !this.#cursor.isUnwanted
    if (isEmpty || mayBePrompt || this.#reasons.length > 0) return this.#cursor.restore(onAlt)
    return this.#isGuarded
      ? this.#cursor.hide(onAlt, () => !!region?.blocks.entries.some(({ block }) => block.caret))
      : ''
  }

  #endIfUnused(): void {
    const isNew = this.#members.size === 0
    const hasWork = this.#adding > 0 || !this.#renderer.isEmpty || this.#cursor.isHiding
    if (isNew || hasWork || this.#reasons.includes('lent')) return
    for (const { output } of this.#members) output.relay = undefined
    for (const cleanUp of this.#cleanUps.splice(0)) cleanUp?.()
  }
}
