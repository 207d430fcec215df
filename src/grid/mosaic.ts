/** Choosing a glyph and two colours for each cell. Printing them is another step: see grid.ts. */
import { DEFAULT, rgb } from '../color/code.ts'
import { luma, SHADES } from '../frame/cells.ts'
import type { Bitmap } from '../frame/pixels.ts'
import type { Grid } from './grid.ts'

/** A pattern has a bit for each pixel of a cell that shows ink, in reading order. */
interface GlyphSet {
  width: number
  height: number
  glyph(pattern: number): number
}

/** Unicode leaves out the four sextants that it already had as other blocks. */
function sextant(pattern: number): number {
  const older: Record<number, number> = { 0: 0x20, 21: 0x258c, 42: 0x2590, 63: 0x2588 }
  return older[pattern] ?? 0x1fb00 + pattern - 1 - Math.floor(pattern / 21)
}

/** Braille numbers its dots down the left, down the right, and then along the bottom. */
const BRAILLE_DOTS = [0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80]
const braille = (pattern: number): number =>
  BRAILLE_DOTS.reduce((code, dot, bit) => ((pattern >> bit) & 1 ? code | dot : code), 0x2800)

export const GLYPHS = {
  half: { width: 1, height: 2, glyph: (pattern) => ' ▀▄█'.charCodeAt(pattern) },
  quadrant: { width: 2, height: 2, glyph: (pattern) => ' ▘▝▀▖▌▞▛▗▚▐▜▄▙▟█'.charCodeAt(pattern) },
  sextant: { width: 2, height: 3, glyph: sextant },
  braille: { width: 2, height: 4, glyph: braille },
  ascii: { width: 1, height: 1, glyph: () => 0x20 },
} satisfies Record<string, GlyphSet>
export type Glyphs = keyof typeof GLYPHS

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

/** `snap` gives the colour that will really show for a wanted one. Pixels less than half opaque are clear. */
export function chooseCells({ pixels, width, height }: Bitmap, glyphs: Glyphs, snap?: (color: number) => number): Grid {
  const set: GlyphSet = GLYPHS[glyphs]
  const columns = Math.ceil(width / set.width)
  const cells = new Int32Array(3 * columns * Math.ceil(height / set.height))
  const cell = new Int32Array(set.width * set.height)
  const all = (1 << cell.length) - 1
  const colorOf = (pattern: number): number => (snap ? snap(mean(pattern)) : mean(pattern))

  function choose(opaque: number): [glyph: number, ink: number, paper: number] {
    if (opaque === 0) return [0x20, DEFAULT, DEFAULT]
    if (glyphs === 'ascii') return [SHADES.charCodeAt((luma(mean(1)) * SHADES.length) >> 8), colorOf(1), DEFAULT]
    // Only the paper can be clear, so the ink must cover the rest.
    if (opaque !== all) return [set.glyph(opaque), colorOf(opaque), DEFAULT]
    let pattern = bestPattern(all)
    const paper = colorOf(all ^ pattern)
    const ink = pattern ? colorOf(pattern) : paper
    if (snap)
      pattern = cell.reduce((bits, pixel, bit) => (gap(pixel, ink) < gap(pixel, paper) ? bits | (1 << bit) : bits), 0)
    if (ink === paper || pattern === 0 || pattern === all) return [0x20, DEFAULT, pattern === all ? ink : paper]
    // Dots cover little of their share, so they take the rarer colour. Half blocks are always the lower one.
    const swap = glyphs === 'braille' ? size(pattern) > 4 : pattern & 1
    return swap ? [set.glyph(all ^ pattern), paper, ink] : [set.glyph(pattern), ink, paper]
  }

  for (let n = 0; n < cells.length / 3; n++) {
    let opaque = 0
    for (let bit = 0; bit < cell.length; bit++) {
      const x = (n % columns) * set.width + (bit % set.width)
      const y = Math.floor(n / columns) * set.height + Math.floor(bit / set.width)
      cell[bit] = x < width && y < height ? pixels[y * width + x] : 0
      if (cell[bit] < 0) opaque |= 1 << bit
    }
    addUp(cell)
    cells.set(choose(opaque), 3 * n)
  }
  return { cells, columns }
}
