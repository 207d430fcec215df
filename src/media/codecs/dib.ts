/** The device-independent bitmap of Windows and OS/2, which BMP and ICO files hold. */
import type { Size } from '../raster/geometry.ts'
import { damaged, Reader, readPalette } from './reader.ts'

export interface Dib extends Size {
  /** Rows are stored from the bottom up, unless this. */
  topDown: boolean
  depth: number
  compression: keyof typeof DEPTHS
  /** The bits of red, green, blue and alpha in a pixel of 16 bits or more. */
  masks: number[]
  palette: Uint32Array
  profile: Uint8Array | undefined
}

const COMPRESSIONS = ['none', 'rle8', 'rle4', 'masks', 'jpeg', 'png', 'alpha masks'] as const

/** The bits of a pixel that each compression allows. An embedded file has its own. */
const DEPTHS = {
  none: [1, 2, 4, 8, 16, 24, 32],
  rle8: [8],
  rle4: [4],
  masks: [16, 32],
  'alpha masks': [16, 32],
  jpeg: undefined,
  png: undefined,
}

/** A header is known by its size. OS/2's second may stop anywhere from 16 to 64 bytes. */
const HEADER = { core: 12, info: 40, withMasks: 52, withAlpha: 56, v4: 108, v5: 124 }
const isOs2 = (size: number): boolean => size >= 16 && size <= 64 && !Object.values(HEADER).includes(size)

/** Where the fields of the later headers lie. */
const FIELD = { width: 4, height: 8, depth: 14, compression: 16, colors: 32, colorSpace: 56, profile: 112 }
const EMBEDDED_PROFILE = 0x4d424544

const MASKS_16 = [0x7c00, 0x3e0, 0x1f, 0]
const MASKS_32 = [0xff0000, 0xff00, 0xff, 0xff000000]

/** Stored as blue, green, red and perhaps a spare byte. */
const readColors = (bytes: Uint8Array, entry: number): Uint32Array =>
  readPalette(new Uint8Array(3 * 256).map((_, i) => bytes[Math.floor(i / 3) * entry + 2 - (i % 3)]))

/** Reads the header, masks and palette, and leaves `file` after them. A palette stops short at `pixelsAt`. */
export function readDib(file: Reader, pixelsAt = Infinity): Dib {
  const { format, bytes, at: start } = file
  const size = file.little(4)
  if (!Object.values(HEADER).includes(size) && !isOs2(size)) throw damaged(format, `its header has ${size} bytes`)
  file.take(size - 4)
  const field = (at: number, length = 4): number =>
    at + length > size ? 0 : new Reader(format, bytes, start + at).little(length)
  const isCore = size === HEADER.core
  const [width, height, depth] = isCore
    ? [field(4, 2), field(6, 2), field(10, 2)]
    : [field(FIELD.width) | 0, field(FIELD.height) | 0, field(FIELD.depth, 2)]
  if (width < 0) throw damaged(format, `its width is ${width}`)

  const code = field(FIELD.compression)
  const compression = COMPRESSIONS[code]
  // From 3 up, OS/2 gives the numbers other meanings.
  if (!compression || (isOs2(size) && code >= 3)) throw new Error(`${format} compression ${code} is not supported`)
  if (DEPTHS[compression]?.includes(depth) === false)
    throw new Error(`${format} with ${depth} bits a pixel and compression ${code} is not supported`)

  let masks = depth === 16 ? MASKS_16 : MASKS_32
  if (compression.endsWith('masks')) {
    // They come straight after the first 40 bytes, whether the header goes on or not.
    const source = size === HEADER.info ? file : new Reader(format, bytes, start + HEADER.info)
    const hasAlpha = compression === 'alpha masks' || size >= HEADER.withAlpha
    masks = [source.little(4), source.little(4), source.little(4), hasAlpha ? source.little(4) : 0]
  }

  const entry = isCore ? 3 : 4
  const colors = field(FIELD.colors) || (depth >= 1 && depth <= 8 ? 1 << depth : 0)
  const palette = readColors(file.take(Math.min(entry * colors, Math.max(0, pixelsAt - file.at))), entry)
  const hasProfile = size === HEADER.v5 && field(FIELD.colorSpace) === EMBEDDED_PROFILE
  const profile = hasProfile ? bytes.subarray(start + field(FIELD.profile)) : undefined
  return { width, height: Math.abs(height), topDown: height < 0, depth, compression, masks, palette, profile }
}

