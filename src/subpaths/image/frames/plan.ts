/** From options to a plan for turning each frame of a picture that changes into real pixels. */
import { withOwnColors } from '../../../media/codecs/quantize.ts'
import type { OpenImage } from '../../../media/codecs/reader.ts'
import { sameSize } from '../../../media/raster/areas.ts'
import { Enlarged } from '../../../media/raster/enlarged.ts'
import type { Area, Size } from '../../../media/raster/geometry.ts'
import type { Bitmap } from '../../../render/pixels/pixels.ts'
import type { Layout } from '../layout.ts'
import { type Picture, type PictureOptions, pixelPicture, sixelDitherer } from '../picture.ts'
import type { Display } from '../target.ts'
import type { Placed } from './placed.ts'

/** A terminal's filter skips pixels when it shrinks a picture by more than this, so such a one is shrunk here. */
const MOST_SHRINKING = 2
/** How far a picture may be bent to fill whole cells. One that would be bent further gets a clear margin. */
const MOST_BENDING = 0.03

export interface FramePlan extends Picture<Bitmap> {
  /** What `convert` gave, in its cells. It is converted before it grows, which is quicker, and less to keep. */
  place(bitmap: Bitmap): Placed
}

export interface Arrangement {
  /** The cells that the picture is centred in. Without them it starts in the first. */
  readonly within?: Size
  /** The terminal scales it. */
  readonly smooth?: boolean
  /** Nobody will write to the pixels that are given, so they need no copy. */
  readonly keepsPixels?: boolean
}

/** A layout for the whole pixels that show of an image, which are no more than `most`. */
function ownPixels(layout: Layout, most: Size): Layout {
  const side = (start: number, length: number): [number, number] => [
    Math.floor(start + 0.5),
    Math.max(1, Math.floor(start + length + 0.5) - Math.floor(start + 0.5)),
  ]
  const [x, width] = side(layout.crop.x, layout.crop.width)
  const [y, height] = side(layout.crop.y, layout.crop.height)
  const crop = { x, y, width, height }
  return { ...layout, crop, width: Math.min(width, most.width), height: Math.min(height, most.height) }
}

/** The cells that a picture takes, the size of the bitmap that fills them, and where the picture lies in that. */
interface Geometry {
  readonly cells: Area
  readonly size: Size
  readonly area: Area
}

/** One of our pixels to each of the terminal's. */
function sharpGeometry({ width, height }: Layout, cell: Size, within: Size | undefined): Geometry {
  const side = (name: keyof Size, length: number) => {
    const start = within ? Math.max(0, (within[name] * cell[name] - length) >> 1) : 0
    const offset = start % cell[name]
    return { first: Math.floor(start / cell[name]), count: Math.ceil((offset + length) / cell[name]), offset }
  }
  const [across, down] = [side('width', width), side('height', height)]
  return {
    cells: { x: across.first, y: down.first, width: across.count, height: down.count },
    size: { width: across.count * cell.width, height: down.count * cell.height },
    area: { x: across.offset, y: down.offset, width, height },
  }
}

/** The terminal stretches the picture's `own` pixels over whole cells. */
function smoothGeometry(layout: Layout, own: Size, cell: Size, within: Size | undefined): Geometry {
  const exact = { width: layout.width / cell.width, height: layout.height / cell.height }
  const [columns, rows] = [exact.width, exact.height].map((count) => Math.max(1, Math.round(count)))
  const fills = Math.abs((columns * exact.height) / (rows * exact.width) - 1) <= MOST_BENDING
  const [width, height] = fills ? [columns, rows] : [layout.columns, layout.rows]
  const size = {
    width: fills ? own.width : Math.round((own.width * width) / exact.width),
    height: fills ? own.height : Math.round((own.height * height) / exact.height),
  }
  const centred = (inner: Size, outer: Size = inner): Area => ({
    x: (outer.width - inner.width) >> 1,
    y: (outer.height - inner.height) >> 1,
    width: inner.width,
    height: inner.height,
  })
  return { cells: centred({ width, height }, within), size, area: centred(own, size) }
}

export function planFrames(
  image: OpenImage,
  layout: Layout,
  display: Display,
  options: PictureOptions,
  { within, smooth, keepsPixels }: Arrangement = {},
): FramePlan {
  const { protocol, cell, largest } = display
  const most = (name: keyof Size): number =>
    smooth && layout.crop[name] <= Math.min(MOST_SHRINKING * layout[name], largest[name] / 2) ? Infinity : layout[name]
  const own = ownPixels(layout, { width: most('width'), height: most('height') })
  const { cells, size, area } = smooth ? smoothGeometry(layout, own, cell, within) : sharpGeometry(layout, cell, within)
  const { frames, convert } = pixelPicture(image, own, protocol !== 'sixel', options)
  // A frame with too many colours for sixel gets a fixed palette, so that still areas stay still.
  const reduce = protocol === 'sixel' ? sixelDitherer(image, options) : undefined
  const isWhole = sameSize(own, image) && sameSize(own.crop, image)
  const isRecolored = protocol === 'sixel' || (options.background ?? options.palette) !== undefined
  const isAsGiven = keepsPixels && isWhole && !isRecolored
  return {
    layout,
    frames,
    convert(pixels) {
      if (isAsGiven) return { pixels, width: own.width, height: own.height }
      const bitmap = convert(pixels)
      if (reduce && !withOwnColors(bitmap.pixels)) reduce(bitmap)
      return bitmap
    },
    place(converted) {
      const bitmap = new Enlarged(converted, size, area)
      return { ...cells, bitmap, source: bitmap, display }
    },
  }
}
