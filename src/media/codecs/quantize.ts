/** Indexed colour, for sixel and GIF. */
import { rgb } from '../../core/color/code.ts'
import { Palette } from '../raster/palette.ts'
import { ColorTable, FULL } from './color-table.ts'
import { quantize } from './gifenc.ts'

/** The index of a pixel that is less than half opaque, and so also the most colours. */
export const CLEAR = FULL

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

/** The side of a square of one colour that counts as a flat area. */
const FLAT = 6

const commonestFirst = (counts: Map<number, number>): number[] =>
  Array.from(counts)
    .sort((a, b) => b[1] - a[1])
    .map(([color]) => color)

/** The colours of flat areas, such as the paper behind a word. Each row of a gradient would outnumber them. */
function flatColors(pixels: Uint32Array, width: number): number[] {
  const areas = new Map<number, number>()
  eachRun(pixels, (color, from, to) => {
    if (to - from < FLAT) return
    for (let up = 1; up < FLAT; up++) if (pixels[from - up * width] !== pixels[from]) return
    areas.set(color, (areas.get(color) ?? 0) + to - from)
  })
  return commonestFirst(areas)
}

/** The colours of a picture as 0xBBGGRR; if there are too many, those that stand best for them. With its `width`, flat areas are kept too. */
export function choosePalette(pixels: Uint32Array, width?: number): { colors: number[]; exact: boolean } {
  const counts = new Map<number, number>()
  eachRun(pixels, (color, from, to) => counts.set(color, (counts.get(color) ?? 0) + to - from))
  if (counts.size <= CLEAR) return { colors: [...counts.keys()], exact: true }
  // Each colour counts once, so that a word of text is not outvoted by a gradient.
  const ranked = commonestFirst(counts)
  const kept = new Set([...ranked.slice(0, KEPT), ...(width ? flatColors(pixels, width).slice(0, KEPT) : [])])
  const size = Math.min(SAMPLE, ranked.length - KEPT)
  const sample = Uint32Array.from(
    { length: size },
    (_, i) => ranked[KEPT + Math.floor((i * (ranked.length - KEPT)) / size)],
  )
  const rest = quantize(new Uint8Array(sample.buffer), CLEAR - kept.size).map(([r, g, b]) => rgb(r, g, b))
  return { colors: [...kept, ...rest], exact: false }
}

/** A picture in its own colours, unless it has too many. */
export function withOwnColors(pixels: Uint32Array): { palette: number[]; indices: Uint8Array } | undefined {
  const signed = new Int32Array(pixels.buffer, pixels.byteOffset, pixels.length)
  const table = new ColorTable()
  const indices = new Uint8Array(pixels.length)
  for (let at = 0, last = 0, index = CLEAR; at < signed.length; at++) {
    if (signed[at] !== last) {
      last = signed[at]
      const isOpaque = last < 0
      index = isOpaque ? table.add(last & 0xffffff) : CLEAR
      if (isOpaque && index === FULL) return undefined
    }
    indices[at] = index
  }
  return { palette: table.colors, indices }
}

export function toIndexed(pixels: Uint32Array, width?: number): { palette: number[]; indices: Uint8Array } {
  const few = withOwnColors(pixels)
  if (few) return few
  const { colors } = choosePalette(pixels, width)
  const places = new Map(colors.map((color, index) => [color, index]))
  const { nearest } = new Palette(colors)
  const indices = new Uint8Array(pixels.length).fill(CLEAR)
  eachRun(pixels, (color, from, to) => {
    const index = places.get(nearest(color)) as number
    for (let at = from; at < to; at++) indices[at] = index
  })
  return { palette: colors, indices }
}
