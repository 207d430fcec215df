/** Where a screen's frames go: over the whole terminal, into rows at the cursor, or nowhere until the last. */

import { devices } from '#live'
import { cursor, moveTo } from '../../core/ansi/cursor.ts'
import type { Point } from '../../core/ansi/moves.ts'
import type { Driver } from '../../core/output/driver.ts'
import { guardScreen } from '../../core/output/guard.ts'
import { ownerOf } from '../../core/output/lifetime.ts'
import type { Participant } from '../../core/output/owner.ts'
import type { ScreenState } from '../../render/cells/graphics.ts'
import type { Grid } from '../../render/cells/grid.ts'
import { OwedFrame } from '../../render/cells/owed-frame.ts'
import { type Changes, findChanges, type Layer, NOTHING_SENT, type Stats } from '../../render/diff/layer.ts'
import type { Printer } from '../../render/diff/printer.ts'
import { findScroll } from '../../render/diff/scroll.ts'
import type { Block, LiveHandle } from '../../render/inline/block.ts'
import { addBlock } from '../../render/inline/displays.ts'
import { FixedViewport, type Place } from '../../render/pixels/fixed-viewport.ts'

export interface Placement {
  /** `caret` is where the cursor should show. */
  show(frame: Grid, caret: Point | undefined): void
  done(frame: Grid): void
  readonly stats: Stats
}

function setCursor(driver: Driver, visible: boolean): void {
  if (driver.modes.cursor !== visible) driver.setMode('cursor', visible, cursor(visible))
}

/** The rows down to the last one that has something in it. */
function usedRows(frame: Grid): number {
  let rows = frame.rows
  while (rows > 0 && frame.trim(rows - 1) === 0) rows--
  return rows
}

/** A frame, where it wants the cursor, and the driver's state when it was drawn. */
interface Drawn {
  readonly frame: Grid
  readonly caret: Point | undefined
  readonly epoch: number
  readonly alt: boolean
}

/** For each terminal, the screen that drew last. Any other has been drawn over. */
const latest = new WeakMap<Driver, WholeTerminal>()

export class WholeTerminal implements Placement, Participant {
  readonly stage = 'pictures'
  stats = NOTHING_SENT
  readonly #viewport: FixedViewport
  readonly #owed: OwedFrame
  #newest: Drawn | undefined
  /** Where the last frame that was sent has left the cursor. */
  #caret: Point | undefined
  /** From the first frame on. */
  #found: { readonly alt: boolean; readonly cursor: boolean } | undefined
  /** Which screen the last frame is on, until it has been released. One that waits for the end of a pause is `unsent`. */
  #shown: 'main' | 'alt' | 'unsent' | undefined
  #cleanUps: (() => void)[] | undefined

  constructor(private readonly screen: ScreenState) {
    this.#viewport = new FixedViewport(screen.driver)
    this.#owed = new OwedFrame(screen.driver, () => this.#isCurrent && this.#sendOrKeep())
  }

  show(frame: Grid, caret: Point | undefined): void {
    const { driver } = this.screen
    latest.set(driver, this)
    this.#newest = { frame, caret, epoch: driver.epoch, alt: driver.modes.alt }
    this.#cleanUps ??= [guardScreen(driver), ownerOf(driver.sink).join(this)]
    this.stats = NOTHING_SENT
    this.#sendOrKeep()
  }

