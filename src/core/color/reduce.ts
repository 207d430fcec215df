/** Colours for terminals that have fewer. Nearness is squared distance in RGB, and a tie goes to the lower index. */
import { type ColorLevel, CUBE, DEFAULT, INDEXED, rgbOf, XTERM_THEME } from './code.ts'

/** The lesser of two, without a branch: on a noisy picture the processor could not predict one. */
const lesser = (a: number, b: number): number => (b + ((a - b) & ((a - b) >> 31))) | 0

/**
 * The squared distance from a value to a step is `value² + step² - 2·value·step`. The first term is the same for every
 * candidate, so the rest ranks them. With the palette index in the low byte, the least score names the winner.
 */
const score = (value: number, step: number): number => (step * (step - 2 * value)) << 8

/** The cube is a grid, so each channel finds its own step. The nearest grey depends only on the sum of the three. */
const SCORES = new Int32Array(6 * 256)
const GREYS = 3 * 256

/** Call this before `nearest256`. Filling at import would slow that, and checking at each pixel would slow frames. */
export function prepare256(): void {
  if (SCORES[0] !== 0) return
  for (let i = 0; i < GREYS; i++) {
    const value = i & 255
    const step = value < 48 ? 0 : value < 116 ? 1 : ((value - 36) / 40) | 0
    SCORES[i] = score(value, CUBE[step]) + [16 + 36 * step, 6 * step, step][i >> 8]
    const grey = Math.min(23, Math.max(0, ((i - 10) / 30) | 0))
    SCORES[GREYS + i] = score(i, 8 + 10 * grey) + 2 * score(0, 8 + 10 * grey) + 232 + grey
  }
}

export function nearest256(color: number): number {
  const r = color & 255
  const g = (color >> 8) & 255
  const b = (color >> 16) & 255
  return lesser((SCORES[r] + SCORES[256 + g] + SCORES[512 + b]) | 0, SCORES[GREYS + r + g + b]) & 255
}

const THEME = new Int32Array(XTERM_THEME)

/** The nearest of the theme's entries whose bits are set in `candidates`. */
function search(color: number, candidates: number): number {
  let best = 0x3fffffff
  for (let rest = candidates; rest !== 0; rest &= rest - 1) {
    const index = 31 - Math.clz32(rest & -rest)
    const entry = THEME[index]
    const redGreen = score(color & 255, entry & 255) + score((color >> 8) & 255, (entry >> 8) & 255)
    best = lesser(best, redGreen + score(color >> 16, entry >> 16) + index)
  }
  return best & 255
}

/**
 * For each block of 8x8x8 colours, the entries that can be nearest inside it. Most have one. Filled as they are met.
 */
const CANDIDATES = /* @__PURE__ */ new Uint16Array(1 << 15)

/** Two entries are parted by a plane, so one that loses to the same rival at all eight corners loses all through. */
function findCandidates(origin: number): number {
  const rival = 1 << search(origin, 0xffff)
  let candidates = rival
  for (const corner of [0, 7, 0x700, 0x707, 0x70000, 0x70007, 0x70700, 0x70707]) {
    for (let index = 0; index < 16; index++) candidates |= 1 << search(origin | corner, rival | (1 << index))
  }
  return candidates
}

export function nearest16(color: number): number {
  const block = ((color >> 3) & 31) | ((color >> 6) & 0x3e0) | ((color >> 9) & 0x7c00)
  CANDIDATES[block] ||= findCandidates(color & 0xf8f8f8)
  const candidates = CANDIDATES[block]
  return candidates & (candidates - 1) ? search(color, candidates) : 31 - Math.clz32(candidates)
}

/** The hue in degrees at which each of the theme's colours ends, and its entry. Orange counts as yellow. */
const HUE_RANGES = [
  { end: 25, entry: 1 },
  { end: 66, entry: 3 },
  { end: 165, entry: 2 },
  { end: 200, entry: 6 },
  { end: 265, entry: 4 },
  { end: 335, entry: 5 },
]
const RED = 1
/** Black, white and their bright forms, as candidates for `search`. */
const NEUTRALS = 0b1000_0001_1000_0001
/** A colour has no hue worth keeping if its channels are this close together, or are all this dark. */
const GREYISH = 32
const BLACKISH = 63

/** The normal or the bright entry of a colour's own hue, whichever is nearer. */
function sameHue16(color: number): number {
  const r = color & 255
  const g = (color >> 8) & 255
  const b = color >> 16
  const most = Math.max(r, g, b)
  const chroma = most - Math.min(r, g, b)
  if (chroma <= GREYISH || most <= BLACKISH) return search(color, NEUTRALS)
  const sixths = most === r ? (g - b) / chroma + 6 : most === g ? (b - r) / chroma + 2 : (r - g) / chroma + 4
  const hue = (sixths * 60) % 360
  const entry = HUE_RANGES.find(({ end }) => hue < end)?.entry ?? RED
  return search(color, (1 << entry) | (1 << (entry + 8)))
}

const isInTheme = (code: number): boolean => code === DEFAULT || (code >= INDEXED && code < INDEXED + 16)

function reduceTo256(code: number): number {
  prepare256()
  return code < INDEXED ? INDEXED | nearest256(code) : code
}

/** The code that a terminal of this level is sent for a pixel: the nearest that it has. */
export function reduce(code: number, level: ColorLevel): number {
  if (level >= 2) return level === 3 ? code : reduceTo256(code)
  if (level === 0) return DEFAULT
  return isInTheme(code) ? code : INDEXED | nearest16(rgbOf(code))
}

/**
 * The same for text and its background, which keep their hue. Of sixteen colours, the nearest to a soft red and to a
 * soft green is the same grey.
 */
export function reduceText(code: number, level: ColorLevel): number {
  if (level >= 2) return level === 3 ? code : reduceTo256(code)
  if (level === 0) return DEFAULT
  return isInTheme(code) ? code : INDEXED | sameHue16(rgbOf(code))
}
