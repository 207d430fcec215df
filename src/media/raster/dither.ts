/** Bringing a picture down to a palette. Alpha is left as it is. */
import { rgb } from '../../core/color/code.ts'
import type { Bitmap } from '../../render/pixels/pixels.ts'
import { cached, type Palette } from './palette.ts'

export const DITHERS = ['none', 'bayer2', 'bayer4', 'bayer8', 'floyd-steinberg'] as const
export type Dither = (typeof DITHERS)[number]

const ALPHA = 0xff000000
const channelsOf = (color: number): number[] => [color & 255, (color >> 8) & 255, (color >> 16) & 255]

/** The threshold in 0..1 of a Bayer matrix with `bits` bits of each coordinate. */
function threshold(x: number, y: number, bits: number): number {
  let rank = 0
  for (let bit = 0; bit < bits; bit++) rank = (rank << 2) | ((((x ^ y) >> bit) & 1) << 1) | ((y >> bit) & 1)
  return (rank + 0.5) / 4 ** bits
}

/** Two far-apart colours may mix to the right one and still look like noise, so their distance counts against them. */
const CONTRAST_PENALTY = 0.05

/** The nearest colour, the partner that mixes best with it, and the share of that. A colour of the palette needs no mix. */
function mixFor(
  color: number,
  palette: Palette,
  partners: readonly number[],
): { near: number; far: number; share: number } {
  const near = palette.nearest(color)
  const [r, g, b] = channelsOf(near)
  const [x, y, z] = [(color & 255) - r, ((color >> 8) & 255) - g, (color >> 16) - b]
  const mix = { near, far: near, share: 0 }
  let best = 0
  for (const far of partners) {
    const dx = (far & 255) - r
    const dy = ((far >> 8) & 255) - g
    const dz = (far >> 16) - b
    const length = dx * dx + dy * dy + dz * dz
    const along = x * dx + y * dy + z * dz
    const share = Math.min(1, along / length)
    const gain = share * (2 * along - share * length - CONTRAST_PENALTY * (1 - share) * length)
    if (!(share > 0 && gain > best)) continue
    best = gain
    Object.assign(mix, { far, share })
  }
  return mix
}

/** Which colours take their nearest entry of a palette, unmixed. */
type StaysClean = (color: number) => boolean

/** Of the terminal's 256 colours, the darkest that have any tint have a channel this bright. */
const FIRST_CUBE_STEP = 95

/**
 * A dark colour whose tint would take fewer than one pixel in four of the 256 colours. Those few would show as bright
 * specks on a background such as #0d1117, and the greys there are close enough to need no mixing.
 */
export function isDarkGrey(color: number): boolean {
  const [r, g, b] = channelsOf(color)
  const most = Math.max(r, g, b)
  return most < FIRST_CUBE_STEP && most - Math.min(r, g, b) < FIRST_CUBE_STEP / 4
}

/** A pixel's result depends only on its colour and place, so what is still in an animation stays still. */
function ordered(palette: Palette, bits: number, strength: number, staysClean?: StaysClean): (bitmap: Bitmap) => void {
  const mixOf = cached((color) => mixFor(color, palette, staysClean?.(color) ? [] : palette.colors))
  return ({ pixels, width }) => {
    for (let i = 0; i < pixels.length; i++) {
      const { near, far, share } = mixOf(pixels[i] & 0xffffff)
      pixels[i] = (pixels[i] & ALPHA) | (share * strength > threshold(i % width, (i / width) | 0, bits) ? far : near)
    }
  }
}

/** Six levels of each channel. */
const CUBE_STEP = 51

/** An ordered dither to 216 evenly spaced colours. It searches no palette, so it is quick enough for video. */
export function cubeDitherer(dither: Dither, strength: number): (bitmap: Bitmap) => void {
  const bits = DITHERS.indexOf(dither)
  const side = 1 << bits
  const offsets = Float64Array.from(
    { length: side * side },
    (_, i) => 0.5 + (threshold(i % side, i >> bits, bits) - 0.5) * strength,
  )
  const snap = (channel: number, offset: number): number => (((channel & 255) / CUBE_STEP + offset) | 0) * CUBE_STEP
  return ({ pixels, width, height }) => {
    for (let y = 0, i = 0; y < height; y++) {
      for (let x = 0; x < width; x++, i++) {
        const pixel = pixels[i] | 0
        const offset = offsets[(y % side) * side + (x % side)]
        pixels[i] = (pixel & ALPHA) | rgb(snap(pixel, offset), snap(pixel >> 8, offset), snap(pixel >> 16, offset))
      }
    }
  }
}

/**
 * Floyd-Steinberg. With `serpentine` it goes there and back along alternate rows, so that the error does not drift to
 * one side. A pixel that `staysClean` only takes its nearest colour.
 */
export function diffuse(
  { pixels, width, height }: Bitmap,
  palette: Palette,
  strength: number,
  { serpentine, staysClean }: { serpentine?: boolean | undefined; staysClean?(x: number, y: number): boolean },
): void {
  // A row of errors has a spare pixel at each end.
  let errors = new Float32Array(3 * (width + 2))
  for (let y = 0; y < height; y++) {
    const below = new Float32Array(errors.length)
    const step = serpentine && y % 2 ? -1 : 1
    for (let x = step < 0 ? width - 1 : 0; x >= 0 && x < width; x += step) {
      const pixel = pixels[y * width + x]
      if (staysClean?.(x, y)) {
        pixels[y * width + x] = (pixel & ALPHA) | palette.nearest(pixel & 0xffffff)
        continue
      }
      const at = 3 * (x + 1)
      const [r, g, b] = channelsOf(pixel).map((value, c) =>
        Math.max(0, Math.min(255, Math.round(value + errors[at + c]))),
      )
      const color = palette.nearest(rgb(r, g, b))
      pixels[y * width + x] = (pixel & ALPHA) | color
      // A pixel that is not shown has no error to pass on.
      for (let c = 0; c < 3 && pixel >>> 24 >= 128; c++) {
        const sixteenth = (([r, g, b][c] - ((color >> (8 * c)) & 255)) * strength) / 16
        errors[at + 3 * step + c] += 7 * sixteenth
        below[at - 3 * step + c] += 3 * sixteenth
        below[at + c] += 5 * sixteenth
        below[at + 3 * step + c] += sixteenth
      }
    }
    errors = below
  }
}

/** A function that dithers a bitmap in place. */
export function ditherer(
  palette: Palette,
  dither: Dither,
  strength: number,
  staysClean?: StaysClean,
): (bitmap: Bitmap) => void {
  if (dither === 'floyd-steinberg') {
    return (bitmap) => {
      const isClean = (x: number, y: number): boolean => staysClean?.(bitmap.pixels[y * bitmap.width + x]) === true
      diffuse(bitmap, palette, strength, { serpentine: true, staysClean: isClean })
    }
  }
  if (dither !== 'none') return ordered(palette, DITHERS.indexOf(dither), strength, staysClean)
  return ({ pixels }) => pixels.set(pixels.map((pixel) => (pixel & ALPHA) | palette.nearest(pixel & 0xffffff)))
}
