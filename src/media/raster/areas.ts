/** Rectangles of bitmaps: finding them, cutting them out and filling them. */
import type { Bitmap } from '../../render/pixels/pixels.ts'
import type { Area, Size } from './geometry.ts'

/** Engines keep a signed pixel in a register, where an unsigned one may be boxed. */
export const signed = ({ pixels }: Bitmap): Int32Array =>
  new Int32Array(pixels.buffer, pixels.byteOffset, pixels.length)

/** The buffer is made first, since Bun is slow to find one for an array that was made without. */
export const blank = ({ width, height }: Size): Bitmap => ({
  pixels: new Uint32Array(new ArrayBuffer(4 * width * height)),
  width,
  height,
})

export function copyOf(bitmap: Bitmap): Bitmap {
  const copy = blank(bitmap)
  copy.pixels.set(bitmap.pixels)
  return copy
}

export const sameSize = (a: Size, b: Size): boolean => a.width === b.width && a.height === b.height

/** What two rectangles share, if anything. */
export function intersection(a: Area, b: Area): Area | undefined {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)]
  const width = Math.min(a.x + a.width, b.x + b.width) - x
  const height = Math.min(a.y + a.height, b.y + b.height) - y
  return width > 0 && height > 0 ? { x, y, width, height } : undefined
}

/** The least rectangle that holds both. */
export function union(a: Area, b: Area): Area {
  const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)]
  const width = Math.max(a.x + a.width, b.x + b.width) - x
  const height = Math.max(a.y + a.height, b.y + b.height) - y
  return { x, y, width, height }
}

/** A copy of a rectangle. */
export function crop(source: Bitmap, area: Area): Bitmap {
  const part = blank(area)
  for (let y = 0; y < area.height; y++) {
    const start = (area.y + y) * source.width + area.x
    part.pixels.set(source.pixels.subarray(start, start + area.width), y * area.width)
  }
  return part
}

export function clear({ pixels, width }: Bitmap, area: Area): void {
  for (let y = area.y; y < area.y + area.height; y++)
    pixels.fill(0, y * width + area.x, y * width + area.x + area.width)
}

/** The least rectangle that holds all that differs between two bitmaps of one size, if anything does. */
export function changedArea(before: Bitmap, after: Bitmap): Area | undefined {
  if (before.pixels === after.pixels) return undefined
  const [a, b] = [signed(before), signed(after)]
  const { width } = after
  let first = 0
  while (first < b.length && a[first] === b[first]) first++
  if (first === b.length) return undefined
  let last = b.length - 1
  while (a[last] === b[last]) last--

  const [top, bottom] = [Math.floor(first / width), Math.floor(last / width)]
  let left = first % width
  let right = last % width
  // Each row is searched from its ends, and only as far as the rectangle reaches already.
  for (let row = top * width; row <= bottom * width; row += width) {
    for (let x = 0; x < left; x++) if (a[row + x] !== b[row + x]) left = x
    for (let x = width - 1; x > right; x--) if (a[row + x] !== b[row + x]) right = x
  }
  return { x: left, y: top, width: right - left + 1, height: bottom - top + 1 }
}

/** A clear bitmap of `size`, with `source` spread over `area` of it by nearest pixel. */
export function enlarge(source: Bitmap, size: Size, area: Area): Bitmap {
  if (sameSize(source, size) && sameSize(area, size)) return source
  const result = blank(size)
  const [from, to] = [signed(source), signed(result)]
  const nearest = (at: number, side: keyof Size): number => Math.floor(((at + 0.5) * source[side]) / area[side])
  const columns = new Int32Array(area.width).map((_, x) => nearest(x, 'width'))
  for (let y = 0, last = -1; y < area.height; y++) {
    const row = nearest(y, 'height') * source.width
    const start = (area.y + y) * size.width + area.x
    if (row === last) to.copyWithin(start, start - size.width, start - size.width + area.width)
    else for (let x = 0; x < columns.length; x++) to[start + x] = from[row + columns[x]]
    last = row
  }
  return result
}
