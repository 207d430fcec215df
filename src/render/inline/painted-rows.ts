/** The live rows that are on screen: painting what has changed in them, and erasing them. */
import { autoWrap, clearLine, clearScreen, deleteLines, eraseCells, insertLines } from '../../core/ansi/screen.ts'
import { UNKNOWN } from '../../core/output/column.ts'
import { lineWidth } from '../../core/unicode/width.ts'
import { narrowWidth } from '../cells/line-buffer.ts'
import { findChanges, type Layer } from '../diff/layer.ts'
import { type Printer, resetPen, setWrap } from '../diff/printer.ts'
import { findScroll } from '../diff/scroll.ts'
import type { Frame, Slot } from './arrange.ts'
import type { Block } from './block.ts'
import type { View } from './view.ts'

interface Shown extends Slot {
  readonly layer: Layer
}

/** What a slot needs in one frame. `paint` returns the cells that it sent, and is missing if there are none. */
interface Step extends Slot {
  readonly layer?: Layer
  readonly paint?: (printer: Printer) => number
}

/** The top row of the main screen would be copied to the scrollback by a scroll, and any first row may be that one. */
const FIRST_TO_SCROLL = 1

/** The columns that a block's rows take. One blank after text may have been printed rather than erased. */
const reachOf = ({ block: { span }, layer }: Shown): number =>
  span ? span.col - 1 + span.columns : (layer.reach ?? 0) + 1

export class PaintedRows {
  #shown: Shown[] = []
  /** The size that the rows were drawn for. */
  #size: { readonly width: number; readonly height: number } | undefined
  /** The least that the width has been, if the screen has been resized since the last frame. */
  #narrowest = Infinity

  get shown(): readonly Shown[] {
    return this.#shown
  }

  /** The row below the last. */
  get end(): number {
    return this.#shown.at(-1)?.end ?? 0
  }

  /** The screen has been resized, even if it is now the size that it was, and has been no narrower than this. */
  resized(narrowest: number): void {
    this.#narrowest = Math.min(this.#narrowest, narrowest)
  }

  wasResized({ width, height }: View): boolean {
    return this.#narrowest < Infinity || width !== this.#size?.width || height !== this.#size.height
  }

  /** The rows are gone, or out of reach. */
  forget(): void {
    this.#shown = []
  }

  /** Calls `beforeChange` if there is anything to paint. Returns the cells sent for each block. */
  paint(
    printer: Printer,
    view: View,
    { leaving, staying, shift, end }: Frame,
    beforeChange: () => void,
  ): Map<Block, number> {
    this.erasePictures(printer, view, [...leaving, ...staying])
    this.clearIfResized(printer, view)
    // Text that ends is printed as any other, and may wrap where we would not. All after it then has to be painted.
    const printsText = leaving.some(({ block }) => block.lines)
    const steps = [
      ...leaving.map((slot) => (slot.block.lines ? this.#planText(slot) : this.#plan(slot, printsText))),
      ...staying.map((slot) => this.#plan(slot, printsText)),
    ]
    const changed = printsText || steps.some((step) => step.paint) || end < this.end
    if (changed) beforeChange()
    const sent = new Map<Block, number>()
    const repaints = view.repaintsAll && (changed || view.releases)
    for (const step of steps) {
      const { paint } = repaints && step.layer ? this.#plan(step, true) : step
      if (!paint) continue
      setWrap(printer, !(view.clips && step.layer))
      sent.set(step.block, paint(printer))
    }
    this.erase(printer, end)

    this.#shown = steps
      .slice(leaving.length)
      .map(({ block, top, end, layer }) => ({ block, top: top - shift, end: end - shift, layer: layer as Layer }))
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
      if (block.span && !inPlace) this.erase(printer, top, end)
      return changes?.(printer, top - first, block.span?.col ?? 1) ?? 0
    }
    return { block, top, end, layer, paint: changes && paint }
  }

  #planText(slot: Slot): Step {
    const paint = (printer: Printer): number => {
      resetPen(printer)
      slot.block.lines?.().forEach((line, y) => {
        const isLong = (narrowWidth(line) ?? lineWidth(line)) > printer.conditions.width
        // The terminal wraps it over the rows below, whose numbers then no longer hold.
        if (isLong) {
          this.erase(printer, slot.top + y)
          this.forget()
        }
        printer.moveTo(slot.top + y, 1)
        printer.out.append(clearLine() + (isLong && !printer.wraps ? autoWrap(true) + line + autoWrap(false) : line))
        printer.col = UNKNOWN
      })
      return 0
    }
    return { ...slot, paint }
  }

  /** Has each block take away its real pixels, unless it is among those that are `kept` in place. */
  erasePictures(printer: Printer, view: View, kept: readonly Slot[] = []): void {
    for (const { block, top, end, layer } of this.#shown) {
      if (!block.erased || kept.some((slot) => slot.block === block && slot.top === top)) continue
      block.erased(printer, this.wasResized(view) ? undefined : { row: end - layer.rows, col: block.span?.col ?? 1 })
    }
  }

  /** Erases what is shown in rows `from` up to `to`. */
  erase(printer: Printer, from: number, to = Infinity): void {
    for (const { block, top, end } of this.#shown) {
      for (let y = Math.max(from, top); y < Math.min(to, end); y++) {
        printer.moveTo(y, block.span?.col ?? 1)
        printer.liftPaper()
        printer.out.append(block.span ? eraseCells(block.span.columns) : clearLine())
      }
    }
  }

  clearIfResized(printer: Printer, view: View): void {
    if (!this.wasResized(view)) return
    // A shorter screen may have lost some of the rows, and going down to erase them would make it scroll.
    const narrowest = view.height < (this.#size?.height ?? 0) ? 0 : Math.min(this.#narrowest, view.width)
    this.#size = { width: view.width, height: view.height }
    this.#narrowest = Infinity
    const reach = this.#shown.reduce((most, shown) => Math.max(most, reachOf(shown)), 0)
    if (reach > narrowest) {
      // There is no telling how many rows ours have been rewrapped to, so all that lies below is erased. That starts
      // from the second column: tmux copies a screen that is erased from its first cell to the scrollback.
      const { block, top } = this.#shown[0]
      this.erase(printer, top, top + 1)
      printer.moveTo(top, (block.span?.col ?? 1) + 1)
      printer.out.append(clearScreen('down'))
      this.replace(printer, view)
      // The start of this row may have been pushed into the scrollback. Deleting it keeps the next line from being joined to that.
      if (reach > view.width) printer.out.append(deleteLines(1))
    } else this.erase(printer, 0)
    this.#shown = []
  }

  /** Puts new rows in the place of ours. An erased row may still count as part of a wrapped line, and join what is printed there. */
  replace(printer: Printer, { height }: View): void {
    const [first] = this.#shown
    if (!first) return
    printer.moveTo((first.block.span?.col ?? 1) > 1 ? first.top + 1 : first.top, 1)
    printer.out.append(insertLines(height))
  }
}
