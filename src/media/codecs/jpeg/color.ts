/** Brings the channels to one size, and turns them into pixels. */
import { BLOCK, type Plane, toSamples } from './plane.ts'
import type { ColorModel } from './segments.ts'

type Row = Uint8ClampedArray

/** Weights are whole numbers, in this many bits. */
const WEIGHT_BITS = 8
const WHOLE = 1 << WEIGHT_BITS

/** For each of `count` pixels, where its centre lies among `length` samples, in weights. */
const positions = (count: number, step: number, length: number): Int32Array =>
  Int32Array.from({ length: count }, (_, i) => WHOLE * Math.max(0, Math.min(length - 1, (i + 0.5) * step - 0.5)))

/** A function that gives a channel's samples for a row of the picture, interpolated if it has another size. */
function rowReader(plane: Plane, width: number, height: number, shrink: number): (y: number) => Row {
  const samples = toSamples(plane)
  const stride = plane.columns * plane.size
  const stepX = (shrink * plane.size) / (BLOCK * plane.spanX)
  const stepY = (shrink * plane.size) / (BLOCK * plane.spanY)
  if (stepX === 1 && stepY === 1) return (y) => samples.subarray(y * stride)

  const columns = positions(width, stepX, plane.width)
  const rows = positions(height, stepY, plane.height)
  const between = new Int32Array(plane.width + 1)
  const row = new Uint8ClampedArray(width)
  return (y) => {
    const lower = rows[y] % WHOLE
    const above = (rows[y] >> WEIGHT_BITS) * stride
    const below = lower > 0 ? above + stride : above
    for (let x = 0; x < plane.width; x++) between[x] = samples[above + x] * (WHOLE - lower) + samples[below + x] * lower
    for (let x = 0; x < width; x++) {
      const left = columns[x] >> WEIGHT_BITS
      const right = columns[x] & (WHOLE - 1)
      const sum = between[left] * (WHOLE - right) + between[left + 1] * right
      row[x] = (sum + (WHOLE * WHOLE) / 2) >> (2 * WEIGHT_BITS)
    }
    return row
  }
}

/** Each of these writes a row of RGBA. */
function fromRgb(out: Row, [red, green = red, blue = red]: Row[]): void {
  for (let x = 0, at = 0; at < out.length; x++, at += 4) {
    out[at] = red[x]
    out[at + 1] = green[x]
    out[at + 2] = blue[x]
    out[at + 3] = 255
  }
}

/** The factors are JFIF's. */
function fromYcc(out: Row, [luma, blueness, redness]: Row[]): void {
  for (let x = 0, at = 0; at < out.length; x++, at += 4) {
    const cb = blueness[x] - 128
    const cr = redness[x] - 128
    out[at] = luma[x] + 1.402 * cr
    out[at + 1] = luma[x] - 0.344136 * cb - 0.714136 * cr
    out[at + 2] = luma[x] + 1.772 * cb
    out[at + 3] = 255
  }
}

/** Inks are stored as Adobe does it, with 255 for none. YCCK has the three coloured ones the other way round. */
function addBlack(out: Row, black: Row, invert: boolean): void {
  for (let x = 0, at = 0; at < out.length; x++, at += 4)
    for (let i = at; i < at + 3; i++) out[i] = ((invert ? 255 - out[i] : out[i]) * black[x]) / 255
}

/** `shrink` is how many times smaller than the picture `width` and `height` are. */
export function toPixels(
  planes: Plane[],
  model: ColorModel,
  width: number,
  height: number,
  shrink: number,
): Uint32Array {
  const pixels = new Uint32Array(width * height)
  const readers = planes.map((plane) => rowReader(plane, width, height, shrink))
  const convert = model === 'ycc' || model === 'ycck' ? fromYcc : fromRgb
  for (let y = 0; y < height; y++) {
    const out = new Uint8ClampedArray(pixels.buffer, 4 * y * width, 4 * width)
    const rows = readers.map((read) => read(y))
    convert(out, rows)
    if (rows.length === 4) addBlack(out, rows[3], model === 'ycck')
  }
  return pixels
}
