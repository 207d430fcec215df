/**
 * The live rows at the end of one screen's output. Between frames the cursor rests where the program's own output left
 * off, which is on the first live row or just above it, and nothing is ever drawn above that place. So whatever writes
 * past us can spoil a live row, but we can never erase a line of theirs. Nor does it matter how a resize rewraps them.
 */
import { moveOf } from '../../core/ansi/moves.ts'
import { clearLine, clearScreen, eraseCells } from '../../core/ansi/screen.ts'
import { isCsi, type Token } from '../../core/ansi/token.ts'
import { UNKNOWN } from '../../core/output/column.ts'
import { findChanges, type Layer } from '../diff/layer.ts'
import { type Printer, resetPen, setWrap } from '../diff/printer.ts'
import { findScroll } from '../diff/scroll.ts'
import { arrange, type Slot } from './arrange.ts'
import type { Block } from './block.ts'
import { OutputPosition } from './output-position.ts'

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
  readonly releases?: boolean
  /** If anything is sent, all is, since someone else may have written over the rows. */
  readonly repaintsAll?: boolean
  /** Others may write to the terminal unseen. */
  readonly shared?: boolean
  /** Blocks keep the content that they last had. */
  readonly frozen?: boolean
}

/** The top row of the main screen would be copied to the scrollback by a scroll, and any first row may be that one. */
const FIRST_TO_SCROLL = 1

/** Whether output first moves, erases or ends its row, rather than adding to it. */
function staysInRow(tokens: readonly Token[]): boolean {
  const movesOrErases = (token: Token): boolean =>
    (token.text !== '\t' && moveOf(token) !== undefined) || isCsi(token, 'J') || isCsi(token, 'K')
  const first = tokens.find((token) => token.kind === 'text' || token.kind === 'control' || movesOrErases(token))
  return first !== undefined && movesOrErases(first)
}

/**
 * What is known of the line that the program's output ends in. It is `known` if we have followed all of it. It is
 * `unknown` if someone may have printed an unfinished line unseen, so the next frame makes sure of a fresh row. It is
 * `unfinished` if the program is part of the way through it and we could not find its end again, so the rows stay away.
 */
type LineState = 'known' | 'unknown' | 'unfinished'

export class Region {
  /** The row that the cursor is in. */
  cursorRow = 0
  #blocks: Block[] = []
  readonly #finished = new Set<Block>()
  #shown: Shown[] = []
  #position: OutputPosition
  /** The program's row, when a picture was started in it. */
  #pictureRow = -1
  /** Where we last put the cursor, unless it is still where the program left it. */
  #rest: { readonly row: number; readonly col: number } | undefined
  /** The size that the rows were drawn for, unless the screen has been resized since. */
  #size: { readonly width: number; readonly height: number } | undefined
  /** The least that the width has been since the last frame. */
  #narrowest = Infinity
  #line: LineState

  constructor(column: number, isShared: boolean) {
    this.#line = isShared && column === 1 ? 'unknown' : 'known'
    this.#position = new OutputPosition(column)
  }

  get isEmpty(): boolean {
    return this.#blocks.length === 0
  }

  get hasFinished(): boolean {
    return this.#finished.size > 0
  }

  add(block: Block): void {
    const pictures = this.#blocks.filter(({ span }) => span).length
    if (block.span && pictures === 0) this.#pictureRow = this.#position.line.count
    this.#blocks.splice(block.span ? pictures : this.#blocks.length, 0, block)
  }

