/** Stands between a terminal and everything that writes to it while there are live rows. */
import { deviceOf, intercept, watchChildren } from '#live'
import { cursor } from '../../core/ansi/cursor.ts'
import { beginSync, endSync } from '../../core/ansi/screen.ts'
import type { Driver } from '../../core/output/driver.ts'
import { type ForeignWrite, lifetime } from '../../core/output/lifetime.ts'
import { type Operation, perform } from '../../core/output/output.ts'
import { cursorColumn } from '../../core/unicode/cursor-column.ts'
import type { Block } from './block.ts'
import { InlineRenderer } from './inline-renderer.ts'
import { ReflowTracker } from './reflow-tracker.ts'

/** A block's place among the live rows. Each call takes its turn with the terminal's other output. */
export interface LiveHandle {
  redraw(): void
  /** Leaves the block on screen as it is now. */
  finish(): void
  /** Takes the block off the screen, as if it had never been there. */
  remove(): void
}

/** By device, so that standard output and error have one stack of rows between them. Any other sink has its own. */
const docks = new Map<number, LiveDisplay>()
const privateDocks = new WeakMap<Driver, LiveDisplay>()

function dockOf(driver: Driver): LiveDisplay {
  const device = deviceOf(driver.sink)
  if (device === undefined) {
    const found = privateDocks.get(driver) ?? new LiveDisplay(driver, device, () => privateDocks.delete(driver))
    privateDocks.set(driver, found)
    return found
  }
  const found = docks.get(device) ?? new LiveDisplay(driver, device, () => docks.delete(device))
  docks.set(device, found)
  return found
}

/** Adds a block to the live rows of the screen that is showing. */
export const dock = (driver: Driver, block: Block): LiveHandle => dockOf(driver).add(driver, block)

/** Takes the live rows away until the returned function is called. */
export const pauseDock = (driver: Driver): (() => void) => dockOf(driver).pause(driver)

class LiveDisplay {
  readonly #composer: InlineRenderer
  readonly #drift: ReflowTracker | undefined
  /** The terminals that have rows here. Their output comes through in turn with their operations. */
  readonly #members = new Set<Driver>()
  readonly #blocks = new Set<Block>()
  /** Writes that wait their turn. A sink may write to its terminal, and so may a block as it is drawn. */
  readonly #queue: { write(): void; frozen: boolean }[] = []
  #busy = false
  #writing = false
  /** Blocks whose turn has not come, and pauses: reasons to stay even with no rows. */
  #holds = 0
  #pauses = 0
  #parked = false
  #ended = false
  #showCursor: (() => void) | undefined
  readonly #cleanUps: ((() => unknown) | undefined)[]

