// What a picture should look like on screen, worked out without the library.
import { hex } from './terminals.ts'

export const SEED = { seed: 20240229, numRuns: 300 }

export function random(seed) {
  let state = seed
  return (below) => {
    state = (Math.imul(state, 1103515245) + 12345) >>> 0
    return Math.floor((state / 2 ** 32) * below)
  }
}

/** Pixels drawn from `colors` random ones, so that runs and flat cells occur. A quarter of the colours are clear. */
export function picture(width, height, seed = 1, colors = 4) {
  const next = random(seed)
  const palette = Array.from({ length: colors }, () => next(1 << 24) | (next(4) ? 0xff000000 : 0))
  return Uint32Array.from({ length: width * height }, () => palette[next(colors)])
}

const STEPS = [0, 95, 135, 175, 215, 255]
const THEME =
  '000000 cd0000 00cd00 cdcd00 0000ee cd00cd 00cdcd e5e5e5 7f7f7f ff0000 00ff00 ffff00 5c5cff ff00ff 00ffff ffffff'
export const PALETTE = [
  ...THEME.split(' ').map((digits) => [...Buffer.from(digits, 'hex')]),
  ...STEPS.flatMap((r) => STEPS.flatMap((g) => STEPS.map((b) => [r, g, b]))),
  ...Array.from({ length: 24 }, (_, i) => Array(3).fill(8 + 10 * i)),
]

export const channels = (pixel) => [pixel & 255, (pixel >> 8) & 255, (pixel >> 16) & 255]
export const gap = (a, b) => (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2

/** The nearest palette index of a level, by trying them all. */
export function nearest(color, level) {
  const [from, to] = level === 1 ? [0, 16] : [16, 256]
  let best = from
  for (let i = from; i < to; i++) if (gap(color, PALETTE[i]) < gap(color, PALETTE[best])) best = i
  return best
}

export function colorOf(pixel, level = 3, alpha = false) {
  if (pixel === undefined || (alpha && pixel >>> 24 < 128)) return 'default'
  const [r, g, b] = channels(pixel)
  return level === 3 ? hex((r << 16) | (g << 8) | b) : nearest([r, g, b], level)
}

/** The upper and lower colour that a picture wants in one of its cells. */
export const wanted = (pixels, width, x, row, level, alpha) =>
  [0, 1].map((half) => colorOf(pixels[(row * 2 + half) * width + x], level, alpha))

/** The channels of `#rrggbb`, or of a palette entry that no theme changes. */
function channelsOf(color) {
  if (typeof color === 'string') return color[0] === '#' ? [...Buffer.from(color.slice(1), 'hex')] : undefined
  if (!(color >= 16)) return undefined
  if (color >= 232) return Array(3).fill(8 + 10 * (color - 232))
  return [36, 6, 1].map((place) => [0, 95, 135, 175, 215, 255][Math.floor((color - 16) / place) % 6])
}

/** Whether no channel of two colours differs by more than `limit`. */
export function within(a, b, limit) {
  const [first, second] = [a, b].map(channelsOf)
  return !!first && !!second && first.every((value, i) => Math.abs(value - second[i]) <= limit)
}

/** The upper and lower colour that a cell shows, or the cell itself if it is not part of a picture. */
export function halves(cell) {
  const { glyph, ink, paper, styles } = cell
  if (styles.length > 0 || (glyph !== ' ' && ink === 'default')) return cell
  return { ' ': [paper, paper], '▄': [paper, ink], '▀': [ink, paper] }[glyph] ?? cell
}

/** Every cell of the screen as `halves`, row by row. */
export const grid = (screen) =>
  Array.from({ length: screen.xterm.rows }, (_, y) =>
    Array.from({ length: screen.xterm.cols }, (_, x) => halves(screen.cell(y + 1, x + 1))),
  )

/** Fills the screen with letters, so that any stray write shows. */
export const wallpaper = (cols, rows) =>
  Array.from({ length: rows }, (_, y) => `\x1b[${y + 1};1H${String.fromCharCode(97 + y).repeat(cols)}`).join('')
