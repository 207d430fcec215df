/** PNG's image data: inflated, unfiltered, and spread over the picture pass by pass. */
import { unzlibSync } from 'fflate'
import { damaged } from './reader.ts'

export interface Layout {
  depth: number
  colorType: number
  interlaced: boolean
  palette?: Uint32Array
  /** The tRNS chunk: an alpha for each palette entry, or the one colour that is clear. */
  transparency?: Uint8Array
}

/** By colour type: grey, RGB, indexed, grey with alpha, RGBA. */
export const DEPTHS: Record<number, number[] | undefined> = {
  0: [1, 2, 4, 8, 16],
  2: [8, 16],
  3: [1, 2, 4, 8],
  4: [8, 16],
  6: [8, 16],
}
const CHANNELS: Record<number, number> = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 }

/** The bits of one pixel. */
export const bitsOf = ({ depth, colorType }: Layout): number => depth * CHANNELS[colorType]

/** The first column and row of each pass, and its steps. */
// biome-ignore format: a table
const ADAM7 = [[0, 0, 8, 8], [4, 0, 8, 8], [0, 4, 4, 8], [2, 0, 4, 4], [0, 2, 2, 4], [1, 0, 2, 2], [0, 1, 1, 2]]

/** Deflate cannot shrink anything further than this. */
const BEST_RATIO = 1032

function paeth(left: number, up: number, corner: number): number {
  const toLeft = Math.abs(up - corner)
  const toUp = Math.abs(left - corner)
  const toCorner = Math.abs(left + up - 2 * corner)
  return toLeft <= toUp && toLeft <= toCorner ? left : toUp <= toCorner ? up : corner
}

/** Undoes a row's filter in place. `step` is the bytes of one pixel. */
export function unfilter(filter: number, row: Uint8Array, above: Uint8Array, step: number): void {
  const { length } = row
  if (filter > 4) throw damaged('PNG', `a row has filter ${filter}`)
  if (filter === 1) for (let i = step; i < length; i++) row[i] += row[i - step]
  if (filter === 2) for (let i = 0; i < length; i++) row[i] += above[i]
  if (filter >= 3) for (let i = 0; i < step; i++) row[i] += filter === 3 ? above[i] >> 1 : above[i]
  if (filter === 3) for (let i = step; i < length; i++) row[i] += (row[i - step] + above[i]) >> 1
  if (filter === 4) for (let i = step; i < length; i++) row[i] += paeth(row[i - step], above[i], above[i - step])
}

/** A function from a row and a column to a pixel. */
export function pixelReader({
  depth,
  colorType,
  palette,
  transparency,
}: Layout): (row: Uint8Array, x: number) => number {
  const channels = CHANNELS[colorType]
  if (depth === 8 && channels >= 3 && !transparency) {
    return (row, x) => {
      const at = x * channels
      return row[at] | (row[at + 1] << 8) | (row[at + 2] << 16) | ((channels === 4 ? row[at + 3] : 255) << 24)
    }
  }
  const max = 2 ** depth - 1
  const sample = (row: Uint8Array, n: number): number =>
    depth === 16
      ? (row[2 * n] << 8) | row[2 * n + 1]
      : (row[(n * depth) >>> 3] >> (8 - depth - ((n * depth) & 7))) & max
  if (colorType === 3) {
    const colors = (palette as Uint32Array).map((color, i) => (color & 0xffffff) | ((transparency?.[i] ?? 255) << 24))
    return (row, x) => colors[sample(row, x)]
  }
  const byte = (value: number): number => Math.round((value * 255) / max)
  const step = channels >= 3 ? 1 : 0
  const key = [0, 1, 2].map((i) =>
    transparency ? (transparency[2 * i * step] << 8) | transparency[2 * i * step + 1] : -1,
  )
  return (row, x) => {
    const at = x * channels
    const r = sample(row, at)
    const g = sample(row, at + step)
    const b = sample(row, at + 2 * step)
    const alpha =
      channels % 2 === 0 ? byte(sample(row, at + channels - 1)) : r === key[0] && g === key[1] && b === key[2] ? 0 : 255
    return byte(r) | (byte(g) << 8) | (byte(b) << 16) | (alpha << 24)
  }
}

function inflate(data: Uint8Array, size: number): Uint8Array {
  let raw: Uint8Array | undefined
  try {
    // The size is known, so data that inflates to more than it should cannot take more memory.
    if (data.length * BEST_RATIO >= size) raw = unzlibSync(data, { out: new Uint8Array(size) })
  } catch (error) {
    throw damaged('PNG', (error as Error).message)
  }
  if (!raw || raw.length < size) throw damaged('PNG', 'its image data ends early')
  return raw
}

export function decodePixels(data: Uint8Array, width: number, height: number, layout: Layout): Uint32Array {
  const bits = bitsOf(layout)
  const passes = (layout.interlaced ? ADAM7 : [[0, 0, 1, 1]]).map(([left, top, across, down]) => {
    const columns = Math.ceil((width - left) / across)
    return {
      left,
      top,
      across,
      down,
      columns,
      rows: columns > 0 ? Math.ceil((height - top) / down) : 0,
      stride: Math.ceil((columns * bits) / 8),
    }
  })
  const raw = inflate(
    data,
    passes.reduce((sum, { rows, stride }) => sum + rows * (1 + stride), 0),
  )
  const read = pixelReader(layout)
  const pixels = new Uint32Array(width * height)
  let at = 0
  for (const { left, top, across, down, columns, rows, stride } of passes) {
    let above: Uint8Array = new Uint8Array(stride)
    for (let y = 0; y < rows; y++, at += 1 + stride) {
      const row = raw.subarray(at + 1, at + 1 + stride)
      unfilter(raw[at], row, above, Math.ceil(bits / 8))
      const start = (top + y * down) * width + left
      for (let x = 0; x < columns; x++) pixels[start + x * across] = read(row, x)
      above = row
    }
  }
  return pixels
}
