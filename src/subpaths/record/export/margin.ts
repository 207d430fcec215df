/** A gradient or a shadow has more colours than a GIF's frame can hold, and shows bands unless it is dithered. */

import { rgb } from '../../../core/color/code.ts'
import { choosePalette } from '../../../media/codecs/quantize.ts'
import { Palette } from '../../../media/raster/palette.ts'
import type { Bitmap } from '../../../render/pixels/pixels.ts'
import type { Area } from './screen.ts'
import { OPAQUE } from './shapes.ts'

const CHANNELS = 3
/** Floyd and Steinberg's shares of a pixel's error. */
const SHARE = { right: 7 / 16, belowLeft: 3 / 16, below: 5 / 16, belowRight: 1 / 16 }
/** Error that no colour can make up for would build into blotches, so a little is dropped at each step. */
const CARRIED = 0.85

const level = (value: number): number => Math.max(0, Math.min(255, Math.round(value)))

/** A picture in the colours of one GIF frame. Only what is outside `window` is dithered, so that text stays clean. */
export function withDitheredMargin<T extends Bitmap>(picture: T, window: Area): T {
  const { width, height } = picture
  const { colors, exact } = choosePalette(picture.pixels, width)
  if (exact) return picture
  const { nearest } = new Palette(colors)
  const pixels = picture.pixels.slice()
  // A row of errors has a spare pixel at each end.
  let errors = new Float32Array(CHANNELS * (width + 2))
  for (let y = 0; y < height; y++) {
    const below = new Float32Array(errors.length)
    const crossesWindow = y >= window.y && y < window.y + window.height
    for (let x = 0; x < width; x++) {
      const pixel = pixels[y * width + x]
      if (pixel >>> 31 === 0) continue
      if (crossesWindow && x >= window.x && x < window.x + window.width) {
        pixels[y * width + x] = nearest(pixel & 0xffffff) | OPAQUE
        continue
      }
      const at = CHANNELS * (x + 1)
      const wanted = [0, 1, 2].map((i) => level(((pixel >> (8 * i)) & 255) + errors[at + i]))
      const color = nearest(rgb(wanted[0], wanted[1], wanted[2]))
      pixels[y * width + x] = color | OPAQUE
      for (let i = 0; i < CHANNELS; i++) {
        const error = CARRIED * (wanted[i] - ((color >> (8 * i)) & 255))
        errors[at + CHANNELS + i] += error * SHARE.right
        below[at - CHANNELS + i] += error * SHARE.belowLeft
        below[at + i] += error * SHARE.below
        below[at + CHANNELS + i] += error * SHARE.belowRight
      }
    }
    errors = below
  }
  return { ...picture, pixels }
}
