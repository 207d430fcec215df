/** Stands between a terminal and everything that writes to it while there are live rows. */

import { cursor } from '../../core/ansi/cursor.ts'
import { beginSync, endSync } from '../../core/ansi/screen.ts'
import type { Driver } from '../../core/output/driver.ts'
import { lifetime } from '../../core/output/lifetime.ts'
import { type Operation, perform } from '../../core/output/output.ts'
import { cursorColumn } from '../../core/unicode/cursor-column.ts'
import type { Block } from './block.ts'
import type { Devices, ForeignWrite } from './devices.ts'
import { InlineRenderer } from './inline-renderer.ts'
import { ReflowTracker } from './reflow-tracker.ts'
import { WriteQueue } from './write-queue.ts'

/** A block's place among the live rows. Each call takes its turn with the terminal's other output. */
export interface LiveHandle {
  redraw(): void
  /** Leaves the block on screen as it is now. */
  finish(): void
  /** Takes the block off the screen, as if it had never been there. */
  remove(): void
}

/** By device, so that standard output and error have one stack of rows between them. Any other sink has its own. */
const byDevice = new Map<number, LiveDisplay>()
const byDriver = new WeakMap<Driver, LiveDisplay>()

function displayOf(driver: Driver, devices: Devices): LiveDisplay {
  const device = devices.deviceOf(driver.sink)
  if (device === undefined) {
    const found = byDriver.get(driver) ?? new LiveDisplay(driver, devices, () => byDriver.delete(driver))
    byDriver.set(driver, found)
    return found
  }
  const found = byDevice.get(device) ?? new LiveDisplay(driver, devices, () => byDevice.delete(device))
  byDevice.set(device, found)
  return found
}

/** Adds a block to the live rows of the screen that is showing. */
export const addBlock = (driver: Driver, block: Block, devices: Devices): LiveHandle =>
  displayOf(driver, devices).add(driver, block)

/** Takes the live rows away until the returned function is called. */
export const pauseDisplay = (driver: Driver, devices: Devices): (() => void) => displayOf(driver, devices).pause(driver)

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

class LiveDisplay {
  readonly #renderer: InlineRenderer
  readonly #reflow: ReflowTracker | undefined
  /** The terminals that have rows here. Their output comes through in turn with their operations. */
  readonly #members = new Set<Driver>()
  readonly #blocks = new Set<Block>()
  readonly #queue = new WriteQueue(() => this.#endIfUnused())
  #state: State = 'live'
  /** Blocks whose turn has not come, and pauses: reasons to stay even with no rows. */
  #holds = 0
  #pauses = 0
  #showCursor: (() => void) | undefined
  readonly #cleanUps: ((() => unknown) | undefined)[]

