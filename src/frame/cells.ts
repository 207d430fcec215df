/** Choosing what each cell shows. A row of cells is a pair of codes for each: the upper half, then the lower. */
import { type ColorLevel, DEFAULT, INDEXED } from '../color/code.ts'
import { nearest16, nearest256 } from '../color/reduce.ts'
import type { Frame } from './pixels.ts'

/** Characters from dark to bright, for a terminal without colour. */
export const SHADES = ' .:-=+*#%@'

/** The code that shows a pixel. With `alpha`, one that is less than half opaque (not negative, as an int32) is clear. */
export function pixelCode(pixel: number, level: ColorLevel, alpha: boolean): number {
  if (alpha && pixel >= 0) return DEFAULT
  const color = pixel & 0xffffff
  return level === 2 ? INDEXED | nearest256(color) : level === 1 ? INDEXED | nearest16(color) : color
}

/** Rec. 709 luma in 0..255. Clear counts as black. */
export function luma(code: number): number {
  return code === DEFAULT ? 0 : (54 * (code & 255) + 183 * ((code >> 8) & 255) + 19 * ((code >> 16) & 255)) >> 8
}

/** The character code for two halves at level 0. */
export const shade = (upper: number, lower: number): number =>
  SHADES.charCodeAt(((luma(upper) + luma(lower)) * SHADES.length) >> 9)

/** Fills `cells` with the first `count` cells of a row. At level 0 both codes of a cell are its character. */
export function chooseRow(
  frame: Frame,
  row: number,
  count: number,
  level: ColorLevel,
  alpha: boolean,
  cells: Int32Array,
): void {
  const { pixels, width } = frame
  const top = row * 2 * width
  const hasLower = row * 2 + 1 < frame.height
  for (let x = 0; x < count; x++) {
    let upper = pixelCode(pixels[top + x], level, alpha)
    let lower = hasLower ? pixelCode(pixels[top + width + x], level, alpha) : DEFAULT
    if (level === 0) upper = lower = shade(upper, hasLower ? lower : upper)
    cells[2 * x] = upper
    cells[2 * x + 1] = lower
  }
}
