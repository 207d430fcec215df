/** Indexed colour, for sixel and GIF. */
import * as gifenc from 'gifenc'
import { rgb } from '../color/code.ts'
import { Palette } from '../raster/palette.ts'

// Node sees the CommonJS build, and bundlers the ES one.
const { quantize } = 'quantize' in gifenc ? gifenc : (gifenc as { default: typeof gifenc }).default

/** The index of a pixel that is less than half opaque, and so also the most colours. */
export const CLEAR = 255

/** Calls `visit` for each run of one opaque colour. Pictures of terminals are mostly runs. */
function eachRun(pixels: Uint32Array, visit: (color: number, from: number, to: number) => void): void {
  const signed = new Int32Array(pixels.buffer, pixels.byteOffset, pixels.length)
  for (let from = 0, to = 1; from < signed.length; from = to++) {
    const pixel = signed[from]
    while (to < signed.length && signed[to] === pixel) to++
    if (pixel < 0) visit(pixel & 0xffffff, from, to)
  }
}

/** The commonest colours are kept as they are, since a background that is slightly off shows as a patch. */
const KEPT = 16
/** The quantiser's time grows with the square of the colours that it sees, so it sees at most this many. */
const SAMPLE = 4096

/** The colours of a picture as 0xBBGGRR; if there are too many, those that stand best for them. */
export function choosePalette(pixels: Uint32Array): { colors: number[]; exact: boolean } {
  const counts = new Map<number, number>()
  eachRun(pixels, (color, from, to) => counts.set(color, (counts.get(color) ?? 0) + to - from))
  if (counts.size <= CLEAR) return { colors: [...counts.keys()], exact: true }
  // Each colour counts once, so that a word of text is not outvoted by a gradient.
  const ranked = Array.from(counts)
    .sort((a, b) => b[1] - a[1])
    .map(([color]) => color)
  const size = Math.min(SAMPLE, ranked.length - KEPT)
  const sample = Uint32Array.from(
    { length: size },
    (_, i) => ranked[KEPT + Math.floor((i * (ranked.length - KEPT)) / size)],
  )
  const rest = quantize(new Uint8Array(sample.buffer), CLEAR - KEPT).map(([r, g, b]) => rgb(r, g, b))
  return { colors: [...ranked.slice(0, KEPT), ...rest], exact: false }
}

export function toIndexed(pixels: Uint32Array): { palette: number[]; indices: Uint8Array } {
  const { colors, exact } = choosePalette(pixels)
  const places = new Map(colors.map((color, index) => [color, index]))
  const nearest = exact ? undefined : new Palette(colors).nearest
  const indices = new Uint8Array(pixels.length).fill(CLEAR)
  eachRun(pixels, (color, from, to) => {
    const index = places.get(nearest ? nearest(color) : color) as number
    for (let at = from; at < to; at++) indices[at] = index
  })
  return { palette: colors, indices }
}
