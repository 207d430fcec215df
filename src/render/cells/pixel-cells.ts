/** The cells of a frame that show pixels in block characters, and so may be shown in colours that are near enough. */
import { DEFAULT, rgbOf } from '../../core/color/code.ts'
import { type Tolerance, willDo } from '../pixels/tolerance.ts'
import { BACK, BLANK, FORE, GLYPH, SPACE, STYLE } from './cell.ts'
import type { Approximation } from './cell-buffer.ts'
import type { Grid } from './grid.ts'
import type { Bounds } from './writer.ts'

/** What is kept of each: its tolerance, the cell as it was drawn, and the pixels that its ink and paper stand for. */
const [LIMIT, DRAWN_GLYPH, DRAWN_INK, DRAWN_PAPER, INK_PIXEL, PAPER_PIXEL] = [0, 1, 2, 3, 4, 5]
const SIZE = 6
const AUTO = -1

const LOWER_HALF = 0x2584

/** Block elements, braille, octants and sextants. */
const isBlock = (glyph: number): boolean =>
  (glyph >= 0x2580 && glyph <= 0x259f) ||
  (glyph >= 0x2800 && glyph <= 0x28ff) ||
  (glyph >= 0x1cd00 && glyph <= 0x1cde5) ||
  (glyph >= 0x1fb00 && glyph <= 0x1fb3b)

export class PixelCells implements Approximation {
  /** What `auto` stands for when the frame is next compared. */
  auto = 0
  #hasFixed = false
  #hasAuto = false
  readonly #marks: Int32Array

  constructor(private readonly grid: Grid) {
    this.#marks = new Int32Array(grid.columns * grid.rows * SIZE)
  }

  get isExact(): boolean {
    return !this.#hasFixed && !this.followsLink
  }

  /** The frame leaves out detail that a better link would get. */
  get followsLink(): boolean {
    return this.#hasAuto && this.auto > 0
  }

  /** Takes a cell that has just been drawn. Without the pixels that it was drawn from, its own colours stand for them. */
  mark(x: number, y: number, tolerance: Tolerance, inkPixel?: number, paperPixel?: number): void {
    const { cells, columns } = this.grid
    const marks = this.#marks
    const [at, mark] = [this.grid.indexOf(x, y), (y * columns + x) * SIZE]
    if (tolerance === 'auto') this.#hasAuto = true
    else this.#hasFixed ||= tolerance > 0
    marks[mark + LIMIT] = tolerance === 'auto' ? AUTO : tolerance
    marks[mark + DRAWN_GLYPH] = cells[at + GLYPH]
    marks[mark + DRAWN_INK] = cells[at + FORE]
    marks[mark + DRAWN_PAPER] = cells[at + BACK]
    marks[mark + INK_PIXEL] = inkPixel ?? rgbOf(cells[at + (cells[at + GLYPH] === BLANK ? BACK : FORE)])
    marks[mark + PAPER_PIXEL] = paperPixel ?? rgbOf(cells[at + BACK])
  }

  /** Takes the cells where a picture of `blocks` is not clear, within the bounds that it was drawn in. */
  markBlocks(blocks: Grid, left: number, top: number, tolerance: Tolerance, clip?: Bounds): void {
    const within = clip ?? { left: 0, top: 0, right: blocks.columns, bottom: blocks.rows }
    for (let y = Math.max(top, within.top); y < Math.min(top + blocks.rows, within.bottom); y++) {
      for (let x = Math.max(left, within.left); x < Math.min(left + blocks.columns, within.right); x++) {
        const at = blocks.indexOf(x - left, y - top)
        if (blocks.cells[at + GLYPH] !== BLANK || blocks.cells[at + BACK] !== DEFAULT) this.mark(x, y, tolerance)
      }
    }
  }

  /** The frame is whole. Where text with a paper of its own has been drawn, it has cleared the `backdrop`. */
  dropText(backdrop: Int32Array): void {
    const { cells } = this.grid
    for (let y = 0, cell = 0; y < this.grid.rows; y++) {
      for (let x = 0; x < this.grid.columns; x++, cell++) {
        if (backdrop[cell] === DEFAULT && cells[this.grid.indexOf(x, y) + BACK] !== DEFAULT)
          this.#marks[cell * SIZE + LIMIT] = 0
      }
    }
  }