  finish(block: Block): void {
    if (this.#blocks.includes(block)) this.#finished.add(block)
  }

  remove(block: Block): void {
    this.#blocks = this.#blocks.filter((other) => other !== block)
  }

  /** The screen has been resized, even if it is now the size that it was. That moved the cursor down by `rowsDown`. */
  resized(width: number, rowsDown: number): void {
    this.#narrowest = Math.min(this.#narrowest, width)
    if (this.#rest) this.cursorRow += rowsDown
    this.#size = undefined
  }

  /** The rows are gone or out of reach, and something else may have printed anything since. */
  forget(): void {
    if (this.#line === 'known') this.#line = 'unknown'
    this.#restart()
    this.#shown = []
    this.#rest = undefined
    this.cursorRow = 0
  }

  /** Keeps the rows away until the line that is being printed has ended. */
  awaitLineEnd(): void {
    this.#line = 'unfinished'
  }

  #restart(): void {
    this.#position = new OutputPosition()
    this.#pictureRow = -1
  }

  /** The first live row. It is the program's own if that is empty, or if a picture still starts where its text ends. */
  get #top(): number {
    const { cells, line } = this.#position
    return !line.begun || (line.count === this.#pictureRow && this.#blocks[0]?.span?.col === cells + 1) ? 0 : 1
  }

  /** Takes the rows away and goes back to where the program left off, so that `tokens` can follow. */
  lift(printer: Printer, view: View, tokens: readonly Token[]): void {
    const position = this.#position
    if (this.#rest) {
      this.#clearIfResized(printer, view)
      this.#erase(printer, 0)
      // A cursor move clears the terminal's pending-wrap state, and nothing can set it again. More text after a full row
      // belongs on the next one anyway.
      if (position.cells >= view.width && !staysInRow(tokens)) {
        printer.moveTo(1, 1)
        this.#restart()
      } else printer.moveTo(0, Math.min(position.cells + 1, view.width))
    }
    this.#shown = []
    this.#rest = undefined
    this.cursorRow = 0
    for (const token of tokens) this.#position.follow(token, view.width)
    if (tokens.some(({ text }) => text === '\n')) this.#line = 'known'
  }

  /** Brings the screen up to date, and returns the cells sent for each block. Finished blocks leave the region. */
  draw(printer: Printer, view: View): Map<Block, number> {
    const sent = new Map<Block, number>()
    if (this.#mustWait(view) && this.#finished.size < this.#blocks.length) return sent
    const start = printer.out.length
    this.#clearIfResized(printer, view)
    const top = this.#top
    const { leaving, staying } = arrange(this.#blocks, this.#finished, view, top)
    const origin = leaving.at(-1)?.end ?? top
    const end = staying.at(-1)?.end ?? origin
    const shift = leaving.length > 0 ? origin : 0
    for (const slot of staying) slot.block.placed?.(slot.top - shift, view.releases === true)

    // Text that ends is printed as any other, and may wrap where we would not. All after it then has to be painted.
    const printsText = leaving.some(({ block }) => block.lines)
    const steps = [...leaving, ...staying].map((slot) =>
      leaving.includes(slot) && slot.block.lines ? this.#planText(slot) : this.#plan(slot, printsText),
    )
    const changed = printsText || steps.some((step) => step.paint) || end < (this.#shown.at(-1)?.end ?? 0)
    if (changed && this.#line !== 'known') this.#startRow(printer, view)
    const repaints = view.repaintsAll && (changed || view.releases)
    for (const step of steps) {
      const { paint } = repaints && step.layer ? this.#plan(step, true) : step
      if (paint) sent.set(step.block, paint(printer))
    }
    this.#erase(printer, end)

    this.#shown = steps
      .slice(leaving.length)
      .filter((step) => step.end > step.top)
      .map(({ block, top, end, layer }) => ({ block, top: top - shift, end: end - shift, layer: layer as Layer }))
    if (leaving.length > 0) this.#restart()
    for (const { block } of leaving) this.#finished.delete(block)
    this.#blocks = staying.map(({ block }) => block)
    this.#placeCursor(printer, view, shift, printer.out.length > start || shift > 0)
    return sent
  }

  /** Whether the rows have to stay away, since the cursor could not be put back where the program left it. */
  #mustWait({ width, shared, releases }: View): boolean {
    // After a full row the cursor would rest on the next. Going back up from there could land on someone else's line.
    const waitsToWrap = this.#position.cells >= width && !this.#rest
    return this.#position.isAway || this.#line === 'unfinished' || (waitsToWrap && shared === true && !releases)
  }

  /** A row's worth of spaces stays in a row that is empty, and wraps out of one that is not. */
  #startRow(printer: Printer, { width }: View): void {
    this.#line = 'known'
    if (this.#position.line.begun || !printer.wraps || printer.conditions.width < 0) return
    printer.out.append(`${' '.repeat(width)}\r`)
    // A picture would leave the spaces beside it, and kitty rewraps them as it does any text.
    if (this.#blocks[0]?.span) printer.out.append(clearLine())
    printer.col = 1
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
      if (block.span && !inPlace) this.#erase(printer, top, end)
      setWrap(printer, false)
      return changes?.(printer, top - first, block.span?.col ?? 1) ?? 0
    }
    return { block, top, end, layer, paint: changes && paint }
  }

  #planText(slot: Slot): Step {
    const paint = (printer: Printer): number => {
      resetPen(printer)
      setWrap(printer, true)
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
        printer.moveTo(y, block.span?.col ?? 1)
        printer.liftPaper()
        printer.out.append(block.span ? eraseCells(block.span.columns) : clearLine())
      }
    }
  }

  #clearIfResized(printer: Printer, { width, height }: View): void {
    const narrowest = Math.min(this.#narrowest, width)
    const resized = width !== this.#size?.width || height !== this.#size.height
    this.#size = { width, height }
    this.#narrowest = Infinity
    if (!resized) return
    const reach = ({ block: { span }, layer }: Shown): number =>
      span ? span.col - 1 + span.columns : (layer.reach ?? 0)
    if (this.#shown.some((shown) => reach(shown) > narrowest)) {
      // There is no telling how many rows ours have been rewrapped to, so all that lies below is erased. That starts
      // from the second column: tmux copies a screen that is erased from its first cell to the scrollback.
      const { block, top } = this.#shown[0]
      this.#erase(printer, top, top + 1)
      printer.moveTo(top, (block.span?.col ?? 1) + 1)
      printer.out.append(clearScreen('down'))
    } else this.#erase(printer, 0)
    this.#shown = []
  }

  /** Row 0 has become the one that was `shift` rows down. */
  #placeCursor(printer: Printer, view: View, shift: number, moved: boolean): void {
    const { cells } = this.#position
    const last = this.#shown.at(-1)
    const typing = this.#shown.findLast(({ block }) => block.caret)
    let [row, col] = cells < view.width ? [0, cells + 1] : [1, 1]
    if (view.releases && last) [row, col] = [last.end, 1]
    else if (typing?.block.caret) {
      const { x, y } = typing.block.caret
      row = Math.max(typing.top, typing.end - typing.layer.rows + y)
      col = Math.min(x + 1, view.width)
    }
    if (!moved && (!this.#rest || (row === this.#rest.row && col === this.#rest.col))) return
    printer.moveTo(row + shift, col)
    this.cursorRow = row
    this.#rest = { row, col }
  }
}
