/** A large PNG at a smaller size. It is inflated and averaged a row at a time, so the whole is never in memory. */
import { Unzlib } from 'fflate'
import { bitsOf, type Layout, pixelReader, unfilter } from './png-pixels.ts'
import { damaged } from './reader.ts'

/** The deflated bytes that are taken at a time. They may inflate to a thousand times as many. */
const PIECE = 8192

/** Inflated data, in pieces of any size. */
function* inflated(data: Uint8Array): Generator<Uint8Array> {
  const pieces: Uint8Array[] = []
  const stream = new Unzlib((piece) => pieces.push(piece))
  for (let at = 0; at < data.length; at += PIECE) {
    try {
      stream.push(data.subarray(at, at + PIECE), at + PIECE >= data.length)
    } catch (error) {
      throw damaged('PNG', (error as Error).message)
    }
    yield* pieces.splice(0)
  }
}

/** The rows of a picture that is not interlaced, unfiltered. Each is valid until the next is asked for. */
function* rowsOf(data: Uint8Array, width: number, height: number, bits: number): Generator<Uint8Array> {
  const size = 1 + Math.ceil((width * bits) / 8)
  let [row, above] = [new Uint8Array(size), new Uint8Array(size)]
  let [filled, y] = [0, 0]
  for (const piece of inflated(data)) {
    for (let at = 0; at < piece.length; ) {
      const part = piece.subarray(at, at + size - filled)
      row.set(part, filled)
      at += part.length
      filled = (filled + part.length) % size
      if (filled > 0) continue
      unfilter(row[0], row.subarray(1), above.subarray(1), Math.ceil(bits / 8))
      yield row.subarray(1)
      if (++y === height) return
      ;[row, above] = [above, row]
    }
  }
  throw damaged('PNG', 'its image data ends early')
}

/** Each pixel is the mean of a square of `shrink` by `shrink`, in which a colour counts as much as it is opaque. */
export function decodeReduced(
  data: Uint8Array,
  width: number,
  height: number,
  layout: Layout,
  shrink: number,
): Uint32Array {
  const read = pixelReader(layout)
  const columns = Math.ceil(width / shrink)
  const pixels = new Uint32Array(columns * Math.ceil(height / shrink))
  /** Red, green, blue and alpha, for each square of the band that is being read. */
  const sums = new Int32Array(4 * columns)

  function addRow(row: Uint8Array): void {
    for (let x = 0; x < width; x++) {
      const pixel = read(row, x)
      const alpha = pixel >>> 24
      const at = 4 * Math.floor(x / shrink)
      sums[at] += (pixel & 255) * alpha
      sums[at + 1] += ((pixel >> 8) & 255) * alpha
      sums[at + 2] += ((pixel >> 16) & 255) * alpha
      sums[at + 3] += alpha
    }
  }

  function endBand(band: number, rows: number): void {
    for (let x = 0; x < columns; x++) {
      const alpha = sums[4 * x + 3]
      let pixel = Math.round(alpha / (rows * Math.min(shrink, width - x * shrink)))
      for (let channel = 2; channel >= 0; channel--)
        pixel = (pixel << 8) | Math.round(sums[4 * x + channel] / (alpha || 1))
      pixels[band * columns + x] = pixel
    }
    sums.fill(0)
  }

  let y = 0
  for (const row of rowsOf(data, width, height, bitsOf(layout))) {
    addRow(row)
    if ((y + 1) % shrink === 0 || y + 1 === height) endBand(Math.floor(y / shrink), (y % shrink) + 1)
    y++
  }
  return pixels
}
