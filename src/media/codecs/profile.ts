/** ICC colour profiles (ICC.1) of the matrix kind: a tone curve and a primary for each channel. */
import { latin1, Reader } from './reader.ts'

/** Changes pixels in place, and returns them. */
export type Converter = (pixels: Uint32Array) => Uint32Array

/** In bytes. A matrix profile takes a few thousand. */
export const LARGEST_PROFILE = 4 << 20

const HEADER = 128
const MOST_TAGS = 256

/** From the XYZ of profiles, whose white is D50, to linear sRGB. */
const XYZ_TO_SRGB = [
  [3.1338561, -1.6168667, -0.4906146],
  [-0.9787684, 1.9161415, 0.033454],
  [0.0719453, -0.2289914, 1.4052427],
]
const IDENTITY = [1, 0, 0, 0, 1, 0, 0, 0, 1]

/** Linear light is looked up in this many steps, which near black are a fifth of one of sRGB's. */
const STEPS = 1 << 14
/** Profiles of sRGB itself differ from each other by rounding, up to this much in the matrix. */
const SAME_MATRIX = 0.003

const encodeSrgb = (light: number): number =>
  Math.round(255 * (light <= 0.0031308 ? 12.92 * light : 1.055 * light ** (1 / 2.4) - 0.055))

const fixed = (tag: Reader): number => (tag.big(4) | 0) / 0x10000

function readSampledCurve(tag: Reader): (x: number) => number {
  const count = tag.big(4)
  if (count <= 1) {
    const gamma = count === 0 ? 1 : tag.big(2) / 0x100
    return (x) => x ** gamma
  }
  const table = tag.take(2 * count)
  const entry = (i: number): number => ((table[2 * i] << 8) | table[2 * i + 1]) / 0xffff
  return (x) => {
    const at = x * (count - 1)
    const below = Math.floor(at)
    return entry(below) + (entry(Math.ceil(at)) - entry(below)) * (at - below)
  }
}

/** How many numbers each kind of parametric curve has. They are named as in the specification. */
const PARAMETERS = [1, 3, 4, 5, 7]

function readParametricCurve(tag: Reader): (x: number) => number {
  const kind = tag.big(2)
  tag.take(2)
  const [g, a = 1, b = 0, c = 0, d = 0, e = 0, f = 0] = Array.from({ length: PARAMETERS[kind] }, () => fixed(tag))
  const power = (x: number): number => Math.max(0, a * x + b) ** g
  return kind < 3 ? (x) => power(x) + c : (x) => (x >= d ? power(x) + e : c * x + f)
}

interface Profile {
  /** For each channel, the linear light of its 256 values. */
  curves: Float64Array[]
  /** From that light to sRGB's, row by row. */
  matrix: number[]
}

/** Throws if the profile is damaged, or of another kind. */
function readProfile(bytes: Uint8Array, isGrey: boolean): Profile {
  const file = new Reader('ICC', bytes, HEADER)
  const starts = new Map<string, number>()
  for (let count = Math.min(MOST_TAGS, file.big(4)); count > 0; count--) {
    starts.set(file.text(4), file.big(4))
    file.take(4)
  }
  function tag(name: string, ...types: string[]): [body: Reader, type: string] {
    const start = starts.get(name) ?? bytes.length
    const type = latin1(bytes, start, 4)
    if (!types.includes(type)) throw new Error(`it has no usable ${name}`)
    return [new Reader('ICC', bytes, start + 8), type]
  }
  function curve(channel: string): Float64Array {
    const [body, type] = tag(`${channel}TRC`, 'curv', 'para')
    const light = type === 'curv' ? readSampledCurve(body) : readParametricCurve(body)
    const values = Float64Array.from({ length: 256 }, (_, value) => Math.max(0, Math.min(1, light(value / 255))))
    if (values.includes(Number.NaN) || values[255] <= values[0]) throw new Error('a curve does not rise')
    return values
  }

  const spaces = latin1(bytes, 16, 8)
  if (isGrey && spaces === 'GRAYXYZ ') return { curves: Array(3).fill(curve('k')), matrix: IDENTITY }
  if (spaces !== 'RGB XYZ ') throw new Error('it is not for these channels')
  const primaries = [...'rgb'].map((channel) => {
    const [body] = tag(`${channel}XYZ`, 'XYZ ')
    return [fixed(body), fixed(body), fixed(body)]
  })
  return {
    curves: [...'rgb'].map(curve),
    matrix: XYZ_TO_SRGB.flatMap((row) => primaries.map(([x, y, z]) => row[0] * x + row[1] * y + row[2] * z)),
  }
}

const isSrgb = ({ curves, matrix }: Profile): boolean =>
  matrix.every((factor, i) => Math.abs(factor - IDENTITY[i]) < SAME_MATRIX) &&
  curves.every((curve) => curve.every((light, value) => Math.abs(encodeSrgb(light) - value) <= 1))

function converter({ curves: [reds, greens, blues], matrix }: Profile): Converter {
  const encoded = Uint8Array.from({ length: STEPS + 1 }, (_, step) => encodeSrgb(step / STEPS))
  // What sRGB cannot show is clipped.
  const encode = (light: number): number => encoded[light <= 0 ? 0 : light >= 1 ? STEPS : (light * STEPS + 0.5) | 0]
  const m = Float64Array.from(matrix)
  return (pixels) => {
    const bytes = new Uint8Array(pixels.buffer, pixels.byteOffset, pixels.byteLength)
    for (let at = 0; at < bytes.length; at += 4) {
      const r = reds[bytes[at]]
      const g = greens[bytes[at + 1]]
      const b = blues[bytes[at + 2]]
      bytes[at] = encode(m[0] * r + m[1] * g + m[2] * b)
      bytes[at + 1] = encode(m[3] * r + m[4] * g + m[5] * b)
      bytes[at + 2] = encode(m[6] * r + m[7] * g + m[8] * b)
    }
    return pixels
  }
}

const unchanged: Converter = (pixels) => pixels

/** A profile that cannot be used is no reason to refuse the picture, which is then taken to be sRGB. */
export function toSrgb(bytes: Uint8Array | undefined, isGrey = false): Converter {
  if (!bytes) return unchanged
  try {
    const profile = readProfile(bytes.subarray(0, LARGEST_PROFILE), isGrey)
    return isSrgb(profile) ? unchanged : converter(profile)
  } catch {
    return unchanged
  }
}
