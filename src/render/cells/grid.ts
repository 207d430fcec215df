import { DEFAULT } from '../../core/color/code.ts'
import { platform } from '../../core/output/platform.ts'
import {
  BACK,
  BLANK,
  CELL_SIZE,
  FIRST_GRAPHEME,
  FORE,
  GLYPH,
  INVERSE,
  PICTURE_INK,
  SHOWS_ON_SPACE,
  SPACE,
  STYLE,
  STYLE_COUNT,
  TAIL,
} from './cell.ts'
import { Tables } from './intern.ts'

/** Either half of a blank cell: no glyph or no style, and the default colour. */
const [BLANK_PAIR] = new Float64Array(Int32Array.of(BLANK, DEFAULT).buffer)
const PAIR_BYTES = Float64Array.BYTES_PER_ELEMENT

/** One frame of cells, in reading order. Its colours are already those that the terminal will be sent. */
export class Grid {
  readonly cells: Int32Array
  /** The same memory, two entries to a cell. */
  readonly pairs: Float64Array
  /** For each row, a column from which all is blank. Nothing past it is cleared, compared or printed. */
  readonly ends: Int32Array
  /** Each row as bytes, from when it is first compared. Bun compares whole views in half the time that ranges take. */
  readonly #rowBytes: Uint8Array[] = []

  constructor(
    readonly columns: number,
    readonly rows: number,
    readonly tables = new Tables(),
  ) {
    // With one cell to spare, looking for a tail never reads past the end.
    this.pairs = new Float64Array(2 * (columns * rows + 1)).fill(BLANK_PAIR)
    this.cells = new Int32Array(this.pairs.buffer)
    this.ends = new Int32Array(rows)
  }

  /** Where a cell starts in `cells`. */
  indexOf(x: number, y: number): number {
    return (y * this.columns + x) * CELL_SIZE
  }

  clear(): void {
    const { pairs, ends, columns } = this
    for (let y = 0; y < this.rows; y++) pairs.fill(BLANK_PAIR, 2 * y * columns, 2 * (y * columns + ends[y]))
    ends.fill(0)
  }

  /** Sets one cell. Where there may be wide glyphs, call `cut` for its edges first. */
  set(x: number, y: number, glyph: number, ink: number, paper: number, style = 0): void {
    const { cells } = this
    const at = this.indexOf(x, y)
    const blank = glyph === SPACE && (style & SHOWS_ON_SPACE) === 0
    cells[at + GLYPH] = blank ? BLANK : glyph
    cells[at + FORE] = blank ? DEFAULT : ink
    cells[at + STYLE] = blank ? 0 : style
    cells[at + BACK] = paper
    if (x >= this.ends[y]) this.ends[y] = x + 1
  }

  /** Blanks a wide glyph that lies across the left edge of column `x`. */
  cut(x: number, y: number): void {
    if (this.cells[this.indexOf(x, y)] !== TAIL) return
    const head = this.headOf(x, y)
    this.#blank(head, y)
    this.dropTails(head + 1, y)
  }

  /** Blanks the tails from column `x` on, whose glyph has been overwritten. */
  dropTails(x: number, y: number): void {
    for (let right = x; this.cells[this.indexOf(right, y)] === TAIL; right++) this.#blank(right, y)
  }

  #blank(x: number, y: number): void {
    this.set(x, y, SPACE, DEFAULT, this.cells[this.indexOf(x, y) + BACK])
  }

  /** Swaps the ink and paper of the glyph that covers a cell. */
  invert(x: number, y: number): void {
    const { cells } = this
    let column = this.headOf(x, y)
    do {
      const at = this.indexOf(column, y)
      this.set(column, y, cells[at + GLYPH] || SPACE, cells[at + FORE], cells[at + BACK], cells[at + STYLE] ^ INVERSE)
      column++
    } while (cells[this.indexOf(column, y)] === TAIL)
  }

  /** The column of the glyph that covers a cell. */
  headOf(x: number, y: number): number {
    let head = x
    while (this.cells[this.indexOf(head, y)] === TAIL) head--
    return head
  }

  /** The column from which a row is blank, exactly. */
  trim(y: number): number {
    const { pairs } = this
    const row = 2 * y * this.columns
    let end = this.ends[y]
    while (end > 0 && pairs[row + 2 * end - 2] === BLANK_PAIR && pairs[row + 2 * end - 1] === BLANK_PAIR) end--
    this.ends[y] = end
    return end
  }

  /** Whether row `y` is the same in another grid of this width, whose rows have been trimmed. */
  sharesRow(other: Grid, y: number): boolean {
    const end = this.trim(y)
    if (end !== other.ends[y]) return false
    if (end === 0) return true
    if (platform.sameBytes) return platform.sameBytes(this.#bytesOf(y), other.#bytesOf(y))
    const first = 2 * y * this.columns
    const last = first + 2 * end
    const { pairs } = this
    for (let i = first; i < last; i += 2)
      if (pairs[i] !== other.pairs[i] || pairs[i + 1] !== other.pairs[i + 1]) return false
    return true
  }

  #bytesOf(y: number): Uint8Array {
    const length = 2 * this.columns * PAIR_BYTES
    this.#rowBytes[y] ??= new Uint8Array(this.pairs.buffer, y * length, length)
    return this.#rowBytes[y]
  }

  /** Whether a cell shows a picture's real pixels, with nothing drawn over them. */
  showsPicture(x: number, y: number): boolean {
    const at = this.indexOf(x, y)
    return this.cells[at + GLYPH] === BLANK && this.cells[at + FORE] === PICTURE_INK
  }

  /** A tail has no text. */
  textAt(x: number, y: number): string {
    const glyph = this.cells[this.indexOf(x, y)]
    if (glyph >= FIRST_GRAPHEME) return this.tables.graphemes.at(glyph).text
    return glyph === TAIL ? '' : String.fromCodePoint(glyph || SPACE)
  }

  /** A copy of another size, cut or filled with blanks. */
  resized(columns: number, rows: number): Grid {
    const copy = new Grid(columns, rows, this.tables)
    for (let y = 0; y < Math.min(rows, this.rows); y++) {
      const end = this.ends[y] > columns ? this.headOf(columns, y) : this.ends[y]
      copy.cells.set(this.cells.subarray(this.indexOf(0, y), this.indexOf(end, y)), copy.indexOf(0, y))
      copy.ends[y] = end
    }
    return copy
  }
}

/** Once the tables that these grids share have grown, drops the entries that none of them uses. */
export function sweep(grids: readonly Grid[]): void {
  const { graphemes, extras } = grids[0].tables
  if (!graphemes.crowded && !extras.crowded) return
  const glyphs = new Set<number>()
  const styles = new Set<number>()
  for (const { cells } of grids) {
    for (let at = 0; at < cells.length; at += CELL_SIZE) {
      if (cells[at + GLYPH] >= FIRST_GRAPHEME) glyphs.add(cells[at + GLYPH])
      styles.add(cells[at + STYLE] >> STYLE_COUNT)
    }
  }
  graphemes.keep(glyphs)
  extras.keep(styles)
}
