/**
 * The live rows at the end of one screen's output. Between frames the cursor rests where the program's own output left
 * off, which is on the first live row or just above it, and nothing is ever drawn above that place. So whatever writes
 * past us can spoil a live row, but we can never erase a line of theirs. Nor does it matter how a resize rewraps them.
 */
import { clearLine, clearScreen } from '../ansi/screen.ts'
import { findChanges, type Layer } from '../frame/layer.ts'
import type { Printer } from '../frame/printer.ts'
import { findScroll } from '../frame/scroll.ts'
import { UNKNOWN } from '../output/column.ts'
import { arrange, type Slot } from './arrange.ts'
import type { Block } from './block.ts'
import { Trail } from './trail.ts'

interface Shown extends Slot {
  readonly layer: Layer
}

/** What a slot needs in one frame. `paint` returns the cells that it sent, and is missing if there are none. */
interface Step extends Slot {
  readonly layer?: Layer
  readonly paint?: (printer: Printer) => number
}

export interface View {
  readonly width: number
  readonly height: number
  /** The cursor goes below the rows, ready for the shell. */
  readonly parks?: boolean
  /** If anything is sent, all is, since someone else may have written over the rows. */
  readonly heals?: boolean
}

/** The top row of the main screen would be copied to the scrollback by a scroll, and any first row may be that one. */
const FIRST_TO_SCROLL = 1

