export const UNKNOWN = 0

const LINE_END = /[\r\n]/g

/**
 * The cursor's column, as far as our own output tells. Frames need it to clip at the right margin. The width is
 * applied only when the column is read, so that moving and printing never ask the sink for its size.
 */
export class Column {
  #start = UNKNOWN
  #printed = 0

  set(column: number): void {
    this.#start = column
    this.#printed = 0
  }

  /** Follows `count` characters that are one cell each. */
  advance(count: number): void {
    this.#printed += count
  }

  /** Follows any text. The core has no width tables, so more than ASCII and colours leaves the column unknown. */
  follow(text: string): void {
    let lineStart = 0
    for (LINE_END.lastIndex = 0; LINE_END.test(text); ) lineStart = LINE_END.lastIndex
    if (lineStart > 0) this.set(1)
    const line = text.slice(lineStart).replace(/\x1b\[[\d;:]*m/g, '')
    if (/[^ -~]/.test(line)) this.set(UNKNOWN)
    else this.advance(line.length)
  }

  /** Follows a move to the side. */
  shift(count: number, width: number): void {
    const column = this.read(width)
    if (count !== 0)
      this.set(column === UNKNOWN || (width > 0 && column > width) ? UNKNOWN : Math.max(1, column + count))
  }

  /** The column, `UNKNOWN`, or `width + 1` after text that has just filled its row. */
  read(width: number): number {
    if (this.#start === UNKNOWN) return UNKNOWN
    if (width < 0) return this.#start + this.#printed
    const start = Math.min(this.#start, width)
    return this.#printed === 0 ? start : ((start + this.#printed - 2) % width) + 2
  }
}
