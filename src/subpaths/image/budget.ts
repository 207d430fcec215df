/** Keeps the work for a picture within bounds, however large a terminal says that its window and its cells are. */
import type { Sink } from '../../core/output/sink.ts'
import type { Size } from '../../media/raster/geometry.ts'
import { MAX_PIXELS } from './layout.ts'

/** A remote terminal sets a limit of its own, since one server draws for many clients. */
const limitOf = (sink: Sink): number | undefined => (sink as { mostPixels?: number }).mostPixels

/** The largest picture to send by itself, to a terminal that says it takes `largest`. */
export function largestAllowed(sink: Sink, largest: Size): Size {
  const side = Math.floor(Math.sqrt(limitOf(sink) ?? Infinity))
  return { width: Math.min(largest.width, side), height: Math.min(largest.height, side) }
}

/** The pixels to send for each cell of a frame. It is `cell` itself, unless so many `cells` would have too many. */
export function affordableCell(sink: Sink, cell: Size, cells: number): Size {
  const scale = Math.sqrt((limitOf(sink) ?? MAX_PIXELS) / (cells * cell.width * cell.height))
  if (scale >= 1) return cell
  const width = Math.max(1, Math.floor(cell.width * scale))
  // The height follows the rounded width, to keep the cell's shape.
  return { width, height: Math.max(1, Math.floor(cell.height * Math.min(scale, width / cell.width))) }
}
