/** The pieces of a GIF89a. `gifenc` writes each frame by itself, so that frames can be put in any order afterwards. */
import { strToU8 } from 'fflate'
import type { Piece } from '../raster/geometry.ts'
import { GIFEncoder } from './gifenc.ts'
import { CLEAR, toIndexed } from './quantize.ts'

const short = (value: number): number[] => [value & 255, value >> 8]

/** `loops` is the number of plays, and 0 is for ever. A GIF counts the repeats after the first. */
export function header(width: number, height: number, loops: number): Uint8Array {
  const repeats =
    loops === 1 ? [] : [0x21, 0xff, 11, ...strToU8('NETSCAPE2.0'), 3, 1, ...short(Math.max(0, loops - 1)), 0]
  return Uint8Array.of(...strToU8('GIF89a'), ...short(width), ...short(height), 0x70, 0, 0, ...repeats)
}

export const TRAILER = Uint8Array.of(0x3b)

/** What becomes of a frame when the next is drawn. */
const DISPOSAL = { keep: 1, clear: 2 }
/** Where a frame's bytes give its position. `gifenc` always writes 0, 0 there. */
const POSITION_AT = 9

/** A frame with a palette of its own and no delay. */
export function frame({ pixels, x, y, width, height }: Piece, after: 'keep' | 'clear' = 'keep'): Uint8Array {
  const { palette, indices } = toIndexed(pixels, width)
  const hasClear = indices.includes(CLEAR)
  if (hasClear) for (let i = 0; i < indices.length; i++) if (indices[i] === CLEAR) indices[i] = palette.length
  const colors = [...palette, ...(hasClear ? [0] : [])].map((color) => [color & 255, (color >> 8) & 255, color >> 16])
  const encoder = GIFEncoder({ auto: false })
  encoder.writeFrame(indices, width, height, {
    palette: colors,
    colorDepth: Math.ceil(Math.log2(colors.length)),
    transparent: hasClear,
    transparentIndex: hasClear ? palette.length : 0,
    dispose: DISPOSAL[after],
  })
  const data = encoder.bytes()
  data.set([...short(x), ...short(y)], POSITION_AT)
  return data
}

/** A frame in pieces, with a delay in hundredths of a second. */
export const withDelay = (data: Uint8Array, delay: number): Uint8Array[] => [
  data.subarray(0, 4),
  Uint8Array.from(short(delay)),
  data.subarray(6),
]
