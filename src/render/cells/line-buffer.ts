import { isBalanced } from '../../core/ansi/balanced.ts'
import { Pen } from '../../core/ansi/pen.ts'
import { clearLine } from '../../core/ansi/screen.ts'
import type { ColorLevel } from '../../core/color/code.ts'
import { UNKNOWN } from '../../core/output/column.ts'
import type { Layer } from '../diff/layer.ts'
import { type Printer, resetPen } from '../diff/printer.ts'
import { type Scrollable, STRIDE } from '../diff/scroll.ts'
import { Grid } from './grid.ts'
import { printCells } from './print.ts'
import { Writer } from './writer.ts'

/** A styled line with its colours reduced to a level. */
export const atLevel = (line: string, level: ColorLevel): string =>
  level === 3 || (level > 0 && isBalanced(line)) ? line : new Pen().follow(line, level)

const STYLES = /\x1b\[[\d;]*m/g
/** ASCII, box drawing, blocks, braille and the marks of tasks. Every terminal gives each of them one cell. */
const NARROW = /^[ -~\u2500-\u259f\u2800-\u28ff…›↓⊘◦✓✗]*$/

/**
 * The width of a styled line of such characters, which is what nearly every live row is. Patterns run at full speed from
 * their first use, where a loop waits for the compiler, and most programs with tasks have ended by then.
 */
export function narrowWidth(line: string): number | undefined {
  if (NARROW.test(line)) return line.length
  const text = line.replace(STYLES, '')
  return NARROW.test(text) ? text.length : undefined
}

function hash(line: string): number {
  let sum = 0
  for (let at = 0; at < line.length; at++) sum = (Math.imul(sum, 31) + line.charCodeAt(at)) | 0
  return sum >>> 2
}

/** Rows of text as the terminal shows them, and as it should next. They are compared as strings, and printed whole. */
export class LineBuffer implements Layer, Scrollable {
  unknown = new Uint8Array(0)
  /** A row that has changed is printed from its first column. */
  readonly changed = new Int32Array(1)
  signatures: readonly number[] = []
  /** The widest that a row has been at this width. Erasing the end of a row does not shorten it in tmux. */
  reach = 0
  #shown: string[] = []
  /** The printer's row when each was last printed. */
  readonly #printedAt: number[] = []
  #next: readonly string[] = []
  #columns = 0
  #level: ColorLevel = 0

  get rows(): number {
    return this.#next.length
  }

  /** Takes the next frame. Each line fits in `columns`, and closes its own styles. */
  show(lines: readonly string[], columns: number, level: ColorLevel): this {
    const isComparable = columns === this.#columns && level === this.#level
    this.#shown.splice(isComparable ? lines.length : 0)
    this.#printedAt.splice(isComparable ? lines.length : 0)
    if (!isComparable) this.reach = 0
    if (lines.length !== this.rows) this.unknown = new Uint8Array(lines.length)
    this.#next = lines
    this.#columns = columns
    this.#level = level
    return this
  }

  /** One row has nowhere to move to. */
  sign(): number[] {
    return this.rows > 1 ? this.#next.map(hash) : []
  }

  cost(y: number, was: number): number {
    return this.#next[y] === this.#shown[was] ? 0 : 1 + this.#next[y].length / STRIDE
  }

  copyRows(target: number, start: number, end: number): void {
    this.#shown.splice(target, end - start, ...this.#shown.slice(start, end))
  }

  compare(y: number): number {
    if (this.#next[y] === this.#shown[y] && !this.unknown[y]) return 0
    this.#shown[y] = this.#next[y]
    this.unknown[y] = 0
    return 1
  }

  print(printer: Printer, y: number): void {
    const line = this.#next[y]
    const width = narrowWidth(line)
    // In a new place the row is erased first, or tmux would rewrap it at the length of what stood there. In its own place
    // it is written over, which cannot flicker.
    const isErased = this.#printedAt[y] !== printer.row
    this.#printedAt[y] = printer.row
    resetPen(printer)
    if (isErased) printer.out.append(clearLine())
    if (width === undefined) this.#printAsCells(printer, line)
    else {
      // Straight after a full row, erasing would take its last cell.
      printer.out.append(atLevel(line, this.#level) + (isErased || width === this.#columns ? '' : clearLine()))
      printer.col = UNKNOWN
      this.reach = Math.max(this.reach, width)
    }
  }

  /** Terminals may disagree about the widths in any other line, and the printer of cells knows how to keep it in its row. */
  #printAsCells(printer: Printer, line: string): void {
    const grid = new Grid(this.#columns, 1)
    new Writer(grid, this.#level).write(line)
    this.reach = Math.max(this.reach, grid.trim(0))
    // Two blanks are enough to have the rest erased.
    const columns = Int32Array.from({ length: Math.min(grid.trim(0) + 2, grid.columns) }, (_, x) => x)
    printCells(printer, grid, 0, columns, columns.length, { erases: true, flows: true })
  }
}