  constructor(
    private readonly host: Driver,
    device: number | undefined,
    unregister: () => void,
  ) {
    this.#composer = new InlineRenderer(host)
    this.#drift = ReflowTracker.of(host.sink.writer)
    // What is still in a buffer will be followed when it comes through.
    this.#composer.region(host.output.holding ? 1 : cursorColumn(host))
    this.#cleanUps = [
      unregister,
      host.onResize(() => this.#resized()),
      device === undefined ? undefined : intercept(device, (write) => this.#foreign(write)),
      device === undefined ? undefined : watchChildren(device, () => this.#stepAside()),
      () => this.#drift?.dispose(),
    ]
  }

  add(driver: Driver, block: Block): LiveHandle {
    const composer = this.#composer
    this.#blocks.add(block)
    this.#holds++
    if (this.#pauses === 0) this.#hideCursor()
    this.#join(driver)
    this.#perform(driver, () => {
      this.#holds--
      composer.region(1).add(block)
    })
    return {
      redraw: () => this.#perform(driver, () => this.#draw(false)),
      finish: () => {
        this.#blocks.delete(block)
        // The rows end with a line end of their own.
        if (this.#blocks.size === 0) driver.column.set(1)
        this.#perform(driver, () => {
          composer.finish(block)
          this.#draw(true)
        })
      },
      remove: () => {
        this.#blocks.delete(block)
        this.#perform(driver, () => {
          composer.remove(block)
          this.#draw(true)
        })
      },
    }
  }

  pause(driver: Driver): () => void {
    const composer = this.#composer
    this.#holds++
    this.#join(driver)
    this.#perform(driver, () => {
      this.#pauses++
      composer.lift()
    })
    this.#showCursor?.()
    return () => {
      if (this.#blocks.size > 0 && this.#pauses <= 1) this.#hideCursor()
      this.#perform(driver, () => {
        this.#holds--
        // A child's output and the echo of keys have passed us by.
        if (--this.#pauses === 0 && this.host.sink.detected) composer.loseTrack()
        composer.needsDraw = true
      })
    }
  }

  /**
   * Pauses while the process waits for a child. Nothing can write meanwhile, so the terminals are let go too: with no
   * rows to look after there need be no signal listener, and Ctrl+C ends the process along with its child.
   */
  #stepAside(): () => void {
    const resume = this.pause(this.host)
    const held = Array.from(this.#members, ({ output }) => ({ output, relay: output.relay }))
    for (const { output } of held) output.relay = undefined
    lifetime.review?.()
    return () => {
      for (const { output, relay } of held) output.relay = relay
      lifetime.review?.()
      resume()
    }
  }

  #join(driver: Driver): void {
    if (this.#members.has(driver)) return
    this.#members.add(driver)
    driver.output.relay = (parts) => this.#inTurn(() => this.#send(driver, parts))
    this.#cleanUps.push(lifetime.guard?.(driver))
  }

  #hideCursor(): void {
    if (this.#showCursor) return
    const { host } = this
    const wasVisible = host.modes.cursor
    let cancel: (() => void) | undefined
    this.#showCursor = () => {
      this.#showCursor = undefined
      cancel?.()
      if (wasVisible && !host.modes.cursor) host.setMode('cursor', true, cursor(true))
    }
    const hide = (): void => {
      if (![...this.#blocks].some(({ caret }) => caret)) host.setMode('cursor', false, cursor(false))
    }
    // Ctrl+C can restore a process's terminal only once its event loop turns, so a busy loop keeps its cursor.
    if (host.sink.detected) cancel = host.sink.clock.after(0, hide)
    else hide()
  }

  #perform(driver: Driver, operation: Operation): void {
    if (!this.#ended) perform(driver.output, operation)
  }

  #resized(): void {
    const composer = this.#composer
    // What is still queued in the terminal will land where the cursor is now.
    composer.resized(composer.terminal.onAlt || this.host.sink.behind ? 0 : (this.#drift?.measure() ?? 0))
    this.#perform(this.host, () => this.#draw(false))
  }

  get #leaving(): boolean {
    return this.host.sink.detected && lifetime.leaving?.() === true
  }

  /** A draw that need not be `now` waits for the end of its write, where one does for all. */
  #draw(now: boolean): void {
    const leaving = this.#leaving
    if (!leaving && (!now || this.#pauses > 0)) this.#composer.needsDraw = true
    else this.#composer.draw(leaving)
    this.#parked = leaving
  }

  /** Brings the rows back at the end of a write. Once they have been left for the shell, other output does not. */
  #settle(): void {
    const composer = this.#composer
    if (composer.midSequence) return
    if (this.#leaving ? !this.#parked : composer.needsDraw && this.#pauses === 0) this.#draw(true)
  }

  #inTurn(write: () => void): void {
    // A block that prints as it is drawn would bring about another draw, and so on without end.
    this.#queue.push({ write, frozen: this.#busy && !this.#writing })
    if (this.#busy) return
    this.#busy = true
    const errors: unknown[] = []
    for (const { write, frozen } of this.#queue) {
      this.#composer.frozen = frozen
      try {
        write()
      } catch (error) {
        errors.push(error)
      }
    }
    this.#queue.length = 0
    this.#busy = false
    if (this.#holds === 0 && this.#composer.isEmpty) this.#end()
    if (errors.length > 0) throw errors[0]
  }

  /** A member's own output, and ours around it, in one write. */
  #send({ sink }: Driver, parts: readonly (string | Operation)[]): void {
    const composer = this.#composer
    const startsMidSequence = composer.midSequence
    let synchronized = false
    try {
      for (const part of parts) {
        if (typeof part === 'function') part()
        else {
          synchronized ||= part.includes(beginSync)
          composer.above(part.replaceAll(beginSync, '').replaceAll(endSync, ''), true)
        }
      }
      this.#settle()
    } finally {
      // What goes to a file holds nothing but the picture.
      synchronized ||= composer.painted && sink.isTTY
      const [begin, end] = this.#brackets(synchronized && !startsMidSequence)
      const body = composer.take()
      const text = body && begin + body + end
      this.#report(text)
      if (text !== '' && !sink.closed) this.#write(() => sink.write(text))
    }
  }

  /** Output from elsewhere in the process. It is sent by whoever made it, with ours before and after. */
  #foreign({ text, exact, splitsCharacter, send }: ForeignWrite): void {
    if (this.#writing) {
      send('', '')
      return
    }
    this.#inTurn(() => {
      const composer = this.#composer
      const startsMidSequence = composer.midSequence
      composer.splitsCharacter = splitsCharacter === true
      if (exact) composer.above(text, false)
      else composer.aboveGuess(text)
      const before = composer.take()
      try {
        this.#settle()
      } finally {
        const [begin, end] = this.#brackets(composer.painted && !startsMidSequence)
        const after = composer.take()
        this.#report(after)
        this.#write(() => send(begin + before, after + end))
      }
    })
  }

  #brackets(wanted: boolean): [string, string] {
    this.#composer.painted = false
    return wanted && !this.#composer.midSequence ? [beginSync, endSync] : ['', '']
  }

  #report(text: string): void {
    const { sent } = this.#composer
    for (const [block, cells] of sent) block.sent?.({ bytes: new TextEncoder().encode(text).length, cells })
    sent.clear()
  }

  #write(write: () => void): void {
    this.#writing = true
    try {
      write()
    } finally {
      this.#writing = false
    }
    this.#drift?.mark()
  }

  #end(): void {
    this.#ended = true
    for (const { output } of this.#members) output.relay = undefined
    this.#showCursor?.()
    for (const cleanUp of this.#cleanUps.splice(0)) cleanUp?.()
  }
}
