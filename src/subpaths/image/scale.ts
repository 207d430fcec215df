/** Resampling: each axis is averaged by area where it shrinks, and takes the nearest pixel where it grows or may not blend. */

import type { OpenImage, Reduced } from '../../media/codecs/reader.ts'
import { blank, copyOf, sameSize } from '../../media/raster/areas.ts'
import type { Area, Size } from '../../media/raster/geometry.ts'
import type { Bitmap } from '../../render/pixels/pixels.ts'

/** Averaging blurs a picture that is nearly its final size already, so one is decoded at least this much larger. */
const OVERSAMPLING = 1.5

/** The image at the least size that will do for showing `crop` as `width` by `height` pixels, and that crop in it. */
export function reduceFor(
  image: OpenImage,
  crop: Area,
  width: number,
  height: number,
): { source: Reduced; crop: Area } {
  const times = Math.min(crop.width / width, crop.height / height) / OVERSAMPLING
  const source = image.reduced?.(times) ?? { ...image, shrink: 1, x: 0, y: 0 }
  const { x, y, shrink } = source
  return {
    source,
    crop: { x: x + crop.x / shrink, y: y + crop.y / shrink, width: crop.width / shrink, height: crop.height / shrink },
  }
}

/**
 * The source pixels from `first` to `last` that one pixel covers. Those between count in full, and the ends in part.
 */
interface Span {
  first: number
  last: number
  head: number
  tail: number
  total: number
}

function coverage(start: number, length: number, count: number, size: number, blends: boolean): Span[] {
  const step = length / count
  const averages = blends && step > 1
  return Array.from({ length: count }, (_, i) => {
    const from = averages ? start + i * step : Math.min(size - 1, Math.floor(start + (i + 0.5) * step))
    const to = Math.min(size, from + (averages ? step : 1))
    const [first, last] = [Math.floor(from), Math.ceil(to) - 1]
    return { first, last, head: Math.min(first + 1, to) - from, tail: to - last, total: to - from }
  })
}

const weightAt = (span: Span, at: number): number => (at === span.first ? span.head : at === span.last ? span.tail : 1)

/** Colours are weighted by alpha, so whatever colour a clear pixel holds does not bleed into its neighbours. */
export function scale(source: Bitmap, crop: Area, { width, height }: Size, blends = true): Bitmap {
  if (sameSize(source, crop) && sameSize(source, { width, height })) return copyOf(source)
  const columns = coverage(crop.x, crop.width, width, source.width, blends)
  const { pixels } = blank({ width, height })
  coverage(crop.y, crop.height, height, source.height, blends).forEach((rows, y) => {
    for (let x = 0; x < width; x++) {
      const span = columns[x]
      let r = 0
      let g = 0
      let b = 0
      let a = 0
      for (let v = rows.first; v <= rows.last; v++) {
        const rowWeight = weightAt(rows, v)
        for (let u = span.first; u <= span.last; u++) {
          const pixel = source.pixels[v * source.width + u] | 0
          const weight = weightAt(span, u) * rowWeight * (pixel >>> 24)
          r += (pixel & 255) * weight
          g += ((pixel >> 8) & 255) * weight
          b += ((pixel >> 16) & 255) * weight
          a += weight
        }
      }
      const alpha = a / (span.total * rows.total)
      if (a > 0)
        pixels[y * width + x] = (r / a + 0.5) | ((g / a + 0.5) << 8) | ((b / a + 0.5) << 16) | ((alpha + 0.5) << 24)
    }
  })
  return { pixels, width, height }
}
