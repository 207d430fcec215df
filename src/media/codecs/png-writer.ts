/** Writes PNG, and the chunks that APNG is made of. */
import { strToU8, Zlib, zlibSync } from 'fflate'
import type { Bitmap } from '../../render/pixels/pixels.ts'
import type { Size } from '../raster/geometry.ts'
import { crc32 } from './crc.ts'
import { filterRows } from './png-filter.ts'
import { concat } from './reader.ts'

/** Numbers of `size` bytes each, the highest first. */
export const bigEndian = (size: number, ...values: number[]): Uint8Array =>
  Uint8Array.from(values.flatMap((value) => Array.from({ length: size }, (_, i) => value >>> (8 * (size - 1 - i)))))

export function chunk(type: string, ...parts: Uint8Array[]): Uint8Array {
  const named = concat([strToU8(type), ...parts])
  return concat([bigEndian(4, named.length - 4), named, bigEndian(4, crc32(named))])
}

const COLOR_TYPE = { rgb: 2, indexed: 3, rgba: 6 }

/** The signature and the header, for 8 bits to a channel. */
export const header = ({ width, height }: Size, type: keyof typeof COLOR_TYPE = 'rgba'): Uint8Array =>
  concat([
    bigEndian(4, 0x89504e47, 0x0d0a1a0a),
    chunk('IHDR', bigEndian(4, width, height), Uint8Array.of(8, COLOR_TYPE[type], 0, 0, 0)),
  ])

/** The same for a picture with a palette, whose colours are 0xAABBGGRR. */
export function indexedHeader(size: Size, colors: readonly number[]): Uint8Array {
  const channels = Uint8Array.from(colors.flatMap((color) => [color, color >> 8, color >> 16]))
  const alphas = Uint8Array.from(colors, (color) => color >>> 24)
  return concat([header(size, 'indexed'), chunk('PLTE', channels), chunk('tRNS', alphas)])
}

/** On frames of text, this takes about 60% of the time of `fflate`'s defaults, for 6% more bytes. */
const DEFLATE = { level: 4, mem: 4 } as const

export const deflate = (rows: Uint8Array): Uint8Array => zlibSync(rows, DEFLATE)

/** Filtering copies the pixels, so a picture with more than this many is done in bands. */
const BAND_PIXELS = 1 << 22

/** The content of an `IDAT` or `fdAT` chunk. */
export function imageData({ pixels, width, height }: Bitmap): Uint8Array {
  const bandHeight = Math.ceil(BAND_PIXELS / width)
  if (height <= bandHeight) return deflate(filterRows({ pixels, width, height }))
  const parts: Uint8Array[] = []
  // A part is a view of a far larger buffer, which a copy lets go of.
  const stream = new Zlib(DEFLATE, (part) => parts.push(part.slice()))
  for (let top = 0; top < height; top += bandHeight) {
    const band = { pixels: pixels.subarray(top * width), width, height: Math.min(bandHeight, height - top) }
    stream.push(filterRows(band), top + bandHeight >= height)
  }
  return concat(parts)
}

export const encodePng = (bitmap: Bitmap): Uint8Array =>
  concat([header(bitmap), chunk('IDAT', imageData(bitmap)), chunk('IEND')])
