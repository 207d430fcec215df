import { INDEX } from '../../core/ansi/cursor.ts'
import { autoWrap, scrollRegion } from '../../core/ansi/screen.ts'
import { resetPaper, resetText } from '../../core/ansi/style.ts'
import { DEFAULT } from '../../core/color/code.ts'
import type { ByteBuffer } from '../../core/output/bytes.ts'
import { UNKNOWN } from '../../core/output/column.ts'
import { CSI, FORWARD, fillTables, putParam, putSequence, SPILL, word } from './words.ts'

/** The final bytes of CUB, CHA, CUP, DL, IL and DECSTBM. */
export const [BACK, TO_COLUMN, TO_CELL, DELETE_LINES, INSERT_LINES, REGION] = [...'DGHMLr'].map(word)

const LONGEST_SEQUENCE = 24

const digits = (n: number): number => (n < 10 ? 1 : n < 100 ? 2 : 3)
/** The bytes that a move of `count` columns takes. */
const stepCost = (count: number): number => (count === 0 ? 0 : count === 1 ? 3 : 3 + digits(count))

/** What a printer has to know of its terminal. */
export interface Conditions {
  /** -1 if it is unknown. */
  readonly width: number
  /** Text wraps at the right margin. */
  readonly wraps?: boolean
  /** A line feed above the last row cannot scroll. */
  readonly mayFeed?: boolean
  /** The sequence that sets the scroll region in force. */
  readonly region?: string
}

/** Rows `from` up to `to` move up `by` rows, or down if that is negative. */
export interface Scroll {
  readonly from: number
  readonly to: number
  readonly by: number
}

/**
 * Prints one frame as UTF-8, starting from the default pen. It knows where the cursor is and what is in force, so it
 * takes the shortest move and sends no colour twice. The loops over cells are in pixels/half-blocks.ts and cells/print.ts.
 */
export class Printer {
  ink = DEFAULT
  paper = DEFAULT
  style = 0
  row = UNKNOWN
  col = UNKNOWN
  declare wraps: boolean

  constructor(
    readonly out: ByteBuffer,
    readonly conditions: Conditions,
  ) {
    this.wraps = conditions.wraps === true
    fillTables()
  }

  moveTo(row: number, col: number): void {
    // At the right margin, terminals disagree about where the cursor is.
    if (this.col > this.conditions.width) this.col = UNKNOWN
    if (row === this.row) this.toColumn(col)
    else this.jump(row, col)
    this.row = row
    this.col = col
  }

  protected jump(row: number, col: number): void {
    const down = this.row === UNKNOWN || !this.conditions.mayFeed ? 0 : row - this.row
    const byAddress = 3 + digits(row) + (col > 1 ? 1 + digits(col) : 0)
    const byFeed = down > 0 ? 1 + down + stepCost(col - 1) : Infinity
    const byIndex = down > 0 && this.col !== UNKNOWN ? 2 * down + stepCost(Math.abs(col - this.col)) : Infinity
    if (byAddress <= byFeed && byAddress <= byIndex) {
      this.#pair(row, col, TO_CELL)
      return
    }
    if (byFeed <= byIndex) this.feed(down)
    else for (let n = 0; n < down; n++) this.out.append(INDEX)
    this.toColumn(col)
  }

  protected feed(rows: number): void {
    this.out.append('\r')
    for (let n = 0; n < rows; n++) this.out.append('\n')
    this.col = 1
  }

  protected toColumn(col: number): void {
    if (col === this.col) return
    if (col === 1) this.out.append('\r')
    else if (this.col === UNKNOWN) this.sequence(col, TO_COLUMN)
    else this.sequence(Math.abs(col - this.col), col > this.col ? FORWARD : BACK)
  }

  /** `CSI first ; second final`, where a `second` of 1 is left out. */
  #pair(first: number, second: number, final: number): void {
    const { out } = this
    out.reserve(LONGEST_SEQUENCE + SPILL)
    let at = putParam(out.view, out.length + 1, first)
    if (second > 1) at = putParam(out.view, at, second)
    out.view.setInt16(out.length, CSI, true)
    out.view.setUint8(at, final)
    out.length = at + 1
  }

  protected sequence(n: number, final: number): void {
    this.out.reserve(LONGEST_SEQUENCE + SPILL)
    this.out.length = putSequence(this.out.view, this.out.length, n, final)
  }

  /** Has the terminal move rows. It deletes and inserts lines, since the Linux console has no SU or SD. */
  scroll({ from, to, by }: Scroll): void {
    this.liftPaper()
    // Setting a region sends the cursor home.
    this.#pair(from, to - 1, REGION)
    this.row = UNKNOWN
    this.moveTo(from, 1)
    this.sequence(Math.abs(by), by > 0 ? DELETE_LINES : INSERT_LINES)
    this.out.append(this.conditions.region ?? scrollRegion())
    this.row = UNKNOWN
  }

  /** Returns to the default background, which a row that is erased or scrolls in would otherwise take. */
  liftPaper(): void {
    if (this.paper !== DEFAULT) this.out.append(resetPaper)
    this.paper = DEFAULT
  }
}

// The core needs neither of these. As functions, they stay out of its bundle.

/** Turns wrapping off, or back to what it was. */
export function setWrap(printer: Printer, on: boolean): void {
  if (!printer.conditions.wraps || on === printer.wraps) return
  printer.out.append(autoWrap(on))
  printer.wraps = on
}

export function resetPen(printer: Printer): void {
  if (printer.ink !== DEFAULT || printer.paper !== DEFAULT || printer.style !== 0) printer.out.append(resetText)
  printer.ink = DEFAULT
  printer.paper = DEFAULT
  printer.style = 0
}
