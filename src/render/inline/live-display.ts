/** Stands between a terminal and everything that writes to it while there are live rows. */

import { beginSync, endSync } from '../../core/ansi/screen.ts'
import { nextSequence, stripSequences } from '../../core/ansi/sequences.ts'
import { isHighSurrogate } from '../../core/ansi/tokenizer.ts'
import type { Driver } from '../../core/output/driver.ts'
import { lifetime } from '../../core/output/lifetime.ts'
import { type Operation, perform } from '../../core/output/output.ts'
import { cursorColumn } from '../../core/unicode/cursor-column.ts'
import type { Block } from './block.ts'
import { CursorHider } from './cursor-hider.ts'
import { DeferredError } from './deferred-error.ts'
import type { Devices, ForeignWrite } from './devices.ts'
import { InlineRenderer } from './inline-renderer.ts'
import { ReflowTracker } from './reflow-tracker.ts'
import { Schedule } from './schedule.ts'
import { WriteQueue } from './write-queue.ts'

/**
 * A block's place among the live rows. Each call takes its turn with the terminal's other output. It does its work first,
 * and then throws any write error that is waiting.
 */
export interface LiveHandle {
  /** Shows the block as it is now: at once, unless other output is flooding the terminal. */
  redraw(): void
  /** The same, unless frames are coming too fast. The caller must then try again later. */
  redrawIfDue(): void
  /** Leaves the block on screen as it is now. */
  finish(): void
  /** Takes the block off the screen, as if it had never been there. */
  remove(): void
}

/**
 * ```
 *      the process ends or stops →
 * live ───────────────────────────── released
 *   │  ← it goes on after `fg`          │
 *   └──────────────→ ended ←────────────┘   no block is left, and no pause
 * ```
 *
 * While it is `live`, the rows come back after each write, unless they are paused. Once they are `released` the cursor is
 * below them, ready for the shell, and other output no longer brings them back. An `ended` display ignores its handles.
 */
type State = 'live' | 'released' | 'ended'

/** tmux reports a window's size only four times a second while it is dragged. It has settled after twice that wait. */
const SETTLES_AFTER = 500
/** Time for another process to print what it has been handed. */
const DELAYED_BY = 120
/** For this long after a line of a flood has been followed, more plain lines are not. It is less than the schedule waits. */
const SKIPS_FOR = 4

const isPlainLines = (text: string): boolean => text.endsWith('\n') && nextSequence(text, 0) === text.length

export class LiveDisplay {
  readonly #renderer: InlineRenderer
  readonly #reflow: ReflowTracker | undefined
  /** The terminals that have rows here. Their output comes through in turn with their operations. */
  readonly #members = new Set<Driver>()
  readonly #blocks = new Set<Block>()
  readonly #queue = new WriteQueue(() => this.#endIfUnused())
  readonly #schedule: Schedule
  /** `add` and `pause` never throw these, since their caller would then have no way to end what they have begun. */
  readonly #errors = new DeferredError()
  readonly #cursor: CursorHider
  #state: State = 'live'
  /** What the frame at the end of this write has to do: nothing, show a change, or paint every row. */
  #wanted: 'nothing' | 'change' | 'repaint' = 'nothing'
  #cancelSettling: (() => void) | undefined
  /** The pauses, and the blocks that still wait in a terminal's buffer. While there are any, it stays even with no rows. */
  #holds = 0
  #pauses = 0
  /** The topmost block has ended and is yet to be drawn. What the program prints next must come after it. */
  #owesEnding = false
  /** The first half of a surrogate pair that the last write ended with. */
  #half = ''
  /** Until then, or our next write, plain lines that are as `exact` as the last would tell us nothing new. */
  #skips: { readonly until: number; readonly exact: boolean } | undefined
  /** When the first frame of this write was begun. */
  #frameBegan: number | undefined
  readonly #cleanUps: ((() => unknown) | undefined)[]

