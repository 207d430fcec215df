/** How large a picture comes out, and which part of it shows. */

import { between, oneOf } from '../../core/check.ts'
import type { Area, Size } from '../../media/raster/geometry.ts'
import { wholeCrop, wholeZooms } from './whole-scale.ts'

export const FITS = ['contain', 'cover', 'stretch', 'none'] as const

export interface SizeOptions {
  /** In columns. Alone, it sets the height too. With neither, the picture is shrunk to fit the terminal. */
  width?: number | undefined
  /** In rows. Alone, it sets the width too. */
  height?: number | undefined
  /** `contain` by default. Naming one also lets a small picture grow to the terminal's size. */
  fit?: (typeof FITS)[number] | undefined
}

export interface Layout extends Size {
  columns: number
  rows: number
  /** The part of the image that shows. Its edges may fall inside pixels. */
  crop: Area
}

export const MAX_PIXELS = 1 << 24

/** A cell's height over its width, unless better is known. */
export const CELL_ASPECT = 2

export interface LayoutOptions extends SizeOptions {
  /** A picture that keeps its own size and does not fit shows its middle, rather than its top left. */
  centres?: boolean | undefined
  /** The most pixels each way. A larger picture is shrunk. */
  largest?: Size | undefined
  /** Each pixel is repeated a whole number of times, or every nth is taken. */
  wholeScale?: boolean | undefined
}

const inCells = (picture: Omit<Layout, 'columns' | 'rows'>, cell: Size): Layout => ({
  ...picture,
  columns: Math.ceil(picture.width / cell.width),
  rows: Math.ceil(picture.height / cell.height),
})

/** `cell` is the pixels that one cell shows, `aspect` its shape on screen, and `screen` the cells that there is room for. */
export function layOut(image: Size, cell: Size, aspect: number, screen: Size, options: LayoutOptions): Layout {
  const fit = oneOf('fit', options.fit ?? 'contain', FITS)
  const asked = (name: keyof Size): number =>
    options[name] === undefined ? Infinity : Math.floor(between(name, options[name], 1))
  const unsized = options.width === undefined && options.height === undefined
  const box = unsized ? screen : { width: asked('width'), height: asked('height') }
  const crop = { x: 0, y: 0, width: image.width, height: image.height }
  let columns = box.width
  let rows = box.height

  // In whole cells, since a picture may be filled out to them.
  const most = (name: keyof Size): number => Math.max(1, Math.floor((options.largest?.[name] ?? Infinity) / cell[name]))

  if (options.wholeScale) {
    const pixels = {
      width: Math.min(columns, most('width')) * cell.width,
      height: Math.min(rows, most('height')) * cell.height,
    }
    const tall = (aspect * cell.width) / cell.height
    const whole = wholeCrop(image, pixels, fit === 'none' ? [1, 1] : wholeZooms(image, pixels, tall, fit))
    return inCells(whole, cell)
  }

  if (fit === 'none') {
    crop.width = Math.min(image.width, columns * cell.width)
    crop.height = Math.min(image.height, rows * cell.height)
    if (options.centres) [crop.x, crop.y] = [(image.width - crop.width) >> 1, (image.height - crop.height) >> 1]
    columns = crop.width / cell.width
    rows = crop.height / cell.height
  } else {
    // Columns for each pixel of the image, if it were to fill the box's width, or its height.
    const zooms = [columns / image.width, (aspect * rows) / image.height]
    if (fit === 'contain' || zooms.includes(Infinity)) {
      const zoom = Math.min(...zooms, unsized && !options.fit ? 1 / cell.width : Infinity)
      columns = image.width * zoom
      rows = (image.height * zoom) / aspect
    } else if (fit === 'cover') {
      crop.width = Math.min(image.width, columns / Math.max(...zooms))
      crop.height = Math.min(image.height, (aspect * rows) / Math.max(...zooms))
      crop.x = (image.width - crop.width) / 2
      crop.y = (image.height - crop.height) / 2
    }
  }

  const shrink = Math.min(1, most('width') / columns, most('height') / rows)
  columns *= shrink
  rows *= shrink

  // A cell of several pixels across has only two colours, and a clear edge would use up one. So it is filled.
  const step = cell.width === 2 && fit !== 'none' ? cell : { width: 1, height: 1 }
  const width = Math.max(1, Math.round((columns * cell.width) / step.width)) * step.width
  const height = Math.max(1, Math.round((rows * cell.height) / step.height)) * step.height
  if (width * height > MAX_PIXELS)
    throw new RangeError(`the picture would be ${width}x${height} pixels, over the limit of ${MAX_PIXELS}`)
  return inCells({ width, height, crop }, cell)
}
