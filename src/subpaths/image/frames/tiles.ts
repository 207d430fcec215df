/**
 * To change any part of an image, kitty copies all of it three times. So a large picture is sent as a grid of images, and
 * a moving sprite costs only the tiles that it is in. Each also fits the processor's cache, on both sides.
 */
import { clipTo, type Placed } from './placed.ts'

/** Tiles along each side. */
const SIDE = 4
/** Below this many pixels the commands and files cost more than they save. */
const FEWEST = 1 << 19
/** The files of a larger picture may not all lie unread at once. */
const MOST = 1 << 23

const pixelCount = ({ bitmap }: Placed): number => bitmap.width * bitmap.height

function tilesOf(picture: Placed): Placed[] {
  const { bitmap, display, x, y, width, height } = picture
  const { cell, patches } = display
  const count = pixelCount(picture)
  // Tiles that the terminal scales would show seams.
  const isExact =
    cell.known === 'both sides' && bitmap.width === width * cell.width && bitmap.height === height * cell.height
  if (!patches || !isExact || count < FEWEST || count > MOST) return [picture]
  const tile = { width: Math.ceil(width / SIDE), height: Math.ceil(height / SIDE) }
  return Array.from({ length: SIDE * SIDE }, (_, i) => {
    const corner = { x: x + (i % SIDE) * tile.width, y: y + Math.floor(i / SIDE) * tile.height }
    return clipTo(picture, { ...corner, ...tile }) ?? []
  }).flat()
}

/** Only the largest picture of a frame is cut up, since the files that may lie unread are few. */
export function inTiles(pictures: readonly Placed[]): Placed[] {
  const most = Math.max(...pictures.map(pixelCount))
  const largest = pictures.find((picture) => pixelCount(picture) === most)
  return pictures.flatMap((picture) => (picture === largest ? tilesOf(picture) : picture))
}
