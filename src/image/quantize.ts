/** Indexed colour, for sixel and GIF. */
import * as gifenc from 'gifenc'
import { rgb } from '../color/code.ts'

// Node sees the CommonJS build, and bundlers the ES one.
const { quantize, applyPalette } = 'quantize' in gifenc ? gifenc : (gifenc as { default: typeof gifenc }).default

export interface Indexed {
  /** 0xBBGGRR. */
  palette: number[]
  /** For each pixel. One that is less than half opaque gets `CLEAR`. */
  indices: Uint8Array
}

export const CLEAR = 255

/** Exact, if there are few enough colours. */
function listColors(pixels: Uint32Array): Indexed | undefined {
  const known = new Map<number, number>()
  const indices = new Uint8Array(pixels.length)
  let last = 0
  let index = CLEAR
  for (let i = 0; i < pixels.length; i++) {
    const pixel = pixels[i] | 0
    if (pixel !== last) {
      last = pixel
      if (pixel < 0 && !known.has(pixel & 0xffffff)) known.set(pixel & 0xffffff, known.size)
      if (known.size > CLEAR) return undefined
      index = pixel < 0 ? (known.get(pixel & 0xffffff) as number) : CLEAR
    }
    indices[i] = index
  }
  return { palette: [...known.keys()], indices }
}

/** The quantiser's time grows with the square of the colours that it sees, so it sees a sample. */
const SAMPLE = 4096

export function toIndexed(pixels: Uint32Array): Indexed {
  const exact = listColors(pixels)
  if (exact) return exact
  const opaque = pixels.filter((pixel) => pixel >>> 24 >= 128)
  // The golden ratio spreads the samples evenly without falling into step with the rows.
  const sample = Uint32Array.from(
    { length: SAMPLE },
    (_, i) => opaque[Math.floor(((i * 0.6180339887) % 1) * opaque.length)],
  )
  const colors = quantize(new Uint8Array(sample.buffer), CLEAR)
  const indices = applyPalette(new Uint8Array(pixels.slice().buffer), colors)
  for (let i = 0; i < pixels.length; i++) if (pixels[i] >>> 24 < 128) indices[i] = CLEAR
  return { palette: colors.map(([r, g, b]) => rgb(r, g, b)), indices }
}
