/** A PNG's row starts with the number of its filter, which says what each byte has had taken from it. */
export const AS_IT_IS = 0
export const LESS_PIXEL_BEFORE = 1
export const LESS_ROW_ABOVE = 2

const TOP_BITS = 0x80808080 | 0

/** Each byte of one pixel less that of another. With the top bits set aside, no byte borrows from the next. */
const difference = (a: number, b: number): number => ((a | TOP_BITS) - (b & ~TOP_BITS)) ^ ((a ^ ~b) & TOP_BITS)

const SAMPLES = 1024
/** This less a difference has the bits of `LARGE` clear if no channel has moved by more than about 16. */
const SMALL = 0x101010
const LARGE = 0xe0e0e0

/**
 * Many pixels differ a little from the one before, as in a photograph or a gradient. Those deflate best as differences,
 * and flat colours as they are.
 */
export function isShaded(pixels: Int32Array): boolean {
  // An odd step, so that the samples do not line up with the cells of a screen.
  const step = (pixels.length / SAMPLES) | 1
  let shaded = 0
  for (let at = 1; at < pixels.length; at += step) {
    const change = difference(pixels[at], pixels[at - 1])
    if (change !== 0 && (difference(SMALL, change) & LARGE) === 0) shaded++
  }
  return 4 * shaded * step > pixels.length
}

export function lessPixelBefore(pixels: Int32Array, width: number): Int32Array {
  const filtered = pixels.slice()
  for (let start = 0; start < pixels.length; start += width) {
    for (let at = start + 1; at < start + width; at++) filtered[at] = difference(pixels[at], pixels[at - 1])
  }
  return filtered
}
