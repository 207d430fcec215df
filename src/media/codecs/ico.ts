/** Icons and cursors. A file holds one picture in several sizes and depths, and the best of them is shown. */
import { type Dib, readDib, readPixels } from './dib.ts'
import { cutOff, latin1, type OpenImage, Reader, still } from './reader.ts'

/** A side of this many pixels or more is listed as 0. */
const LARGEST_SIDE = 256
const PNG_DEPTH = 32
const OFFSET_OF_DEPTH = 14

interface Entry {
  area: number
  depth: number
  isPng: boolean
  /** The size that the list gives. Some writers get it wrong, so a picture may run on past it. */
  size: number
  data: Uint8Array
}

function readEntry(file: Reader): Entry {
  const [width, height, , size, start] = [1, 1, 6, 4, 4].map((length) => file.little(length))
  const data = file.bytes.subarray(start)
  const isPng = latin1(data, 1, 3) === 'PNG'
  // The list's own depth is often 0, and in a cursor its place holds the hot spot.
  const depth = isPng ? PNG_DEPTH : new Reader('ICO', data, OFFSET_OF_DEPTH).little(2)
  return { area: (width || LARGEST_SIDE) * (height || LARGEST_SIDE), depth, isPng, size, data }
}

/** After the colours comes a mask of one bit a pixel, set where it is clear. Alpha takes its place. */
function decode(file: Reader, dib: Dib, size: number): Uint32Array {
  const { pixels, hasAlpha } = readPixels(file, dib)
  if (hasAlpha || file.at >= size) return pixels
  const mask = readPixels(file, { ...dib, depth: 1, compression: 'none', palette: Uint32Array.of(0, 1) }).pixels
  return pixels.map((pixel, i) => (mask[i] ? 0 : pixel))
}

export async function open(bytes: Uint8Array): Promise<OpenImage> {
  const file = new Reader('ICO', bytes, 4)
  const entries = Array.from({ length: file.little(2) }, () => readEntry(file))
  const [{ data, size, isPng }] = entries.sort((a, b) => b.area - a.area || b.depth - a.depth)
  if (size > data.length) throw cutOff('ICO')
  if (isPng) return (await import('./png.ts')).open(data)
  const header = new Reader('ICO', data)
  const stored = readDib(header)
  // The stored height counts the mask's rows too.
  const dib = { ...stored, height: Math.floor(stored.height / 2) }
  return still(dib.width, dib.height, () => decode(new Reader('ICO', data, header.at), dib, size))
}