/** Gives the channel under `mask`, stretched to 8 bits. */
function channelReader(mask: number): (value: number) => number {
  const shift = 31 - Math.clz32(mask & -mask)
  const stretch = mask === 0 ? 0 : 255 / (mask >>> shift)
  return (value) => (((value & mask) >>> shift) * stretch + 0.5) | 0
}

function pixelReader({ depth, masks, palette }: Dib): (row: Uint8Array, x: number) => number {
  if (depth <= 8)
    return (row, x) => palette[(row[(x * depth) >>> 3] >> (8 - depth - ((x * depth) & 7))) & ((1 << depth) - 1)]
  if (depth === 24) return (row, x) => row[3 * x + 2] | (row[3 * x + 1] << 8) | (row[3 * x] << 16) | 0xff000000
  const [red, green, blue, alpha] = masks.map(channelReader)
  return (row, x) => {
    const at = (x * depth) >>> 3
    const value = row[at] | (row[at + 1] << 8) | (depth === 32 ? (row[at + 2] << 16) | (row[at + 3] << 24) : 0)
    return red(value) | (green(value) << 8) | (blue(value) << 16) | (alpha(value) << 24)
  }
}

/** Each row is padded to four bytes, though some writers leave the last one short. */
function readRows(file: Reader, dib: Dib): Uint32Array {
  const { width, height, depth, topDown } = dib
  const stride = 4 * Math.ceil((width * depth) / 32)
  const end = file.at + stride * height
  const data = file.take(stride * (height - 1) + Math.ceil((width * depth) / 8))
  file.at = end
  const read = pixelReader(dib)
  const pixels = new Uint32Array(width * height)
  for (let y = 0; y < height; y++) {
    const row = data.subarray((topDown ? y : height - 1 - y) * stride)
    for (let x = 0; x < width; x++) pixels[y * width + x] = read(row, x)
  }
  return pixels
}

/** What follows a count of 0. Any other number is of pixels that are stored as they are. */
const ESCAPE = { endOfRow: 0, endOfPicture: 1, move: 2 }

/** Pixels that the runs pass over stay clear, as in browsers. */
function readRuns(file: Reader, { width, height, depth, topDown, palette }: Dib): Uint32Array {
  const pixels = new Uint32Array(width * height)
  let x = 0
  let y = 0
  const put = (byte: number, nth: number): void => {
    const index = depth === 8 ? byte : nth % 2 ? byte & 15 : byte >> 4
    if (x < width) pixels[(topDown ? y : height - 1 - y) * width + x++] = palette[index]
  }
  while (y < height - 1 || (y < height && x < width)) {
    const [count, value] = file.take(2)
    if (count > 0) for (let i = 0; i < count; i++) put(value, i)
    else if (value === ESCAPE.endOfPicture) break
    else if (value === ESCAPE.endOfRow) [x, y] = [0, y + 1]
    else if (value === ESCAPE.move) [x, y] = [x + file.byte(), y + file.byte()]
    else {
      const stored = file.take(2 * Math.ceil((value * depth) / 16))
      for (let i = 0; i < value; i++) put(stored[(i * depth) >> 3], i)
    }
  }
  return pixels
}

/** Reads the pixels at `file`. Most writers leave alpha at 0, so a picture whose every pixel is clear has none. */
export function readPixels(file: Reader, dib: Dib): { pixels: Uint32Array; hasAlpha: boolean } {
  if (dib.compression.startsWith('rle')) return { pixels: readRuns(file, dib), hasAlpha: false }
  const pixels = readRows(file, dib)
  if (dib.depth !== 16 && dib.depth !== 32) return { pixels, hasAlpha: false }
  const hasAlpha = pixels.some((pixel) => pixel >>> 24 > 0)
  if (!hasAlpha) for (let i = 0; i < pixels.length; i++) pixels[i] |= 0xff000000
  return { pixels, hasAlpha }
}