  constructor(
    private readonly host: Driver,
    devices: Devices,
    unregister: () => void,
  ) {
    const device = devices.deviceOf(host.sink)
    this.#reflow = ReflowTracker.of(host.sink.writer)
    this.#renderer = new InlineRenderer(host, this.#reflow !== undefined)
    this.#schedule = new Schedule(host.sink, () => this.#redrawUnasked())
    this.#cursor = new CursorHider(host, this.#errors, () => [...this.#blocks].some(({ caret }) => caret))
    // What is still in a buffer will be followed when it comes through.
    this.#renderer.region(host.output.holding ? 1 : cursorColumn(host))
    this.#cleanUps = [
      host.onResize(() => this.#resized()),
      device === undefined ? undefined : devices.intercept(device, (write) => this.#skipOrPass(write)),
      device === undefined ? undefined : devices.watchChildren(device, () => this.#pauseForChild()),
      () => this.#reflow?.dispose(),
      () => this.#schedule.cancel(),
      () => this.#cancelSettling?.(),
      unregister,
    ]
  }

  add(driver: Driver, block: Block): LiveHandle {
    const renderer = this.#renderer
    this.#blocks.add(block)
    this.#holds++
    if (this.#pauses === 0) this.#cursor.hide()
    this.#join(driver)
    this.#perform(driver, () => {
      this.#holds--
      renderer.region(1).add(block)
    })
    const call = (operation: Operation): void => {
      this.#perform(driver, operation)
      this.#errors.rethrow()
    }
    const end = (operation: Operation): void =>
      call(() => {
        this.#owesEnding ||= renderer.isTopmost(block)
        operation()
        if (renderer.hasRunning) this.#want('repaint')
        else this.#drawNow()
      })
    return {
      // Tasks are made by the hundred, and each one's first frame adds a row.
      redraw: () => call(() => this.#want(block.role === 'task' ? 'repaint' : 'change')),
      redrawIfDue: () => {
        if (this.#schedule.allowsFrame(renderer.rowCount)) call(() => this.#want('change'))
      },
      finish: () => {
        this.#blocks.delete(block)
        // The rows end with a line end of their own, and a terminal that is buffering must know that before they are drawn.
        if (this.#blocks.size === 0) driver.column.set(1)
        end(() => renderer.finish(block))
      },
      remove: () => {
        this.#blocks.delete(block)
        end(() => renderer.remove(block))
      },
    }
  }

  pause(driver: Driver): () => void {
    const renderer = this.#renderer
    this.#holds++
    this.#join(driver)
    this.#perform(driver, () => {
      this.#pauses++
      renderer.setPaused(true)
      renderer.lift()
    })
    this.#errors.catchFrom(() => this.#cursor.restore())
    return () => {
      if (this.#blocks.size > 0 && this.#pauses <= 1) this.#cursor.hide()
      this.#perform(driver, () => {
        this.#holds--
        // A child's output and the echo of keys have passed us by.
        if (--this.#pauses === 0 && this.host.sink.detected) renderer.loseTrack()
        renderer.setPaused(this.#pauses > 0)
        this.#want('change')
      })
      // The last block has ended meanwhile, so no handle is left to throw.
      if (this.#state === 'ended') this.#errors.rethrow()
    }
  }

  /**
   * Pauses while the process waits for a child. Nothing can write meanwhile, so the terminals are let go too: with no
   * rows to look after there need be no signal listener, and Ctrl+C ends the process along with its child.
   */
  #pauseForChild(): () => void {
    const resume = this.pause(this.host)
    const held = Array.from(this.#members, ({ output }) => ({ output, relay: output.relay }))
    for (const { output } of held) output.relay = undefined
    lifetime.changed()
    return () => {
      for (const { output, relay } of held) output.relay = relay
      lifetime.changed()
      resume()
    }
  }

  #join(driver: Driver): void {
    if (this.#members.has(driver)) return
    this.#members.add(driver)
    driver.output.relay = (parts) => this.#inTurn(() => this.#send(driver, parts))
    this.#cleanUps.push(lifetime.guard(driver))
  }

  #perform(driver: Driver, operation: Operation): void {
    if (this.#state !== 'ended') this.#errors.catchFrom(() => perform(driver.output, operation))
  }

  #redrawUnasked(): void {
    // What was put off has had its wait, so it does not count against the schedule again.
    this.#wanted = 'nothing'
    this.#perform(this.host, () => this.#want('change'))
  }

  #resized(): void {
    const renderer = this.#renderer
    const { sink } = this.host
    renderer.resized(renderer.terminal.onAlt ? 0 : (this.#reflow?.measure() ?? 0))
    if (sink.detected) {
      renderer.isResizing = true
      this.#cancelSettling?.()
      this.#cancelSettling = sink.clock.after(SETTLES_AFTER, () => {
        renderer.isResizing = false
        this.#redrawUnasked()
      })
    }
    this.#redrawUnasked()
  }

  get #isEnding(): boolean {
    return this.host.sink.detected && lifetime.isEnding()
  }

  /** Asks for a frame at the end of this write, so that one frame shows all of its changes. */
  #want(frame: 'change' | 'repaint'): void {
    if (this.#isEnding) this.#drawNow()
    else if (this.#wanted !== 'repaint') this.#wanted = frame
  }

  #drawNow(): void {
    const isEnding = this.#isEnding
    const isPaused = this.#pauses > 0 && !isEnding
    this.#wanted = isPaused ? 'change' : 'nothing'
    this.#state = isEnding ? 'released' : 'live'
    if (isPaused) return
    this.#owesEnding = false
    this.#frameBegan ??= this.host.sink.clock.now()
    this.#renderer.draw(isEnding)
  }

  #drawOwedEnding(): void {
    if (this.#owesEnding && !this.#renderer.midSequence) this.#drawNow()
  }

  /** Brings the rows back at the end of a write. Once they have been left for the shell, other output does not. */
  #redrawIfNeeded(): void {
    const renderer = this.#renderer
    if (renderer.midSequence) return
    if (this.#isEnding) {
      if (this.#state === 'live') this.#drawNow()
      return
    }
    if (this.#pauses > 0 || (this.#wanted === 'nothing' && !renderer.isLifted)) return
    const rows = this.#wanted === 'change' ? 0 : renderer.rowCount
    if (!renderer.hasRunning || this.#schedule.allows(rows)) this.#drawNow()
  }

  #inTurn(write: () => void): void {
    this.#skips = undefined
    this.#queue.run((isNested) => {
      // A block that prints as it is drawn would bring about another draw, and so on without end.
      this.#renderer.frozen = isNested
      write()
      if (this.#frameBegan !== undefined) this.#schedule.frameSent(this.#frameBegan)
      this.#frameBegan = undefined
    })
  }

  /** A member's own output, and ours around it, in one write. */
  #send({ sink }: Driver, parts: readonly (string | Operation)[]): void {
    const renderer = this.#renderer
    const startsMidSequence = renderer.midSequence
    let synchronized = false
    let prints = false
    try {
      for (const part of parts) {
        if (typeof part === 'function') part()
        else {
          synchronized ||= part.includes(beginSync)
          const text = this.#wholeCharacters(part.replaceAll(beginSync, '').replaceAll(endSync, ''))
          prints ||= this.#reflow !== undefined && stripSequences(text) !== ''
          if (text === '') continue
          this.#drawOwedEnding()
          renderer.above(text, true)
        }
      }
      this.#redrawIfNeeded()
      if (renderer.endedLine) this.#lineEnded()
    } finally {
      // What goes to a file holds nothing but the picture.
      synchronized ||= renderer.painted && sink.isTTY
      const [begin, end] = this.#syncBrackets(synchronized && !startsMidSequence)
      const body = renderer.take()
      const text = body && begin + body + end
      this.#report(text)
      if (text !== '' && !sink.closed) this.#write(() => sink.write(text), prints)
    }
  }

