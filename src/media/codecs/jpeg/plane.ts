/** One channel: the coefficients that are kept of each block, and the samples that they stand for. */
import { COEFFICIENTS, type Component, type Jpeg } from './segments.ts'

export const BLOCK = 8

export interface Plane {
  component: Component
  /** The picture's pixels that one stored sample covers. */
  spanX: number
  spanY: number
  /** Its blocks, with those that only fill up the last units. */
  columns: number
  rows: number
  /** A block becomes `size` by `size` samples, and as many coefficients are kept. */
  size: number
  /** The samples that lie inside the picture. */
  width: number
  height: number
  /** Where each coefficient goes in its block, by its place in the zigzag. -1 if it is not kept. */
  slots: Int8Array
  coefficients: Int16Array
  /** A bit for each coefficient, kept or not, that is no longer 0. A refining scan cannot be read without them. */
  nonZero: Int32Array
}

/** A damaged block can run this far past its last coefficient. */
const OVERRUN = 16

/** The zigzag runs up the even diagonals of a block and down the odd ones. */
function slotsFor(size: number): Int8Array {
  const slots = new Int8Array(COEFFICIENTS + OVERRUN).fill(-1)
  let place = 0
  for (let diagonal = 0; place < COEFFICIENTS; diagonal++) {
    for (let step = 0; step <= diagonal; step++) {
      const x = diagonal % 2 ? diagonal - step : step
      const y = diagonal - x
      if (x < size && y < size) slots[place] = y * size + x
      if (x < BLOCK && y < BLOCK) place++
    }
  }
  return slots
}

export function createPlane(jpeg: Jpeg, component: Component, reduction: number): Plane {
  const across = Math.max(...jpeg.components.map((it) => it.across))
  const down = Math.max(...jpeg.components.map((it) => it.down))
  const spanX = across / component.across
  const spanY = down / component.down
  const columns = Math.ceil(jpeg.width / (BLOCK * across)) * component.across
  const rows = Math.ceil(jpeg.height / (BLOCK * down)) * component.down
  // Colour that is stored smaller is reduced less.
  const size = Math.min(BLOCK, Math.ceil((BLOCK * Math.max(spanX, spanY)) / reduction))
  return {
    ...{ component, spanX, spanY, columns, rows, size },
    width: Math.ceil((jpeg.width * size) / (BLOCK * spanX)),
    height: Math.ceil((jpeg.height * size) / (BLOCK * spanY)),
    slots: slotsFor(size),
    coefficients: new Int16Array(columns * rows * size * size),
    nonZero: new Int32Array(jpeg.progressive ? 2 * columns * rows : 0),
  }
}

/** The cosines of the inverse transform: for each frequency, its weight at each of `size` samples. */
const cosinesFor = (size: number): Float64Array =>
  Float64Array.from({ length: size * size }, (_, i) => {
    const frequency = Math.floor(i / size)
    return Math.cos(((2 * (i % size) + 1) * frequency * Math.PI) / (2 * size)) / (frequency ? 2 : Math.sqrt(8))
  })

const MID_GREY = 128

/** The inverse cosine transform of every block, along its rows and then down. A row is `columns * size` samples. */
export function toSamples({ component, columns, rows, size, slots, coefficients }: Plane): Uint8ClampedArray {
  const area = size * size
  const stride = columns * size
  const samples = new Uint8ClampedArray(stride * rows * size)
  const cosines = cosinesFor(size)
  const steps = new Float64Array(area)
  component.quantization?.forEach((step, place) => {
    if (slots[place] >= 0) steps[slots[place]] = step
  })
  const partial = new Float64Array(area)

  /** Most coefficients are 0, and cost nothing. Gives how many rows there are up to the last that has any other. */
  function transformRows(from: number): number {
    let used = 0
    for (let v = 0; v < size; v++) {
      const row = v * size
      for (let x = 0; x < size; x++) partial[row + x] = 0
      for (let u = 0; u < size; u++) {
        if (coefficients[from + row + u] === 0) continue
        const value = coefficients[from + row + u] * steps[row + u]
        for (let x = 0; x < size; x++) partial[row + x] += value * cosines[u * size + x]
        used = v + 1
      }
    }
    return used
  }

  /** Even frequencies are the same in a row and its mirror image, and odd ones opposite, so one sum gives both. */
  function transformColumns(used: number, to: number): void {
    for (let y = 0; 2 * y < size; y++) {
      for (let x = 0; x < size; x++) {
        let even = MID_GREY
        let odd = 0
        for (let v = 0; v < used; v += 2) even += partial[v * size + x] * cosines[v * size + y]
        for (let v = 1; v < used; v += 2) odd += partial[v * size + x] * cosines[v * size + y]
        samples[to + y * stride + x] = even + odd
        samples[to + (size - 1 - y) * stride + x] = even - odd
      }
    }
  }

  if (size === 1) {
    for (let i = 0; i < samples.length; i++) samples[i] = MID_GREY + (coefficients[i] * steps[0]) / BLOCK
    return samples
  }
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++)
      transformColumns(transformRows((row * columns + column) * area), (row * stride + column) * size)
  }
  return samples
}
