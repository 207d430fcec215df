import { mapSequences } from '../ansi/sequences.ts'
import { isStyleOrLink } from '../ansi/token.ts'

export const UNKNOWN = 0

/** Text is looked at after this many characters at the latest, so that it is not kept for good. */
const LONGEST_WAIT = 4096

/**
 * The cursor's column, as far as our own output tells. Frames need it to clip at the right margin. Nothing is worked
 * out until it is read, so moving and printing neither scan their text nor ask the sink for its size.
 */
export class Column {
  start = UNKNOWN
  /** What has been printed since the cursor was at `start`. */
  text = ''

  set(column: number): void {
    this.start = column
    this.text = ''
  }

  follow(text: string): void {
    this.text += text
    if (this.text.length > LONGEST_WAIT) this.set(this.read(-1) === 1 ? 1 : UNKNOWN)
  }

  /**
   * Follows a move. After a full row the cursor is on its last cell, though terminals differ on a step back from there.
   */
  shift(count: number, width: number): void {
    const column = this.read(width)
    if (width > 0 && column > width) this.set(count ? UNKNOWN : width)
    else this.set(column && Math.max(1, column + count))
  }

  /** The column, `UNKNOWN`, or `width + 1` after text that has just filled its row. */
  read(width: number): number {
    const lines = this.text.split(/[\r\n]/)
    const start = lines.length > 1 ? 1 : this.start
    const printed = mapSequences(lines[lines.length - 1], (token) => (isStyleOrLink(token) ? '' : token.text))
    // The core has no width tables, so it can count only ASCII. `cursorColumn` follows all the rest.
    if (start === UNKNOWN || /[^ -~]/.test(printed)) return UNKNOWN
    if (width < 0) return start + printed.length
    return printed ? ((Math.min(start, width) + printed.length - 2) % width) + 2 : Math.min(start, width)
  }
}
