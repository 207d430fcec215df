/** Which way up a camera was held. */
import { Reader } from '../reader.ts'

/** EXIF's orientation, 1 to 8, from a TIFF block. Damage there is no reason to refuse the picture. */
export function readOrientation(tiff: Uint8Array): number {
  const file = new Reader('EXIF', tiff, 4)
  const read = (size: number): number => (tiff[0] === 0x49 ? file.little(size) : file.big(size))
  try {
    file.at = read(4)
    for (let entries = read(2); entries > 0; entries--) {
      const [tag, , , value] = [2, 2, 4, 2, 2].map(read)
      if (tag === 0x112 && value >= 1 && value <= 8) return value
    }
  } catch {}
  return 1
}

const MIRRORS_X = [2, 3, 7, 8]
const MIRRORS_Y = [3, 4, 6, 7]

/** How much of an excess at the stored picture's right and bottom comes to lie at its left and top, once upright. */
export function uprightExcess(right: number, bottom: number, orientation: number): { x: number; y: number } {
  const x = MIRRORS_X.includes(orientation) ? right : 0
  const y = MIRRORS_Y.includes(orientation) ? bottom : 0
  return orientation > 4 ? { x: y, y: x } : { x, y }
}

/** Turns and mirrors stored pixels so that they are upright. From 5 up, rows and columns change places. */
export function upright(pixels: Uint32Array, width: number, height: number, orientation: number): Uint32Array {
  if (orientation === 1) return pixels
  const result = new Uint32Array(pixels.length)
  const mirrorX = MIRRORS_X.includes(orientation)
  const mirrorY = MIRRORS_Y.includes(orientation)
  for (let y = 0; y < height; y++) {
    const v = mirrorY ? height - 1 - y : y
    for (let x = 0; x < width; x++) {
      const u = mirrorX ? width - 1 - x : x
      result[orientation > 4 ? u * height + v : v * width + u] = pixels[y * width + x]
    }
  }
  return result
}
