import { intersection, sameSize } from '../../../media/raster/areas.ts'
import type { Enlarged } from '../../../media/raster/enlarged.ts'
import type { Area, Size } from '../../../media/raster/geometry.ts'
import type { Display } from '../target.ts'

/** Real pixels in a frame: a bitmap, and the cells that it is stretched over. */
export interface Placed extends Area {
  readonly bitmap: Enlarged
  /** The bitmap before any of it was cut off or covered. It tells a picture that has only moved. */
  readonly source: Enlarged
  readonly display: Display
}

/** The pixels of a picture that lie in some of its cells: to the nearest pixel, and at least one. */
export function pixelsIn({ bitmap, x, y, width, height }: Area & { bitmap: Size }, cells: Area): Area {
  const edge = (cell: number, count: number, size: number): number => Math.round((cell * size) / count)
  const left = Math.min(edge(cells.x - x, width, bitmap.width), bitmap.width - 1)
  const top = Math.min(edge(cells.y - y, height, bitmap.height), bitmap.height - 1)
  const right = edge(cells.x + cells.width - x, width, bitmap.width)
  const bottom = edge(cells.y + cells.height - y, height, bitmap.height)
  return { x: left, y: top, width: Math.max(1, right - left), height: Math.max(1, bottom - top) }
}

export const cellAt = (x: number, y: number): Area => ({ x, y, width: 1, height: 1 })

/** The part of a picture that lies in `bounds`, if any does. */
export function clipTo(picture: Placed, bounds: Area): Placed | undefined {
  const cells = intersection(picture, bounds)
  if (!cells) return undefined
  if (sameSize(cells, picture)) return picture
  return { ...picture, ...cells, bitmap: picture.bitmap.crop(pixelsIn(picture, cells)) }
}
