import { choose, expected } from '../check.ts'
import { fromHex, paletteColor } from '../color/code.ts'
import { type Triple, toOklab } from '../color/oklab.ts'
import { type Paint, toPixel } from '../raster/blend.ts'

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

const oklabOf = (color: number): Triple => toOklab((color & 255) / 255, ((color >> 8) & 255) / 255, (color >> 16) / 255)

const CACHE_LIMIT = 1 << 16

/** Remembers the results of a function of a colour, up to a limit. */
export function cached<T>(compute: (color: number) => T): (color: number) => T {
  const cache = new Map<number, T>()
  return (color) => {
    if (!cache.has(color)) {
      if (cache.size === CACHE_LIMIT) cache.clear()
      cache.set(color, compute(color))
    }
    return cache.get(color) as T
  }
}

/** Colours as 0xBBGGRR, matched by how they look. */
export class Palette {
  readonly #points: Float64Array

  constructor(readonly colors: readonly number[]) {
    this.#points = Float64Array.from(colors.flatMap(oklabOf))
  }

  readonly nearest = cached((color) => {
    const [l, a, b] = oklabOf(color)
    const points = this.#points
    let best = 0
    let least = Infinity
    for (let i = 0; i < points.length; i += 3) {
      const distance = (points[i] - l) ** 2 + (points[i + 1] - a) ** 2 + (points[i + 2] - b) ** 2
      if (distance >= least) continue
      least = distance
      best = i / 3
    }
    return this.colors[best]
  })
}
