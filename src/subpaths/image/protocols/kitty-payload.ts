/** The forms that pixels take in kitty's graphics protocol, and choosing the quickest. */
import { strToU8, zlibSync } from 'fflate'
import { native } from '#host'
import type { Transfer } from '../../../core/ansi/probe.ts'
import { base64 as portableBase64 } from '../../../media/codecs/base64.ts'
import { ColorTable, FULL } from '../../../media/codecs/color-table.ts'
import { crc32 as portableCrc32 } from '../../../media/codecs/crc.ts'
import { difference, SUB } from '../../../media/codecs/png-filter.ts'
import { bigEndian, chunk, encodePng, header, indexedHeader } from '../../../media/codecs/png-writer.ts'
import { concat } from '../../../media/codecs/reader.ts'
import { bytesOf, signed } from '../../../media/raster/areas.ts'
import type { Size } from '../../../media/raster/geometry.ts'
import type { Bitmap } from '../../../render/pixels/pixels.ts'

const base64 = native?.base64 ?? portableBase64
const crc32 = native?.crc32 ?? portableCrc32
const deflate = native?.deflate ?? ((bytes: Uint8Array, level: 1 | 6): Uint8Array => zlibSync(bytes, { level }))

/** Pixels that are ready to send. */
export interface Payload {
  /** Their format, size and medium. */
  readonly keys: string
  readonly data: string
  readonly hasAlpha: boolean
}

/** The smallest form, for a picture that is sent once. */
export const asPng = (bitmap: Bitmap): Payload => ({ keys: 'f=100', data: base64(encodePng(bitmap)), hasAlpha: true })

/** Three bytes to a pixel, if all are opaque. */
function withoutAlpha(bitmap: Bitmap): Uint8Array | undefined {
  const pixels = signed(bitmap)
  // Each pixel is stored whole, and the next one overwrites its alpha.
  const view = new DataView(new ArrayBuffer(3 * pixels.length + 1))
  for (let i = 0; i < pixels.length; i++) {
    if (pixels[i] >> 24 !== -1) return undefined
    view.setInt32(3 * i, pixels[i], true)
  }
  return new Uint8Array(view.buffer, 0, 3 * pixels.length)
}

/** The same as rows of PNG, in which each byte is its difference from the pixel to its left. */
function differences(bitmap: Bitmap): Uint8Array | undefined {
  const { width, height } = bitmap
  const pixels = signed(bitmap)
  const length = (1 + 3 * width) * height
  const view = new DataView(new ArrayBuffer(length + 1))
  for (let y = 0, to = 0; y < height; y++) {
    view.setUint8(to++, SUB)
    for (let at = y * width, end = at + width, left = 0; at < end; at++, to += 3) {
      const pixel = pixels[at]
      if (pixel >> 24 !== -1) return undefined
      view.setInt32(to, difference(pixel, left), true)
      left = pixel
    }
  }
  return new Uint8Array(view.buffer, 0, length)
}

/** Unfiltered rows of PNG with one byte to a pixel, and their palette, unless there are too many colours. */
function indexed(bitmap: Bitmap): { rows: Uint8Array; colors: number[] } | undefined {
  const { width, height } = bitmap
  const pixels = signed(bitmap)
  const table = new ColorTable()
  const rows = new Uint8Array((width + 1) * height)
  let last = pixels[0]
  let index = table.add(last)
  for (let y = 0; y < height; y++) {
    for (let at = y * width, end = at + width; at < end; at++) {
      if (pixels[at] !== last) {
        last = pixels[at]
        index = table.add(last)
        if (index === FULL) return undefined
      }
      rows[at + y + 1] = index
    }
  }
  return { rows, colors: table.colors }
}

/** A PNG from its header and its deflated rows. `chunk` would work out their checksum in JavaScript. */
function pngOf({ width, height }: Size, start: Uint8Array, data: Uint8Array): Payload {
  const named = concat([strToU8('IDAT'), data])
  const png = concat([start, bigEndian(4, data.length), named, bigEndian(4, crc32(named)), chunk('IEND')])
  return { keys: `f=100,s=${width},v=${height}`, data: base64(png), hasAlpha: true }
}

/** Fewer pixels than this gain nothing from being looked at. */
const FEWEST_TO_WEIGH = 8192
/** In pixels. */
const SAMPLE = 2800
const LEAST_SAVING = 0.1

/**
 * Flat colours compress as they are, and gradients only as `differences`. Noise takes the longest to compress, and gains
 * nothing. A few rows from the middle tell which a picture is.
 */
function packingFor({ pixels, width, height }: Bitmap): 'none' | 'zlib' | 'differences' {
  const rows = Math.min(height, Math.ceil(SAMPLE / width))
  const start = ((height - rows) >> 1) * width
  const sample = { pixels: pixels.subarray(start, start + rows * width), width, height: rows }
  const bytes = withoutAlpha(sample) ?? bytesOf(sample)
  const plain = deflate(bytes, 1).length
  const filtered = plain < bytes.length / 2 ? undefined : differences(sample)
  if (filtered && deflate(filtered, 1).length < (1 - LEAST_SAVING) * plain) return 'differences'
  return plain < (1 - LEAST_SAVING) * bytes.length ? 'zlib' : 'none'
}

/** Between these sizes, the quickest level has found a picture so regular that a better one is quick too, and halves it. */
const [SMALL, REGULAR] = [3 << 10, 12 << 10]

function compress(bytes: Uint8Array): Uint8Array {
  const quick = deflate(bytes, 1)
  return quick.length > SMALL && quick.length < REGULAR ? deflate(bytes, 6) : quick
}

/** RGB (`f=24`) or RGBA (`f=32`), as they are or through zlib (`o=z`). */
function raw(bitmap: Bitmap, compresses: boolean): Payload {
  const rgb = withoutAlpha(bitmap)
  const bytes = rgb ?? bytesOf(bitmap)
  const keys = `f=${rgb ? 24 : 32},s=${bitmap.width},v=${bitmap.height}${compresses ? ',o=z' : ''}`
  return { keys, data: base64(compresses ? compress(bytes) : bytes), hasAlpha: !rgb }
}

/** The quickest form that travels with the text. For few colours, and for gradients, that is a PNG. */
export function inline(bitmap: Bitmap): Payload {
  if (bitmap.pixels.length < FEWEST_TO_WEIGH) return raw(bitmap, true)
  const few = indexed(bitmap)
  if (few) return pngOf(bitmap, indexedHeader(bitmap, few.colors), compress(few.rows))
  const packing = packingFor(bitmap)
  const shaded = packing === 'differences' && differences(bitmap)
  return shaded ? pngOf(bitmap, header(bitmap, 'rgb'), deflate(shaded, 1)) : raw(bitmap, packing !== 'none')
}

/** The name of shared memory (`t=s`) or of a temporary file (`t=t`), if one can be had. The terminal removes it. */
export function inFile(bitmap: Bitmap, transfer: Transfer): Payload | undefined {
  const name = native?.pictureFiles.offer(transfer, bytesOf(bitmap))
  if (name === undefined) return undefined
  const keys = `f=32,s=${bitmap.width},v=${bitmap.height},t=${transfer === 'memory' ? 's' : 't'}`
  return { keys, data: base64(new TextEncoder().encode(name)), hasAlpha: true }
}
