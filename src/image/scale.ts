/** Resampling: each axis is averaged by area where it shrinks, and takes the nearest pixel where it grows. */
import type { Bitmap } from '../frame/pixels.ts'

/** A part of a picture. Its edges may fall inside pixels. */
export interface Crop {
  x: number
  y: number
  width: number
  height: number
}

/** For each pixel along an axis, the first source pixel that it covers, and how much of it each one fills. */
function coverage(start: number, length: number, count: number, size: number): { first: number; weights: number[] }[] {
  const step = length / count
  return Array.from({ length: count }, (_, i) => {
    const from = start + i * step
    if (step <= 1) return { first: Math.min(size - 1, Math.floor(from + step / 2)), weights: [1] }
    const first = Math.floor(from)
    const weights: number[] = []
    for (let at = first; at < Math.min(size, from + step); at++)
      weights.push((Math.min(at + 1, from + step) - Math.max(at, from)) / step)
    return { first, weights }
  })
}

/** Colours are weighted by alpha, so whatever colour a clear pixel holds does not bleed into its neighbours. */
export function scale(source: Bitmap, crop: Crop, width: number, height: number): Bitmap {
  const columns = coverage(crop.x, crop.width, width, source.width)
  const pixels = new Uint32Array(width * height)
  coverage(crop.y, crop.height, height, source.height).forEach((rows, y) => {
    for (let x = 0; x < width; x++) {
      const { first, weights } = columns[x]
      let r = 0
      let g = 0
      let b = 0
      let a = 0
      for (let j = 0; j < rows.weights.length; j++) {
        const start = (rows.first + j) * source.width + first
        for (let i = 0; i < weights.length; i++) {
          const pixel = source.pixels[start + i] | 0
          const weight = weights[i] * rows.weights[j] * (pixel >>> 24)
          r += (pixel & 255) * weight
          g += ((pixel >> 8) & 255) * weight
          b += ((pixel >> 16) & 255) * weight
          a += weight
        }
      }
      if (a > 0)
        pixels[y * width + x] = (r / a + 0.5) | ((g / a + 0.5) << 8) | ((b / a + 0.5) << 16) | ((a + 0.5) << 24)
    }
  })
  return { pixels, width, height }
}
