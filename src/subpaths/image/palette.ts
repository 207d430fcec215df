import { choose, expected } from '../../core/check.ts'
import { fromHex, paletteColor } from '../../core/color/code.ts'
import { type Paint, toPixel } from '../../media/raster/blend.ts'

const hexList = (list: string) => (): number[] => list.split(' ').map((digits) => fromHex(Number.parseInt(digits, 16)))
export const xtermColors = (from: number, to: number): number[] =>
  Array.from({ length: to - from }, (_, i) => paletteColor(from + i))

export const PALETTES = {
  xterm256: (): number[] => xtermColors(0, 256),
  xterm16: (): number[] => xtermColors(0, 16),
  gameboy: hexList('0f380f 306230 8bac0f 9bbc0f'),
  pico8: hexList(
    '000000 1d2b53 7e2553 008751 ab5236 5f574f c2c3c7 fff1e8 ff004d ffa300 ffec27 00e436 29adff 83769c ff77a8 ffccaa',
  ),
  pepto: hexList(
    '000000 ffffff 68372b 70a4b2 6f3d86 588d43 352879 b8c76f 6f4f25 433900 9a6759 444444 6c6c6c 9ad284 6c5eb5 959595',
  ),
  colodore: hexList(
    '000000 ffffff 813338 75cec8 8e3c97 56ac4d 2e2c9b edf171 8e5029 553800 c46c71 4a4a4a 7b7b7b a9ff9f 706deb b2b2b2',
  ),
}
export type PaletteInput = keyof typeof PALETTES | readonly Paint[]

export function paletteColors(input: PaletteInput): number[] {
  if (typeof input === 'string') return choose('palette', input, PALETTES)()
  if (!Array.isArray(input) || input.length === 0) throw expected('palette', 'a name, or at least one colour', input)
  return input.map((color) => toPixel('palette', color) & 0xffffff)
}