/** Text that goes back along its row, or ends it. */
const STAYS_IN_ROW = /^(?:\x1b\[[\d;:]*m)*(?:[\r\n\x08]|\x1b\[[\d;]*[A-K])/

export class Region {
  /** The row that the cursor is in. */
  cursorRow = 0
  #blocks: Block[] = []
  readonly #finished = new Set<Block>()
  #shown: Shown[] = []
  #trail: Trail
  /** A block that starts in the program's row, to the right of its text. */
  #beside: Block | undefined
  /** Where we last put the cursor, or nothing while it is where the program left it. */
  #rest = ''
  #size = ''

  constructor(column: number) {
    this.#trail = new Trail(column)
  }

  get isEmpty(): boolean {
    return this.#blocks.length === 0
  }

  add(block: Block): void {
    if (this.isEmpty && (block.col ?? 1) > 1) this.#beside = block
    this.#blocks.push(block)
  }

  finish(block: Block): void {
    if (this.#blocks.includes(block)) this.#finished.add(block)
  }

  /** The screen has been resized, even if it is now the size that it was. That moved the cursor `drift` rows down. */
  disturb(drift: number): void {
    if (this.#rest) this.cursorRow += drift
    this.#size = ''
  }

  /** The rows are out of reach: something else has printed below them. */
  forget(): void {
    this.#restart()
    this.#shown = []
    this.#rest = ''
    this.cursorRow = 0
  }

  #restart(): void {
    this.#trail = new Trail()
    this.#beside = undefined
  }

  /** Takes the rows away and goes back to where the program left off, so that `text` can follow. */
  lift(printer: Printer, view: View, text: string): void {
    const trail = this.#trail
    this.#beside = undefined
    if (this.#rest) {
      this.#clearIfResized(printer, view)
      this.#erase(printer, 0)
      // The wait to wrap cannot be set up again. More text after a full row belongs on the next one anyway.
      if (trail.cells >= view.width && !STAYS_IN_ROW.test(text)) {
        printer.moveTo(1, 1)
        this.#restart()
      } else printer.moveTo(0, Math.min(trail.cells + 1, view.width))
    }
    this.#shown = []
    this.#rest = ''
    this.cursorRow = 0
    this.#trail.follow(text, view.width)
  }

  /** Brings the screen up to date, and returns the cells sent for each block. Finished blocks leave the region. */
  draw(printer: Printer, view: View): Map<Block, number> {
    const sent = new Map<Block, number>()
    if (this.#trail.away && this.#finished.size < this.#blocks.length) return sent
    const start = printer.out.length
    this.#clearIfResized(printer, view)
    const top = this.#trail.begun && !this.#beside ? 1 : 0
    const { leaving, staying } = arrange(this.#blocks, this.#finished, view, top)
    const origin = leaving.at(-1)?.end ?? top
    const end = staying.at(-1)?.end ?? origin

    // Text that ends is printed as any other, and may wrap where we would not. All after it then has to be painted.
    const printsText = leaving.some(({ block }) => block.lines)
    const steps = [...leaving, ...staying].map((slot) =>
      leaving.includes(slot) && slot.block.lines ? this.#planText(slot) : this.#plan(slot, printsText),
    )
    const changed = printsText || steps.some((step) => step.paint) || end < (this.#shown.at(-1)?.end ?? 0)
    const repaints = view.heals && (changed || view.parks)
    for (const step of steps) {
      const { paint } = repaints && step.layer ? this.#plan(step, true) : step
      if (paint) sent.set(step.block, paint(printer))
    }
    this.#erase(printer, end)

    const shift = leaving.length > 0 ? origin : 0
    this.#shown = steps
      .slice(leaving.length)
      .filter((step) => step.end > step.top)
      .map(({ block, top, end, layer }) => ({ block, top: top - shift, end: end - shift, layer: layer as Layer }))
    if (leaving.length > 0) this.#restart()
    for (const { block } of leaving) this.#finished.delete(block)
    this.#blocks = staying.map(({ block }) => block)
    this.#comeToRest(printer, view, shift, printer.out.length > start || shift > 0)
    return sent
  }

  #plan(slot: Slot, repaints: boolean): Step {
    const { block, top, end } = slot
    const layer = block.layer(end - top)
    const first = layer.rows - (end - top)
    const before = this.#shown.find((shown) => shown.block === block)
    const inPlace = before?.top === top && before.layer === layer && (block.lines || before.end === end)
    if (repaints || !inPlace) layer.unknown.fill(1)
    const scroll = 'sign' in layer ? findScroll(layer, first + FIRST_TO_SCROLL) : undefined
    const changes = findChanges(layer, { first, scroll: repaints || !inPlace ? undefined : scroll })
    const paint = (printer: Printer): number => {
      // It covers only part of its rows, so what stood in them has to go first.
      if (block.col && !inPlace) this.#erase(printer, top, end)
      printer.setWrap(false)
      return changes?.(printer, top - first, block.col ?? 1) ?? 0
    }
    return { block, top, end, layer, paint: changes && paint }
  }

  #planText(slot: Slot): Step {
    const paint = (printer: Printer): number => {
      printer.resetPen()
      printer.setWrap(true)
      slot.block.lines?.().forEach((line, y) => {
        printer.moveTo(slot.top + y, 1)
        printer.out.append(clearLine() + line)
        printer.col = UNKNOWN
      })
      return 0
    }
    return { ...slot, paint }
  }

  /** Erases what is shown in rows `from` up to `to`. */
  #erase(printer: Printer, from: number, to = Infinity): void {
    for (const { block, top, end } of this.#shown) {
      for (let y = Math.max(from, top); y < Math.min(to, end); y++) {
        printer.moveTo(y, block.col ?? 1)
        printer.liftPaper()
        printer.out.append(clearLine())
      }
    }
  }

  /** There is no telling how many rows ours have become, but they are all that lies below the cursor. */
  #clearIfResized(printer: Printer, { width, height }: View): void {
    const size = `${width}x${height}`
    if (size !== this.#size && this.#shown.length > 0) {
      const { block, top } = this.#shown[0]
      this.#erase(printer, top, top + 1)
      // From the second column: tmux copies a screen that is erased from its first cell to the scrollback.
      printer.moveTo(top, (block.col ?? 1) + 1)
      printer.out.append(clearScreen('down'))
      this.#shown = []
    }
    this.#size = size
  }

  /** Row 0 has become the one that was `shift` rows down. */
  #comeToRest(printer: Printer, view: View, shift: number, moved: boolean): void {
    const { cells } = this.#trail
    const last = this.#shown.at(-1)
    const typing = this.#shown.findLast(({ block }) => block.caret)
    let [row, col] = cells < view.width ? [0, cells + 1] : [1, 1]
    if (view.parks && last) [row, col] = [last.end, 1]
    else if (typing?.block.caret) {
      const { x, y } = typing.block.caret
      row = Math.max(typing.top, typing.end - typing.layer.rows + y)
      col = Math.min(x + 1, view.width)
    }
    const rest = `${row},${col}`
    if (!moved && (rest === this.#rest || this.#rest === '')) return
    printer.moveTo(row + shift, col)
    this.cursorRow = row
    this.#rest = rest
  }
}