  constructor(
    private readonly host: Driver,
    devices: Devices,
    unregister: () => void,
  ) {
    const device = devices.deviceOf(host.sink)
    this.#renderer = new InlineRenderer(host)
    this.#reflow = ReflowTracker.of(host.sink.writer)
    // What is still in a buffer will be followed when it comes through.
    this.#renderer.region(host.output.holding ? 1 : cursorColumn(host))
    this.#cleanUps = [
      unregister,
      host.onResize(() => this.#resized()),
      device === undefined ? undefined : devices.intercept(device, (write) => this.#passForeign(write)),
      device === undefined ? undefined : devices.watchChildren(device, () => this.#pauseForChild()),
      () => this.#reflow?.dispose(),
    ]
  }

  add(driver: Driver, block: Block): LiveHandle {
    const renderer = this.#renderer
    this.#blocks.add(block)
    this.#holds++
    if (this.#pauses === 0) this.#hideCursor()
    this.#join(driver)
    this.#perform(driver, () => {
      this.#holds--
      renderer.region(1).add(block)
    })
    return {
      redraw: () => this.#perform(driver, () => this.#draw(false)),
      finish: () => {
        this.#blocks.delete(block)
        // The rows end with a line end of their own.
        if (this.#blocks.size === 0) driver.column.set(1)
        this.#perform(driver, () => {
          renderer.finish(block)
          this.#draw(true)
        })
      },
      remove: () => {
        this.#blocks.delete(block)
        this.#perform(driver, () => {
          renderer.remove(block)
          this.#draw(true)
        })
      },
    }
  }

  pause(driver: Driver): () => void {
    const renderer = this.#renderer
    this.#holds++
    this.#join(driver)
    this.#perform(driver, () => {
      this.#pauses++
      renderer.lift()
    })
    this.#showCursor?.()
    return () => {
      if (this.#blocks.size > 0 && this.#pauses <= 1) this.#hideCursor()
      this.#perform(driver, () => {
        this.#holds--
        // A child's output and the echo of keys have passed us by.
        if (--this.#pauses === 0 && this.host.sink.detected) renderer.loseTrack()
        renderer.needsDraw = true
      })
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
    if (this.#state !== 'ended') perform(driver.output, operation)
  }

  #resized(): void {
    const renderer = this.#renderer
    // What is still queued in the terminal will land where the cursor is now.
    renderer.resized(renderer.terminal.onAlt || this.host.sink.behind ? 0 : (this.#reflow?.measure() ?? 0))
    this.#perform(this.host, () => this.#draw(false))
  }

  get #isEnding(): boolean {
    return this.host.sink.detected && lifetime.isEnding()
  }

  /** A draw that need not be `now` waits for the end of its write, where one does for all. */
  #draw(now: boolean): void {
    const isEnding = this.#isEnding
    if (!isEnding && (!now || this.#pauses > 0)) this.#renderer.needsDraw = true
    else this.#renderer.draw(isEnding)
    this.#state = isEnding ? 'released' : 'live'
  }

  /** Brings the rows back at the end of a write. Once they have been left for the shell, other output does not. */
  #redrawIfNeeded(): void {
    const renderer = this.#renderer
    if (renderer.midSequence) return
    if (this.#isEnding ? this.#state === 'live' : renderer.needsDraw && this.#pauses === 0) this.#draw(true)
  }

  #inTurn(write: () => void): void {
    this.#queue.run((isNested) => {
      // A block that prints as it is drawn would bring about another draw, and so on without end.
      this.#renderer.frozen = isNested
      write()
    })
  }

  /** A member's own output, and ours around it, in one write. */
  #send({ sink }: Driver, parts: readonly (string | Operation)[]): void {
    const renderer = this.#renderer
    const startsMidSequence = renderer.midSequence
    let synchronized = false
    try {
      for (const part of parts) {
        if (typeof part === 'function') part()
        else {
          synchronized ||= part.includes(beginSync)
          renderer.above(part.replaceAll(beginSync, '').replaceAll(endSync, ''), true)
        }
      }
      this.#redrawIfNeeded()
    } finally {
      // What goes to a file holds nothing but the picture.
      synchronized ||= renderer.painted && sink.isTTY
      const [begin, end] = this.#syncBrackets(synchronized && !startsMidSequence)
      const body = renderer.take()
      const text = body && begin + body + end
      this.#report(text)
      if (text !== '' && !sink.closed) this.#write(() => sink.write(text))
    }
  }

  /** Output from elsewhere in the process. It is sent by whoever made it, with ours before and after. */
  #passForeign({ text, exact, splitsCharacter, send }: ForeignWrite): void {
    if (this.#queue.isSending) {
      send('', '')
      return
    }
    this.#inTurn(() => {
      const renderer = this.#renderer
      const startsMidSequence = renderer.midSequence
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
        this.#write(() => send(begin + before, after + end))
      }
    })
  }

  #syncBrackets(wanted: boolean): [string, string] {
    this.#renderer.painted = false
    return wanted && !this.#renderer.midSequence ? [beginSync, endSync] : ['', '']
  }

  #report(text: string): void {
    const { sent } = this.#renderer
    for (const [block, cells] of sent) block.sent?.({ bytes: new TextEncoder().encode(text).length, cells })
    sent.clear()
  }

  #write(write: () => void): void {
    this.#queue.send(write)
    this.#reflow?.mark()
  }

  #endIfUnused(): void {
    if (this.#holds > 0 || !this.#renderer.isEmpty) return
    this.#state = 'ended'
    for (const { output } of this.#members) output.relay = undefined
    this.#showCursor?.()
    for (const cleanUp of this.#cleanUps.splice(0)) cleanUp?.()
  }
}
