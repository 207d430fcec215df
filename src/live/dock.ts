/** Stands between a terminal and its sink while there are live rows, and keeps all other output above them. */
import { cursor } from '../ansi/cursor.ts'
import { alt, beginSync, endSync } from '../ansi/screen.ts'
import { resetText } from '../ansi/style.ts'
import { Printer } from '../frame/printer.ts'
import { cursorColumn } from '../layout/cursor-column.ts'
import { ByteBuffer } from '../output/bytes.ts'
import type { Driver } from '../output/driver.ts'
import { lifetime } from '../output/lifetime.ts'
import type { Operation } from '../output/output.ts'
import type { Block } from './block.ts'
import { Drift } from './drift.ts'
import { Follower, SCREEN_SWITCH } from './follower.ts'
import { Region, type View } from './region.ts'

/** A block's place among the live rows. Both calls take their turn with the terminal's other output. */
export interface Berth {
  redraw(): void
  /** Leaves the block on screen as it is now. */
  finish(): void
}

/**
 * A child may write over the rows of a process's terminal, unseen. So now and then a frame is painted whole: after this
 * many milliseconds at the soonest, and seldom enough to add no more than this many bytes to each.
 */
const HEAL_AFTER = 100
const HEAL_RATE = 20

const docks = new WeakMap<Driver, Dock>()

/** Adds a block at the bottom of the live rows of the screen that is showing. */
export function dock(driver: Driver, block: Block): Berth {
  const found = docks.get(driver) ?? new Dock(driver)
  docks.set(driver, found)
  return found.add(block)
}

class Dock {
  /** For the main screen and the alternate one. */
  readonly #regions: (Region | undefined)[] = []
  readonly #terminal: Follower
  readonly #drift: Drift | undefined
  /** What has yet to be handled. A sink may write to its terminal, and so may a block as it is drawn. */
  readonly #queue: (string | Operation)[] = []
  #busy = false
  /** The next write, and whether any of it is ours. */
  readonly #out = new ByteBuffer()
  #painted = false
  readonly #sent = new Map<Block, number>()
  /** Blocks that have been added, and whose turn has not come. */
  #expected = 0
  #needsDraw = false
  #parked = false
  #healAt = 0
  #interruptions: number
  readonly #blocks = new Set<Block>()
  readonly #cleanUps: ((() => void) | undefined)[]

  constructor(private readonly driver: Driver) {
    this.#terminal = new Follower(driver)
    this.#drift = Drift.of(driver.sink.writer)
    this.#interruptions = driver.interruptions
    const showCursor = this.#hideCursor()
    driver.output.relay = (parts) => this.#pass(parts)
    this.#cleanUps = [showCursor, driver.onResize(() => this.#resized()), lifetime.guard?.(driver)]
  }

