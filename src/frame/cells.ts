/** Choosing what each cell shows, and which cells need printing. Colours are reduced first, and compared after. */
import { type ColorLevel, DEFAULT, INDEXED } from '../color/code.ts'
import { nearest16, nearest256 } from '../color/reduce.ts'
import type { Frame } from './pixels.ts'

/** Characters from dark to bright, for a terminal without colour. */
export const SHADES = ' .:-=+*#%@'

/** Rec. 709 luma in 0..255. Clear counts as black. */
export function luma(code: number): number {
  return code === DEFAULT ? 0 : (54 * (code & 255) + 183 * ((code >> 8) & 255) + 19 * ((code >> 16) & 255)) >> 8
}

/** The character code for two halves at level 0. */
const shade = (upper: number, lower: number): number =>
  SHADES.charCodeAt(((luma(upper) + luma(lower)) * SHADES.length) >> 9)

/** The code that shows a pixel. With `alpha`, one that is less than half opaque (not negative, as an int32) is clear. */
function pixelCode(pixel: number, level: ColorLevel, alpha: boolean): number {
  if (alpha && pixel >= 0) return DEFAULT
  const color = pixel & 0xffffff
  return level === 2 ? INDEXED | nearest256(color) : level === 1 ? INDEXED | nearest16(color) : color
}

/** Whether `shown` will do for `wanted`: it is the same, or both are RGB and no channel is off by more than `limit`. */
function near(shown: number, wanted: number, limit: number): boolean {
  if ((shown | wanted) >= INDEXED) return shown === wanted
  const red = (shown & 255) - (wanted & 255)
  const green = ((shown >> 8) & 255) - ((wanted >> 8) & 255)
  const blue = (shown >> 16) - (wanted >> 16)
  // One sign test for all six bounds: on smooth pictures a branch for each would be mispredicted all the time.
  return ((limit - red) | (limit + red) | (limit - green) | (limit + green) | (limit - blue) | (limit + blue)) >= 0
}

/** Rows of cells, with two entries for each cell: its upper half, then its lower. */
export class Cells {
  /** The codes on screen. At level 0 both are the cell's character. */
  readonly shown: Int32Array
  /** The pixels that those were chosen for. Where they have not changed, nothing needs reducing. */
  readonly source: Int32Array
  /** For each row, 1 while nothing is known of it, so that all of it counts as changed. */
  readonly unknown: Uint8Array
  /** The columns that the last `choose` changed. */
  readonly changed: Int32Array

  constructor(
    readonly columns: number,
    readonly rows: number,
    readonly level: ColorLevel,
    readonly alpha: boolean,
    readonly tolerance = 0,
  ) {
    this.shown = new Int32Array(columns * rows * 2)
    this.source = new Int32Array(columns * rows * 2)
    this.unknown = new Uint8Array(rows).fill(1)
    this.changed = new Int32Array(columns)
  }

  /** Brings row `y` up to date with a row of the frame, and returns how many cells changed. */
  choose({ pixels, width, height }: Frame, row: number, y: number): number {
    const { shown, source, changed, columns, level, alpha, tolerance } = this
    const all = this.unknown[y] === 1
    this.unknown[y] = 0
    const hasLower = row * 2 + 1 < height
    const top = row * 2 * width
    const bottom = hasLower ? top + width : top
    let count = 0
    let ink = DEFAULT
    let paper = DEFAULT
    for (let x = 0, i = y * columns * 2; x < columns; x++, i += 2) {
      const upperPixel = pixels[top + x]
      const lowerPixel = pixels[bottom + x]
      if (upperPixel === source[i] && lowerPixel === source[i + 1] && !all) continue
      source[i] = upperPixel
      source[i + 1] = lowerPixel

      let upper = pixelCode(upperPixel, level, alpha)
      let lower = pixelCode(lowerPixel, level, alpha)
      if (level === 0) upper = lower = shade(upper, lower)
      else if (!hasLower) lower = DEFAULT
      if (upper === shown[i] && lower === shown[i + 1] && !all) continue

      if (tolerance > 0) {
        // Each test is against the frame itself, so error cannot add up.
        if (near(shown[i], upper, tolerance) && near(shown[i + 1], lower, tolerance) && !all) continue
        // A colour that is already in force costs no bytes, and a flat cell needs no ink.
        if (near(paper, upper, tolerance)) upper = paper
        if (near(upper, lower, tolerance)) lower = upper
        else if (near(ink, lower, tolerance)) lower = ink
        else ink = lower
        paper = upper
      }
      shown[i] = upper
      shown[i + 1] = lower
      changed[count++] = x
    }
    return count
  }
}
