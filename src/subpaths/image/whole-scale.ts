/** Scaling for pixel art: each pixel is repeated a whole number of times, or every nth is taken. */
import type { Area, Size } from '../../media/raster/geometry.ts'

/** Keeps a quotient that should be whole from being rounded past it. */
const SLACK = 1e-9

/** One of …, 1/3, 1/2, 1, 2, 3, …: the greatest that is no more than `zoom`, the least that is no less, or the nearest. */
const wholeBelow = (zoom: number): number =>
  zoom + SLACK >= 1 ? Math.floor(zoom + SLACK) : 1 / Math.ceil(1 / zoom - SLACK)
const wholeAbove = (zoom: number): number => 1 / wholeBelow(1 / zoom)
const wholeNear = (zoom: number): number => (zoom >= 1 ? Math.round(zoom) : 1 / Math.round(1 / zoom))

/** The whole zooms across and down, into a `box` of pixels that are each `tall` times as tall as wide. */
export function wholeZooms(
  image: Size,
  box: Size,
  tall: number,
  fit: 'contain' | 'cover' | 'stretch',
): [number, number] {
  const [across, down] = [box.width / image.width, box.height / image.height]
  if (fit === 'stretch') return [wholeBelow(across), wholeBelow(down)]
  const [pick, whole] = fit === 'contain' ? [Math.min, wholeBelow] : [Math.max, wholeAbove]
  // Rows have the coarser steps, so they go first, and columns follow to keep the shape.
  const rows = whole(pick(down, across / tall))
  return [pick(wholeNear(rows * tall), whole(across)), rows]
}

/** What shows at those zooms, and its size. It may pass the box by part of one enlarged pixel, which is left to be clipped. */
export function wholeCrop(image: Size, box: Size, [across, down]: [number, number]): Size & { crop: Area } {
  const side = (name: keyof Size, zoom: number) => {
    const step = Math.max(1, Math.round(1 / zoom))
    const repeats = Math.max(1, Math.round(zoom))
    const count = Math.max(1, Math.min(Math.floor(image[name] / step), Math.ceil(box[name] / repeats)))
    const length = Math.min(image[name], count * step)
    return { start: (image[name] - length) >> 1, length, size: count * repeats }
  }
  const [x, y] = [side('width', across), side('height', down)]
  const crop = { x: x.start, y: y.start, width: x.length, height: y.length }
  return { width: x.size, height: y.size, crop }
}
