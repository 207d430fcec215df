/** Filters the rows of a PNG, so that they deflate well. */
import type { Bitmap } from '../../render/pixels/pixels.ts'

/** Each row starts with the number of its filter. `SUB` subtracts the pixel to the left, and `UP` the one above. */
const NONE = 0
export const SUB = 1
const UP = 2

const TOP_BITS = 0x80808080 | 0

/** Each byte of one pixel less that of another. With the top bits set aside, no byte borrows from the next. */
export const difference = (a: number, b: number): number => ((a | TOP_BITS) - (b & ~TOP_BITS)) ^ ((a ^ ~b) & TOP_BITS)

const SAMPLES = 1024
/** This less a difference has the bits of `LARGE` clear if no channel has moved by more than about 16. */
const SMALL = 0x101010
const LARGE = 0xe0e0e0

/**
 * Many pixels differ a little from the one before, as in a photograph or a gradient. Those deflate best as differences,
 * and flat colours as they are.
 */
function isShaded(pixels: Int32Array): boolean {
  // An odd step, so that the samples do not line up with the cells of a screen.
  const step = (pixels.length / SAMPLES) | 1
  let shaded = 0
  for (let at = 1; at < pixels.length; at += step) {
    const change = difference(pixels[at], pixels[at - 1])
    if (change !== 0 && (difference(SMALL, change) & LARGE) === 0) shaded++
  }
  return 4 * shaded * step > pixels.length
}

function subtractLeft(row: Int32Array): Int32Array {
  const filtered = row.slice()
  for (let x = 1; x < row.length; x++) filtered[x] = difference(row[x], row[x - 1])
  return filtered
}

function repeatsRowAbove(pixels: Int32Array, start: number, width: number): boolean {
  for (let at = start; at < start + width; at++) if (pixels[at] !== pixels[at - width]) return false
  return true
}

/** The rows, each after the number of its filter. One that repeats the row above becomes zeros. */
export function filterRows({ pixels, width, height }: Bitmap): Uint8Array {
  const signed = new Int32Array(pixels.buffer, pixels.byteOffset, width * height)
  const usual = isShaded(signed) ? SUB : NONE
  const stride = 1 + 4 * width
  const rows = new Uint8Array(stride * height)
  for (let y = 0; y < height; y++) {
    const filter = y > 0 && repeatsRowAbove(signed, y * width, width) ? UP : usual
    rows[y * stride] = filter
    if (filter === UP) continue
    const row = signed.subarray(y * width, (y + 1) * width)
    const { buffer, byteOffset, byteLength } = filter === SUB ? subtractLeft(row) : row
    rows.set(new Uint8Array(buffer, byteOffset, byteLength), y * stride + 1)
  }
  return rows
}