  /** Each terminal counts its own column, which its next picture or live rows start from. */
  #lineEnded(): void {
    this.#renderer.endedLine = false
    for (const { output, column } of this.#members) if (!output.holding) column.set(1)
  }

  /** Output is turned into bytes here, and half of a surrogate pair has none. So it waits for its other half. */
  #wholeCharacters(text: string): string {
    const all = this.#half + text
    this.#half = isHighSurrogate(all.charCodeAt(all.length - 1)) ? all.slice(-1) : ''
    return this.#half ? all.slice(0, -1) : all
  }

  #skipOrPass(write: ForeignWrite): void {
    const skips = this.#skips
    const isSkipped = skips?.exact === write.exact && !write.delayed && this.host.sink.clock.now() < skips.until
    if (isSkipped && isPlainLines(write.text)) write.send('', '')
    else this.#passForeign(write)
  }

  /** Output from elsewhere in the process. It is sent by whoever made it, with ours before and after. */
  #passForeign({ text, exact, splitsCharacter, delayed, send }: ForeignWrite): void {
    if (!this.#queue.isSending && text.endsWith('\n')) this.#lineEnded()
    if (this.#queue.isSending || delayed || this.#passesUntouched(text, exact)) {
      if (delayed) this.#makeWayForDelayed()
      send('', '')
      return
    }
    this.#inTurn(() => {
      const renderer = this.#renderer
      const startsMidSequence = renderer.midSequence
      this.#drawOwedEnding()
      renderer.splitsCharacter = splitsCharacter === true
      if (exact) renderer.above(text, false)
      else renderer.aboveGuess(text)
      const before = renderer.take()
      try {
        this.#redrawIfNeeded()
      } finally {
        const [begin, end] = this.#syncBrackets(renderer.painted && !startsMidSequence)
        const after = renderer.take()
        this.#report(after)
        this.#write(() => send(begin + before, after + end), true)
      }
    })
  }

  /** Whether this is part of a flood, and can be sent with nothing of ours around it. If so, it has been followed. */
  #passesUntouched(text: string, exact: boolean): boolean {
    if (!this.#queue.isIdle || this.#owesEnding || !this.#schedule.isPutOff()) return false
    if (!this.#renderer.followPlainLines(text, !exact)) return false
    this.#skips = { until: this.host.sink.clock.now() + SKIPS_FOR, exact }
    return true
  }

  /** This goes past the terminal's own buffer, since the other process will not wait for that. */
  #makeWayForDelayed(): void {
    this.#schedule.hold(DELAYED_BY)
    const lift = (): void => {
      this.#renderer.lift()
      this.#renderer.loseTrack()
    }
    this.#inTurn(() => this.#send(this.host, [lift]))
  }

  #syncBrackets(wanted: boolean): [string, string] {
    this.#renderer.painted = false
    return wanted && !this.#renderer.midSequence ? [beginSync, endSync] : ['', '']
  }

  /** Tells each block that was painted what this write took. */
  #report(text: string): void {
    const { sent } = this.#renderer
    for (const [block, cells] of sent) block.sent?.({ bytes: new TextEncoder().encode(text).length, cells })
    sent.clear()
  }

  #write(write: () => void, prints: boolean): void {
    this.#queue.send(write)
    if (prints) this.#reflow?.printed()
  }

  #endIfUnused(): void {
    if (this.#holds > 0 || !this.#renderer.isEmpty) return
    this.#state = 'ended'
    for (const { output } of this.#members) output.relay = undefined
    try {
      this.#cursor.restore()
      this.host.output.write(this.#half)
    } finally {
      for (const cleanUp of this.#cleanUps.splice(0)) cleanUp?.()
    }
  }
}
