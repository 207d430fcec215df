/** The nearest palette entry to a colour, by squared distance in RGB. A tie goes to the lower index. */
import { type ColorLevel, CUBE, DEFAULT, INDEXED, paletteColor, rgbOf } from './code.ts'

/** The squared distance between two colours given as 0xBBGGRR. */
export function distance(a: number, b: number): number {
  const red = (a & 255) - (b & 255)
  const green = ((a >> 8) & 255) - ((b >> 8) & 255)
  const blue = ((a >> 16) & 255) - ((b >> 16) & 255)
  return red * red + green * green + blue * blue
}

const nearestStep = (value: number): number => (value < 48 ? 0 : value < 116 ? 1 : ((value - 36) / 40) | 0)

/** The cube is a grid, so each channel finds its own step; the nearest grey is the one nearest the mean. */
export function nearest256(color: number): number {
  const r = nearestStep(color & 255)
  const g = nearestStep((color >> 8) & 255)
  const b = nearestStep((color >> 16) & 255)
  const sum = (color & 255) + ((color >> 8) & 255) + ((color >> 16) & 255)
  const grey = Math.min(23, Math.max(0, ((sum - 10) / 30) | 0))
  const inCube = distance(color, CUBE[r] | (CUBE[g] << 8) | (CUBE[b] << 16))
  return distance(color, (8 + 10 * grey) * 0x010101) < inCube ? 232 + grey : 16 + 36 * r + 6 * g + b
}

const THEME = Int32Array.from({ length: 16 }, (_, index) => paletteColor(index))

export function nearest16(color: number): number {
  let best = 0
  let least = Infinity
  for (let index = 0; index < 16; index++) {
    const gap = distance(color, THEME[index])
    if (gap < least) {
      least = gap
      best = index
    }
  }
  return best
}

/** The code that a terminal of this level is sent for `code`. */
export function reduce(code: number, level: ColorLevel): number {
  if (level === 3 || code === DEFAULT) return code
  if (level === 2) return code < INDEXED ? INDEXED | nearest256(code) : code
  if (level === 0) return DEFAULT
  return code >= INDEXED && code < INDEXED + 16 ? code : INDEXED | nearest16(rgbOf(code))
}
