/** Choosing a glyph and two colours for each cell. Printing them is another step: see print.ts. */
import { type ColorLevel, DEFAULT, rgb } from '../../core/color/code.ts'
import { reduce } from '../../core/color/reduce.ts'
import { luma, SHADES } from '../pixels/cells.ts'
import type { Bitmap, Frame } from '../pixels/pixels.ts'
import { SPACE } from './cell.ts'
import { GLYPHS, type Glyphs } from './glyph-sets.ts'
import { Grid } from './grid.ts'
import { Tables } from './intern.ts'

/** For each pattern, the sums of red, green and blue over its pixels, and how many those are. */
const sums = new Int32Array(4 * 256)

/** Each pattern's sums are those of a smaller pattern, and one more pixel. */
function addUp(cell: Int32Array): void {
  for (let pattern = 1; pattern < 1 << cell.length; pattern++) {
    const pixel = cell[31 - Math.clz32(pattern & -pattern)]
    const rest = 4 * (pattern & (pattern - 1))
    for (let c = 0; c < 3; c++) sums[4 * pattern + c] = sums[rest + c] + ((pixel >> (8 * c)) & 255)
    sums[4 * pattern + 3] = sums[rest + 3] + 1
  }
}

const size = (pattern: number): number => sums[4 * pattern + 3]

function mean(pattern: number): number {
  const channel = (c: number): number => Math.round(sums[4 * pattern + c] / size(pattern))
  return rgb(channel(0), channel(1), channel(2))
}

/** The squared error of painting pixels with their mean is a constant, less this. */
const fitness = (pattern: number): number =>
  pattern && (sums[4 * pattern] ** 2 + sums[4 * pattern + 1] ** 2 + sums[4 * pattern + 2] ** 2) / size(pattern)

/** The split into two colours with the least error. The first pixel is always paper, which halves the search. */
function bestPattern(all: number): number {
  let best = 0
  let most = fitness(all)
  for (let pattern = 2; pattern < all; pattern += 2) {
    const fit = fitness(pattern) + fitness(all ^ pattern)
    if (fit <= most) continue
    most = fit
    best = pattern
  }
  return best
}

const gap = (a: number, b: number): number =>
  [0, 8, 16].reduce((sum, at) => sum + (((a >> at) & 255) - ((b >> at) & 255)) ** 2, 0)

/** The mean of two colours, in one sum: the bits that they share, and half of those that they do not. */
export const halfway = (a: number, b: number): number => (a & b) + (((a ^ b) & 0xfefefe) >> 1)

export type Choice = [glyph: number, ink: number, paper: number]

/** Which colours a cell may have. */
interface Colors {
  /** The colour that will really show for a wanted one. */
  readonly snap?: ((color: number) => number) | undefined
  /** Pixels that share a colour get their mean, by default. Otherwise they get whichever of their own is nearest to it. */
  readonly blends?: boolean
}

/** Works through a picture a cell at a time: `load`, then `choose`. */
export class Mosaic {
  /** The pixels of one cell, in reading order. One that is less than half opaque is not negative. */
  readonly cell: Int32Array
  /** The pattern of them all. */
  readonly all: number

  constructor(
    private readonly glyphs: Glyphs,
    private readonly colors: Colors = {},
  ) {
    const { width, height } = GLYPHS[glyphs]
    this.cell = new Int32Array(width * height)
    this.all = (1 << this.cell.length) - 1
  }

  /** Takes one cell of a picture, with `force` set in each pixel. Returns the pattern of those that are opaque. */
  load({ pixels, width, height }: Bitmap | Frame, column: number, row: number, force = 0): number {
    const set = GLYPHS[this.glyphs]
    let opaque = 0
    for (let bit = 0; bit < this.cell.length; bit++) {
      const x = column * set.width + (bit % set.width)
      const y = row * set.height + Math.floor(bit / set.width)
      this.cell[bit] = x < width && y < height ? pixels[y * width + x] | force : 0
      if (this.cell[bit] < 0) opaque |= 1 << bit
    }
    return opaque
  }

  /** The one colour for some pixels of the cell that was last chosen. */
  colorOf(pattern: number): number {
    const { snap, blends = true } = this.colors
    const color = blends ? mean(pattern) : this.#nearestOwn(pattern, mean(pattern))
    return snap ? snap(color) : color
  }

  #nearestOwn(pattern: number, wanted: number): number {
    const { cell } = this
    let best = -1
    for (let bit = 0; bit < cell.length; bit++)
      if ((pattern >> bit) & 1 && (best < 0 || gap(cell[bit], wanted) < gap(cell[best], wanted))) best = bit
    return cell[best] & 0xffffff
  }

  choose(opaque: number): Choice {
    const { glyphs, cell, all } = this
    const set = GLYPHS[glyphs]
    if (opaque === 0) return [SPACE, DEFAULT, DEFAULT]
    addUp(cell)
    if (glyphs === 'ascii') return [SHADES.charCodeAt((luma(mean(1)) * SHADES.length) >> 8), this.colorOf(1), DEFAULT]
    // Only the paper can be clear, so the ink must cover the rest.
    if (opaque !== all) return [set.glyph(opaque), this.colorOf(opaque), DEFAULT]
    let pattern = bestPattern(all)
    const paper = this.colorOf(all ^ pattern)
    const ink = pattern ? this.colorOf(pattern) : paper
    if (this.colors.snap)
      pattern = cell.reduce((bits, pixel, bit) => (gap(pixel, ink) < gap(pixel, paper) ? bits | (1 << bit) : bits), 0)
    if (ink === paper || pattern === 0 || pattern === all) return [SPACE, DEFAULT, pattern === all ? ink : paper]
    // Dots cover little of their share, so they take the rarer colour. Half blocks are always the lower one.
    const swap = glyphs === 'braille' ? size(pattern) > 4 : pattern & 1
    return swap ? [set.glyph(all ^ pattern), paper, ink] : [set.glyph(pattern), ink, paper]
  }
}

/** A picture puts nothing in them. Sharing them lets one frame be compared with another. */
const NO_TABLES = new Tables()

/** A whole picture as cells. Pixels less than half opaque are clear. */
export function chooseCells(bitmap: Bitmap, glyphs: Glyphs, level: ColorLevel, colors?: Colors): Grid {
  const set = GLYPHS[glyphs]
  const grid = new Grid(Math.ceil(bitmap.width / set.width), Math.ceil(bitmap.height / set.height), NO_TABLES)
  const mosaic = new Mosaic(glyphs, colors)
  for (let y = 0; y < grid.rows; y++) {
    for (let x = 0; x < grid.columns; x++) {
      const [glyph, ink, paper] = mosaic.choose(mosaic.load(bitmap, x, y))
      const [fore, back] = [reduce(ink, level), reduce(paper, level)]
      // Two colours may have become one.
      grid.set(x, y, fore === back && back !== DEFAULT ? SPACE : glyph, fore, back)
    }
  }
  return grid
}
