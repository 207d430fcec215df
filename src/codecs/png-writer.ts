/** Writes PNG, and the chunks that APNG is made of. */
import { zlibSync } from 'fflate'
import type { Bitmap } from '../frame/pixels.ts'
import { crc32 } from './crc.ts'
import { concat } from './reader.ts'

/** Numbers of `size` bytes each, the highest first. */
export const bigEndian = (size: number, ...values: number[]): Uint8Array =>
  Uint8Array.from(values.flatMap((value) => Array.from({ length: size }, (_, i) => value >>> (8 * (size - 1 - i)))))

export function chunk(type: string, ...parts: Uint8Array[]): Uint8Array {
  const named = concat([Uint8Array.from(type, (char) => char.charCodeAt(0)), ...parts])
  return concat([bigEndian(4, named.length - 4), named, bigEndian(4, crc32(named))])
}

/** The signature and the header, for 8-bit RGBA. */
export const header = (width: number, height: number): Uint8Array =>
  concat([
    bigEndian(4, 0x89504e47, 0x0d0a1a0a),
    chunk('IHDR', bigEndian(4, width, height), Uint8Array.of(8, 6, 0, 0, 0)),
  ])

/**
 * The deflated rows. One that repeats the row above becomes zeros; the rest, being flat colours, deflate best as they
 * are.
 */
export function imageData({ pixels, width, height }: Bitmap): Uint8Array {
  const stride = 1 + 4 * width
  const raw = new Uint8Array(stride * height)
  for (let y = 0; y < height; y++) {
    const start = y * width
    let same = 0
    if (y > 0) while (same < width && pixels[start + same] === pixels[start + same - width]) same++
    if (same === width) raw[y * stride] = 2
    else raw.set(new Uint8Array(pixels.buffer, pixels.byteOffset + 4 * start, 4 * width), y * stride + 1)
  }
  return zlibSync(raw)
}

export const encodePng = (bitmap: Bitmap): Uint8Array =>
  concat([header(bitmap.width, bitmap.height), chunk('IDAT', imageData(bitmap)), chunk('IEND')])
