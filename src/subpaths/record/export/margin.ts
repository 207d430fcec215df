/** A gradient or a shadow has more colours than a GIF's frame can hold, and shows bands unless it is dithered. */

import { choosePalette } from '../../../media/codecs/quantize.ts'
import { diffuse } from '../../../media/raster/dither.ts'
import type { Area } from '../../../media/raster/geometry.ts'
import { Palette } from '../../../media/raster/palette.ts'
import type { Bitmap } from '../../../render/pixels/pixels.ts'
import { holds } from './shapes.ts'

/** Error that no colour can make up for would build into blotches, so a little is dropped at each step. */
const CARRIED = 0.85

/** A picture in the colours of one GIF frame. Only what is outside `window` is dithered, so that text stays clean. */
export function withDitheredMargin<T extends Bitmap>(picture: T, window: Area): T {
  const { colors, exact } = choosePalette(picture.pixels, picture.width)
  if (exact) return picture
  const dithered = { ...picture, pixels: picture.pixels.slice() }
  diffuse(dithered, new Palette(colors), CARRIED, { staysClean: (x, y) => holds(window, x, y) })
  return dithered
}