  #hideCursor(): () => void {
    const { driver } = this
    const wasVisible = driver.modes.cursor
    const hide = (): void => {
      if (![...this.#blocks].some(({ caret }) => caret)) driver.setMode('cursor', false, cursor(false))
    }
    // Ctrl+C can restore a process's terminal only once its event loop turns, so a busy loop keeps its cursor.
    let cancel: (() => void) | undefined
    if (driver.sink.detected) cancel = driver.sink.clock.after(0, hide)
    else hide()
    return () => {
      cancel?.()
      if (wasVisible && !driver.modes.cursor) driver.setMode('cursor', true, cursor(true))
    }
  }

  add(block: Block): Berth {
    const { driver } = this
    // What is still in a buffer will be followed when it comes through.
    this.#regions[+this.#terminal.onAlt] ??= new Region(driver.output.holding ? 1 : cursorColumn(driver))
    this.#blocks.add(block)
    this.#expected++
    this.#perform(() => {
      this.#expected--
      this.#regions[+this.#terminal.onAlt] ??= new Region(1)
      this.#region?.add(block)
    })
    return {
      redraw: () => this.#perform(() => this.#request()),
      finish: () => {
        this.#blocks.delete(block)
        // The rows end with a line end of their own.
        if (this.#blocks.size === 0) driver.column.set(1)
        this.#perform(() => {
          for (const region of this.#regions) region?.finish(block)
          this.#draw()
        })
      },
    }
  }

  get #region(): Region | undefined {
    return this.#regions[+this.#terminal.onAlt]
  }

  get #view(): View {
    return { width: this.driver.sink.width(80), height: this.driver.sink.height(24) }
  }

  #perform(operation: Operation): void {
    if (docks.get(this.driver) === this) this.driver.output.perform(operation)
  }

  #request(): void {
    this.#needsDraw = true
  }

  #resized(): void {
    // What is still queued in the terminal will land where the cursor is now.
    const drift = this.#terminal.onAlt || this.driver.sink.behind ? 0 : (this.#drift?.measure() ?? 0)
    this.#regions[0]?.disturb(this.#view.width, drift)
    this.#regions[1]?.disturb(this.#view.width, 0)
    this.#perform(() => this.#request())
  }

  #pass(parts: readonly (string | Operation)[]): void {
    for (const part of parts) this.#queue.push(part)
    if (this.#busy) return
    this.#busy = true
    try {
      while (this.#queue.length > 0) this.#send(this.#queue.splice(0))
    } finally {
      this.#busy = false
    }
    if (this.#expected === 0 && this.#regions.every((region) => !region || region.isEmpty)) this.#end()
  }

  #send(parts: readonly (string | Operation)[]): void {
    const { sink, interruptions } = this.driver
    if (this.#interruptions !== interruptions) for (const region of this.#regions) region?.forget()
    this.#interruptions = interruptions

    const startsMidSequence = this.#terminal.midSequence
    let synchronized = false
    for (const part of parts) {
      if (typeof part === 'function') part()
      else {
        synchronized ||= part.includes(beginSync)
        this.#above(part.replaceAll(beginSync, '').replaceAll(endSync, ''))
      }
    }
    const parks = sink.detected && lifetime.leaving?.() === true
    if ((this.#needsDraw || parks !== this.#parked) && !this.#terminal.midSequence) this.#draw()

    const body = this.#out.toString()
    // What goes to a file holds nothing but the picture.
    synchronized ||= this.#painted && sink.isTTY
    const text =
      body && synchronized && !startsMidSequence && !this.#terminal.midSequence ? beginSync + body + endSync : body
    const bytes = this.#out.length + text.length - body.length
    for (const [block, cells] of this.#sent) block.sent?.({ bytes, cells })
    this.#sent.clear()
    this.#out.clear()
    this.#painted = false
    if (text === '' || sink.closed) return
    sink.write(text)
    this.#drift?.mark()
  }

  #above(text: string): void {
    const terminal = this.#terminal
    text.split(SCREEN_SWITCH).forEach((part, i) => {
      if (i % 2 === 1) {
        this.#switchScreen(part === 'h')
        return
      }
      const whole = terminal.complete(part)
      const region = this.#region
      if (region && terminal.disturbs(whole)) {
        this.#paint(region, (printer) => region.lift(printer, this.#view, whole))
        this.#request()
      }
      terminal.follow(whole)
      this.#out.append(part)
    })
  }

  #switchScreen(onAlt: boolean): void {
    this.#out.append(alt(onAlt))
    this.#terminal.onAlt = onAlt
    if (onAlt) return
    // What was live on the alternate screen has gone with it.
    this.#regions[1] = undefined
    this.#draw()
  }

  #draw(): void {
    const { sink } = this.driver
    const region = this.#region
    this.#needsDraw = false
    this.#parked = sink.detected && lifetime.leaving?.() === true
    if (!region) return
    const now = sink.clock.now()
    const view = { ...this.#view, parks: this.#parked, heals: sink.detected && (this.#parked || now >= this.#healAt) }
    const bytes = this.#paint(region, (printer) => {
      for (const [block, cells] of region.draw(printer, view)) this.#sent.set(block, cells)
    })
    if (view.heals && bytes > 0) this.#healAt = now + Math.max(HEAL_AFTER, bytes / HEAL_RATE)
  }

  /** Runs `draw` with a clean pen, and gives the program's back afterwards. Returns the bytes that it made. */
  #paint(region: Region, draw: (printer: Printer) => void): number {
    const out = this.#out
    const { pen, wraps } = this.#terminal
    const { opening } = pen
    const before = out.length
    if (opening) out.append(resetText)
    const start = out.length
    const printer = new Printer(out, { width: this.driver.sink.width(), wraps, cursorRow: region.cursorRow })
    draw(printer)
    if (out.length === start) {
      out.length = before
      return 0
    }
    printer.resetPen()
    printer.setWrap(true)
    out.append(opening)
    this.#painted = true
    return out.length - before
  }

  #end(): void {
    this.driver.output.relay = undefined
    docks.delete(this.driver)
    this.#drift?.dispose()
    for (const cleanUp of this.#cleanUps.splice(0)) cleanUp?.()
  }
}
