/** Works out what to send so that other output lands above the live rows. The dock decides when, and sends it. */
import { stripSequences } from '../../core/ansi/neutralize.ts'
import { alt } from '../../core/ansi/screen.ts'
import { resetText } from '../../core/ansi/style.ts'
import { ByteBuffer } from '../../core/output/bytes.ts'
import type { Driver } from '../../core/output/driver.ts'
import { type Printer, resetPen, setWrap } from '../diff/printer.ts'
import type { Block } from './block.ts'
import { Follower, SCREEN_SWITCH } from './follower.ts'
import { Region, type View } from './region.ts'
import { RelativePrinter } from './relative-printer.ts'

/**
 * A child may write over the rows of a process's terminal, unseen. So now and then a frame is painted whole: after this
 * many milliseconds at the soonest, and seldom enough to add no more than this many bytes to each.
 */
const HEAL_AFTER = 100
const HEAL_RATE = 20

export class InlineRenderer {
  readonly terminal: Follower
  /** The rows are not as they should be. */
  needsDraw = false
  /** Blocks are drawn as they last were, without asking the program for their text. */
  frozen = false
  /** Some of the next write is ours. */
  painted = false
  /** The cells that it holds for each block. */
  readonly sent = new Map<Block, number>()
  readonly #out = new ByteBuffer()
  /** For the main screen and the alternate one. */
  readonly #regions: (Region | undefined)[] = []
  #healAt = 0

  constructor(private readonly driver: Driver) {
    this.terminal = new Follower(driver)
  }

  get isEmpty(): boolean {
    return this.#regions.every((region) => !region || region.isEmpty)
  }

  get #region(): Region | undefined {
    return this.#regions[+this.terminal.onAlt]
  }

  get #view(): View {
    const { sink } = this.driver
    return { width: sink.width(80), height: sink.height(24), shared: sink.detected, frozen: this.frozen }
  }

  /** The region of the screen that is showing. A new one takes the program to have left off in `column`. */
  region(column: number): Region {
    const region = this.#region ?? new Region(column, this.driver.sink.detected)
    this.#regions[+this.terminal.onAlt] = region
    return region
  }

  finish(block: Block): void {
    for (const region of this.#regions) region?.finish(block)
  }

  remove(block: Block): void {
    for (const region of this.#regions) region?.remove(block)
  }

  resized(drift: number): void {
    this.#regions[0]?.disturb(this.#view.width, drift)
    this.#regions[1]?.disturb(this.#view.width, 0)
  }

  /** All that has been composed since the last call. */
  take(): string {
    const text = this.#out.toString()
    this.#out.clear()
    return text
  }

  /** Makes way for text. With `echo` the text itself follows; without, someone else is about to send it. */
  above(text: string, echo: boolean): void {
    const { terminal } = this
    text.split(SCREEN_SWITCH).forEach((part, i) => {
      if (i % 2 === 1) {
        this.#switchScreen(part === 'h', echo)
        return
      }
      const whole = terminal.complete(part)
      if (terminal.disturbs(whole)) this.lift(whole)
      terminal.follow(whole)
      if (echo) this.#out.append(part)
    })
  }

  /** Makes way for someone else's output, of which `text` is only a guess. */
  aboveGuess(text: string): void {
    this.lift()
    this.above(text, false)
    this.loseTrack()
    if (/[^\n]$/.test(stripSequences(text))) this.#region?.awaitLineEnd()
  }

  /** Takes the rows away, so that `text` can follow. */
  lift(text = ''): void {
    const region = this.#region
    if (!region) return
    this.#paint(region, (printer) => region.lift(printer, this.#view, text))
    this.needsDraw = true
  }

  /** The rows have been lifted, and there is no telling what has been printed since. */
  loseTrack(): void {
    this.#region?.forget()
  }

  #switchScreen(onAlt: boolean, echo: boolean): void {
    if (onAlt) this.lift()
    if (echo) this.#out.append(alt(onAlt))
    this.terminal.onAlt = onAlt
    if (onAlt) return
    // What was live on the alternate screen has gone with it, and what has ended meanwhile comes before later text.
    this.#regions[1] = undefined
    this.needsDraw = true
    if (echo && this.#region?.hasFinished) this.draw()
  }

  /** With `parks` the cursor goes below the rows, which are left there for good. */
  draw(parks = false): void {
    const { sink } = this.driver
    const region = this.#region
    this.needsDraw = false
    if (!region) return
    const now = sink.clock.now()
    const view = { ...this.#view, parks, heals: sink.detected && (parks || now >= this.#healAt) }
    const bytes = this.#paint(region, (printer) => {
      for (const [block, cells] of region.draw(printer, view)) this.sent.set(block, cells)
    })
    if (view.heals && bytes > 0) this.#healAt = now + Math.max(HEAL_AFTER, bytes / HEAL_RATE)
    if (parks) region.forget()
  }

  /** Runs `draw` with a clean pen, and gives the program's back afterwards. Returns the bytes that it made. */
  #paint(region: Region, draw: (printer: Printer) => void): number {
    const out = this.#out
    const { pen, wraps } = this.terminal
    const { opening } = pen
    const before = out.length
    if (opening) out.append(resetText)
    const start = out.length
    const printer = new RelativePrinter(out, { width: this.driver.sink.width(), wraps }, region.cursorRow)
    try {
      draw(printer)
    } finally {
      if (out.length === start) out.length = before
      else {
        resetPen(printer)
        setWrap(printer, true)
        out.append(opening)
        this.painted = true
      }
    }
    return out.length - before
  }
}
