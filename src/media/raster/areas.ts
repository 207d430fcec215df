/** Rectangles of bitmaps: finding them, cutting them out and filling them. */
import { platform } from '../../core/output/platform.ts'
import type { Bitmap } from '../../render/pixels/pixels.ts'
import type { Area, Size } from './geometry.ts'

/** Engines keep a signed pixel in a register, where an unsigned one may be boxed. */
export const signed = ({ pixels }: Bitmap): Int32Array =>
  new Int32Array(pixels.buffer, pixels.byteOffset, pixels.length)

export const bytesOf = ({ pixels }: Bitmap): Uint8Array =>
  new Uint8Array(pixels.buffer, pixels.byteOffset, pixels.byteLength)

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

export const sameArea = (a: Area, b: Area): boolean => a.x === b.x && a.y === b.y && sameSize(a, b)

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

export const wholeOf = ({ width, height }: Size): Area => ({ x: 0, y: 0, width, height })

/** The first place from `from` at which two lists differ, or `to`. */
function firstDifference(a: Int32Array, b: Int32Array, from: number, to: number): number {
  let at = from
  while (at < to && a[at] === b[at]) at++
  return at
}

/** The last place up to `from` at which they differ, or `to`. */
function lastDifference(a: Int32Array, b: Int32Array, from: number, to: number): number {
  let at = from
  while (at > to && a[at] === b[at]) at--
  return at
}

/** Whether two bitmaps of one size have the same pixels. */
export const samePixels = (a: Bitmap, b: Bitmap): boolean =>
  platform.sameBytes?.(bytesOf(a), bytesOf(b)) ?? !changedArea(a, b)

/** The least rectangle that holds all that differs between two bitmaps of one size, `within` a part of them. */
export function changedArea(before: Bitmap, after: Bitmap, within = wholeOf(after)): Area | undefined {
  if (before.pixels === after.pixels) return undefined
  const [a, b] = [signed(before), signed(after)]
  let top = -1
  let bottom = -1
  let left = within.width
  let right = -1
  for (let y = within.y; y < within.y + within.height; y++) {
    // A rectangle that came of dividing is held as floating point, and indexing with that is ten times as slow on Bun.
    const start = (y * after.width + within.x) | 0
    const end = (start + within.width) | 0
    const first = firstDifference(a, b, start, end)
    if (first === end) continue
    if (top < 0) top = y
    bottom = y
    left = Math.min(left, first - start)
    // From the right, a row is searched only as far as the rectangle reaches already.
    right = lastDifference(a, b, end - 1, start + right) - start
  }
  return top < 0 ? undefined : { x: within.x + left, y: top, width: right - left + 1, height: bottom - top + 1 }
}