  /** The tolerance of a cell. It is 0 once anything else has been drawn there. */
  #limitAt({ cells }: Grid, at: number, mark: number): number {
    const marks = this.#marks
    const isAsDrawn =
      cells[at + GLYPH] === marks[mark + DRAWN_GLYPH] &&
      cells[at + FORE] === marks[mark + DRAWN_INK] &&
      cells[at + BACK] === marks[mark + DRAWN_PAPER] &&
      cells[at + STYLE] === 0
    return !isAsDrawn ? 0 : marks[mark + LIMIT] === AUTO ? this.auto : marks[mark + LIMIT]
  }

  accepts(next: Grid, x: number, y: number, shown: Grid, was: number): boolean {
    if (x >= this.grid.columns || y >= this.grid.rows) return false
    const [at, from, mark] = [next.indexOf(x, y), shown.indexOf(x, was), (y * this.grid.columns + x) * SIZE]
    const limit = this.#limitAt(next, at, mark)
    const shownGlyph = shown.cells[from + GLYPH]
    const isPixels = shownGlyph === BLANK ? shown.cells[from + FORE] === DEFAULT : isBlock(shownGlyph)
    if (limit === 0 || !isPixels || shown.cells[from + STYLE] !== 0) return false

    // A blank is a half block whose halves are alike.
    const glyph = next.cells[at + GLYPH]
    const [paper, shownPaper] = [next.cells[at + BACK], shown.cells[from + BACK]]
    const ink = glyph === BLANK ? paper : next.cells[at + FORE]
    const shownInk = shownGlyph === BLANK ? shownPaper : shown.cells[from + FORE]
    const [inkPixel, paperPixel] = [this.#marks[mark + INK_PIXEL], this.#marks[mark + PAPER_PIXEL]]
    if (!willDo(shownInk, ink, inkPixel, limit) || !willDo(shownPaper, paper, paperPixel, limit)) return false
    // In another shape, either colour may lie where the other is wanted.
    return (
      (glyph || LOWER_HALF) === (shownGlyph || LOWER_HALF) ||
      (willDo(shownInk, paper, paperPixel, limit) && willDo(shownPaper, ink, inkPixel, limit))
    )
  }

  approximate(next: Grid, y: number, shown: Grid | undefined, row: Grid): void {
    const { cells } = row
    const end = y < this.grid.rows ? Math.min(next.ends[y], this.grid.columns) : 0
    // The colours that will be in force when a cell is printed. They cost no bytes.
    let inkInForce = DEFAULT
    let paperInForce = DEFAULT
    for (let x = 0; x < end; x++) {
      const [at, mark] = [next.indexOf(x, y), (y * this.grid.columns + x) * SIZE]
      const limit = this.#limitAt(next, at, mark)
      if (limit === 0) continue
      if (shown && this.accepts(next, x, y, shown, y)) {
        row.pairs[at >> 1] = shown.pairs[at >> 1]
        row.pairs[(at >> 1) + 1] = shown.pairs[(at >> 1) + 1]
        continue
      }
      const [inkPixel, paperPixel] = [this.#marks[mark + INK_PIXEL], this.#marks[mark + PAPER_PIXEL]]
      let paper = cells[at + BACK]
      let ink = cells[at + GLYPH] === BLANK ? paper : cells[at + FORE]
      if (willDo(paperInForce, paper, paperPixel, limit)) paper = paperInForce
      if (willDo(paper, ink, inkPixel, limit)) row.set(x, y, SPACE, DEFAULT, paper)
      else {
        if (willDo(inkInForce, ink, inkPixel, limit)) ink = inkInForce
        row.set(x, y, cells[at + GLYPH] || LOWER_HALF, ink, paper)
        inkInForce = ink
      }
      paperInForce = paper
    }
  }
}
