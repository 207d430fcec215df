/** The pieces of a GIF89a. */
import type { Bitmap } from '../../render/pixels/pixels.ts'
import { CLEAR, toIndexed } from './quantize.ts'
import { concat } from './reader.ts'

const MAX_CODES = 4096
/** A full table is judged each time it has given this many codes. */
const TRIAL = 512
const short = (value: number): number[] => [value & 255, value >> 8]
const ascii = (text: string): number[] => Array.from(text, (char) => char.charCodeAt(0))

/**
 * LZW. The table is flat, a code and an index giving the longer string's code, and only as wide as the palette. A full
 * table is kept for as long as it does better than it did while it was filling: text repeats its few letters.
 */
function compress(indices: Uint8Array, rootBits: number): Uint8Array {
  const out = new Uint8Array(16 + Math.ceil(1.51 * indices.length))
  const longer = new Uint16Array(Math.min(MAX_CODES, indices.length + 258) << rootBits)
  const clear = 1 << rootBits
  let bits = rootBits + 1
  let next = clear + 2
  let position = 0
  // Where the filling or the trial began, the codes given in the trial, and the pixels to a code while filling.
  let [since, tried, fillingRate] = [0, 0, 0]

  const put = (code: number): void => {
    const shifted = code << (position & 7)
    const at = Math.floor(position / 8)
    out[at] |= shifted
    out[at + 1] = shifted >> 8
    out[at + 2] = shifted >> 16
    position += bits
  }

  put(clear)
  let code = indices[0]
  for (let i = 1; i < indices.length; i++) {
    const entry = (code << rootBits) | indices[i]
    if (longer[entry] !== 0) {
      code = longer[entry]
      continue
    }
    put(code)
    code = indices[i]
    if (next < MAX_CODES) {
      if (next >= 1 << bits) bits++
      longer[entry] = next++
      if (next === MAX_CODES) {
        fillingRate = (i - since) / (MAX_CODES - clear)
        since = i
      }
    } else if (++tried === TRIAL) {
      if ((i - since) / TRIAL < fillingRate) {
        put(clear)
        longer.fill(0)
        bits = rootBits + 1
        next = clear + 2
      }
      since = i
      tried = 0
    }
  }
  put(code)
  // A reader has added one more string by now.
  if (next >= 1 << bits && next < MAX_CODES) bits++
  put(clear + 1)
  return out.subarray(0, Math.ceil(position / 8))
}

/** `loops` is the number of plays, and 0 is for ever. A GIF counts the repeats after the first. */
export function header(width: number, height: number, loops: number): Uint8Array {
  const repeats =
    loops === 1 ? [] : [0x21, 0xff, 11, ...ascii('NETSCAPE2.0'), 3, 1, ...short(Math.max(0, loops - 1)), 0]
  return Uint8Array.of(...ascii('GIF89a'), ...short(width), ...short(height), 0x70, 0, 0, ...repeats)
}

export const TRAILER = Uint8Array.of(0x3b)

/** A frame that stays when the next is drawn, with a palette of its own and no delay. */
export function frame({ pixels, width, height }: Bitmap, x: number, y: number): Uint8Array {
  const { palette, indices } = toIndexed(pixels, width)
  const hasClear = +indices.includes(CLEAR)
  if (hasClear) for (let i = 0; i < indices.length; i++) if (indices[i] === CLEAR) indices[i] = palette.length
  const bits = Math.max(2, Math.ceil(Math.log2(palette.length + hasClear)))
  const control = [0x21, 0xf9, 4, 0b100 | hasClear, 0, 0, hasClear && palette.length, 0]
  const descriptor = [0x2c, ...[x, y, width, height].flatMap(short), 0x80 | (bits - 1)]
  const table = new Uint8Array(3 << bits).map((_, i) => (palette[Math.floor(i / 3)] ?? 0) >> (8 * (i % 3)))

  const data = compress(indices, bits)
  const blocks: Uint8Array[] = []
  for (let at = 0; at < data.length; at += 255)
    blocks.push(Uint8Array.of(Math.min(255, data.length - at)), data.subarray(at, at + 255))
  return concat([Uint8Array.of(...control, ...descriptor), table, Uint8Array.of(bits), ...blocks, Uint8Array.of(0)])
}

/** A frame in pieces, with a delay in hundredths of a second. */
export const withDelay = (data: Uint8Array, delay: number): Uint8Array[] => [
  data.subarray(0, 4),
  Uint8Array.from(short(delay)),
  data.subarray(6),
]