  /** The newest frame would still be on screen, had it been sent at once: that has been resized at most, and not cleared or left. */
  get #isCurrent(): boolean {
    const { epoch, modes, sink } = this.screen.driver
    const newest = this.#newest
    if (newest?.alt !== modes.alt || latest.get(this.screen.driver) !== this) return false
    return newest.epoch === epoch || newest.frame.columns !== sink.width(80) || newest.frame.rows !== sink.height(24)
  }

  /** The newest frame waits until the terminal is back from a pause, and has room. */
  #sendOrKeep(): void {
    if (!this.#viewport.mayDraw) this.#shown = 'unsent'
    else if (!this.#owed.mustWait()) this.#send(false)
  }

  #send(isLast: boolean): void {
    if (!this.#newest) return
    const { frame, caret } = this.#newest
    const { driver, buffer, graphics, pixelCells } = this.screen
    const { sink, modes, output } = driver
    this.#owed.prepare(buffer, pixelCells, isLast)
    this.#found ??= { alt: modes.alt, cursor: modes.cursor }
    this.#shown = modes.alt ? 'alt' : 'main'
    buffer.show(frame, sink.width(80), sink.height(24))
    if (!this.#viewport.intact) {
      buffer.unknown.fill(1)
      graphics?.invalidate()
    }
    const layer: Layer = graphics?.layer(buffer, 0, false) ?? buffer
    const hasPictures = layer !== buffer
    const upload = layer.upload?.() ?? ''

    // Some terminals copy the main screen's top row to the scrollback when it is deleted.
    const scroll = hasPictures ? undefined : findScroll(buffer, modes.alt ? 0 : 1)
    const scrolls = this.#viewport.intact && sink.width() > 0 && sink.height() > 0
    const changes = findChanges(layer, { scroll: scrolls ? scroll : undefined })
    const moves = caret && (caret.x !== this.#caret?.x || caret.y !== this.#caret.y)
    this.#caret = caret
    this.stats = this.#viewport.update(() => {
      if (!changes && !moves && modes.cursor === !!caret) return NOTHING_SENT
      const rest = caret && { row: caret.y + 1, col: caret.x + 1 }
      const paint: Changes = (printer, row, col) => {
        setCursor(driver, !!caret)
        output.bytes()
        return changes?.(printer, row, col) ?? 0
      }
      output.holdAhead(upload)
      const { bytes, cells } = this.#viewport.paint(paint, { row: 1, col: 1 }, rest)
      return { bytes: bytes + upload.length, cells }
    })
  }

  /** On the alternate screen, it is the modes that have something to release. */
  isIdle(): boolean {
    return this.#newest?.alt === true || this.#shown === 'unsent'
  }

  /** Takes away pictures that would outlast the frame, and gets the cursor out of the way of whoever prints next. */
  release(): boolean {
    const { driver, buffer, graphics } = this.screen
    if (latest.get(driver) !== this || this.#shown === 'unsent') return false
    const { alt } = driver.modes
    // What is on the main screen stays there, so it must be the newest frame.
    if (this.#owed.cancel() && this.#isCurrent && !alt) this.#send(true)
    const [frame, shown] = [this.#newest?.frame, this.#shown]
    this.#shown = alt && this.#isCurrent ? 'unsent' : undefined
    if (!frame || shown !== (alt ? 'alt' : 'main')) return alt
    const layer = graphics?.layer(buffer.show(frame), 0, true)
    const changes = layer && layer !== buffer ? findChanges(layer, {}) : undefined
    if (changes) this.#viewport.paint(changes, { row: 1, col: 1 })
    if (shown === 'main') this.#moveBelow(frame)
    this.#viewport.invalidate()
    return alt
  }

  /** Shows the frame that has waited for the alternate screen, if that is back and has the same size. */
  resume(): void {
    const { driver } = this.screen
    if (!this.#newest || this.#shown !== 'unsent') return
    this.#shown = undefined
    const { frame, caret } = this.#newest
    const fits = frame.columns === driver.sink.width(80) && frame.rows === driver.sink.height(24)
    if (fits && driver.modes.alt) this.show(frame, caret)
  }

  /** If the frame's screen has been left, the frame has gone with it. */
  #moveBelow(frame: Grid): void {
    const { driver } = this.screen
    if (this.#found?.alt !== driver.modes.alt) return
    const rows = usedRows(frame)
    const height = driver.sink.height(Infinity)
    // Below a full frame a row has to be made. The alternate screen would lose its top one for that.
    const feed = rows >= height && !driver.modes.alt ? '\r\n' : ''
    driver.move(moveTo(Math.min(rows + 1, height), 1) + feed, 1)
  }

  done(frame: Grid): void {
    const { driver } = this.screen
    if (this.#owed.cancel() && this.#isCurrent && this.#viewport.mayDraw) this.#send(true)
    const found = this.#found
    if (found) {
      driver.sync(() => {
        if (this.#viewport.mayDraw) this.#moveBelow(frame)
        // A cursor that was hidden for a screen which has been left is not hidden again.
        if (found.cursor || found.alt === driver.modes.alt) setCursor(driver, found.cursor)
      })
    }
    for (const cleanUp of this.#cleanUps?.reverse() ?? []) cleanUp()
  }
}

export class AtCursor implements Placement, Block {
  stats = NOTHING_SENT
  readonly fills = true
  /** Where the frame asks for the cursor. */
  #wanted: Point | undefined
  #top = 0
  #isReleased = false
  #frame: Grid | undefined
  #width = 0
  readonly #handle: LiveHandle
  readonly #hadCursor: boolean
  readonly #owed: OwedFrame
  #isDone = false

  constructor(private readonly screen: ScreenState) {
    const { driver } = screen
    this.#hadCursor = driver.modes.cursor
    this.#owed = new OwedFrame(driver, () => this.#sendOrKeep())
    this.#handle = addBlock(driver, this, devices)
  }

  /**
   * A child of the process prints wherever the real cursor is, and the way back up to the first live row would pass over
   * its lines. So on a process's terminal the real cursor stays in that row, and one further down is drawn as a cell.
   */
  get caret(): Point | undefined {
    const wanted = this.#wanted
    return wanted && (!this.screen.driver.sink.detected || this.#top + wanted.y === 0) ? wanted : undefined
  }

  /** Runs `change`, and shows or hides the real cursor to suit. */
  #followCaret(change: () => void): void {
    const had = this.caret
    change()
    if (!had !== !this.caret) setCursor(this.screen.driver, !had)
  }

  show(frame: Grid, caret: Point | undefined): void {
    this.#frame = frame
    this.stats = NOTHING_SENT
    const mustWait = this.#owed.mustWait()
    this.screen.driver.sync(() => {
      this.#followCaret(() => {
        this.#wanted = caret
      })
      if (!mustWait) this.#handle.redraw()
    })
  }

  #sendOrKeep(): void {
    if (!this.#owed.mustWait()) this.screen.driver.sync(() => this.#handle.redraw())
  }

  done(): void {
    this.#isDone = true
    this.#owed.cancel()
    if (this.caret && !this.#hadCursor) setCursor(this.screen.driver, false)
    this.#wanted = undefined
    this.#handle.finish()
  }

  measure(width: number): number {
    this.#width = width
    return this.#frame?.rows ?? 0
  }

  placed(top: number, releases: boolean): void {
    this.#isReleased = releases
    if (releases) return
    this.#followCaret(() => {
      this.#top = top
    })
  }

  layer(count: number): Layer {
    const { buffer, graphics, pixelCells } = this.screen
    this.#owed.prepare(buffer, pixelCells, this.#isDone || this.#isReleased)
    if (this.#frame) buffer.show(this.#withDrawnCursor(this.#frame), this.#width)
    return graphics?.layer(buffer, buffer.rows - count, this.#isReleased) ?? buffer
  }

  #withDrawnCursor(frame: Grid): Grid {
    const drawn = this.caret || this.#isReleased ? undefined : this.#wanted
    if (!drawn) return frame
    const marked = frame.resized(frame.columns, frame.rows)
    marked.invert(drawn.x, drawn.y)
    return marked
  }

  get savesCursor(): boolean {
    return this.screen.graphics?.savesCursor === true
  }

  invalidate(): void {
    this.screen.graphics?.invalidate()
  }

  erased(printer: Printer, origin?: Place): void {
    this.screen.graphics?.erased(printer, origin)
  }

  sent(stats: Stats): void {
    this.stats = stats
  }
}

/** For where nothing can be rewritten. */
export class LastFrameOnly implements Placement {
  readonly stats = NOTHING_SENT

  constructor(private readonly driver: Driver) {}

  show(): void {}

  done(frame: Grid): void {
    const line = (y: number): string => Array.from({ length: frame.ends[y] }, (_, x) => frame.textAt(x, y)).join('')
    const lines = Array.from({ length: usedRows(frame) }, (_, y) => line(y).trimEnd())
    if (lines.length > 0) this.driver.println(lines.join(this.driver.newline))
  }
}
