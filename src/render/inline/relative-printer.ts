import type { ByteBuffer } from '../../core/output/bytes.ts'
import { type Conditions, DELETE_LINES, INSERT_LINES, Printer, type Scroll } from '../diff/printer.ts'
import { word } from '../diff/words.ts'

/** The final byte of CUU. */
const UP = word('A')

/** Prints rows that are placed at the cursor. Nobody knows their numbers on screen, so all moves are relative. */
export class RelativePrinter extends Printer {
  constructor(out: ByteBuffer, conditions: Conditions, cursorRow: number) {
    super(out, conditions)
    this.row = cursorRow
  }

  /**
   * The way down is by line feeds, which make the rows that are missing. So the way back up never passes the row
   * where it began, whatever someone else has printed meanwhile.
   */
  protected override jump(row: number, col: number): void {
    if (row < this.row) this.sequence(this.row - row, UP)
    else {
      this.liftPaper()
      this.feed(row - this.row)
    }
    this.toColumn(col)
  }

  /** A region needs the rows' numbers. Without one, inserting as many as were deleted puts back what lies below. */
  override scroll({ from, to, by }: Scroll): void {
    const count = Math.abs(by)
    this.liftPaper()
    this.moveTo(by > 0 ? from : to - count, 1)
    this.sequence(count, DELETE_LINES)
    this.moveTo(by > 0 ? to - count : from, 1)
    this.sequence(count, INSERT_LINES)
  }
}
