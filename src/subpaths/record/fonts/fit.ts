/** Puts a font's outlines in a cell: from ems, with y running up, to the pixels of the finished picture. */
import { ADVANCE, type Metrics, MIDDLE } from './cell.ts'
import type { Face, Outline } from './face.ts'
import { boxOf, type FilledPath, mapLayers, mapPoints } from './path.ts'
import { BOLD, ITALIC } from './style.ts'

/** In ems: how far round letters reach past flat ones, how much a made-up bold adds, and the gap below an accent. */
const [OVERSHOOT, BOLDER, ACCENT_GAP] = [0.015, 0.04, 0.06]
const SLANT = 0.18
/** The side of an emoji, in ems, where there is room. */
const EMOJI_SIZE = 1.125

/**
 * Heights in ems as heights in pixels, stretched a little so that the baseline and the tops of small and capital letters
 * fall between two rows of pixels. Most level strokes lie along one of the three, so this is what keeps small text sharp.
 */
function heights({ xHeight = 0, capHeight = 0 }: Face, em: number): (y: number) => number {
  const isPlausible = xHeight > 0.2 && capHeight > xHeight + 2 * OVERSHOOT && capHeight < 1
  if (!isPlausible) return (y) => y * em
  const [small, capital] = [xHeight, capHeight].map((height) => Math.round(height * em))
  // An overshoot of a fraction of a pixel would only be a blur.
  const over = Math.round(OVERSHOOT * em)
  const stops = [
    [-OVERSHOOT, -over],
    [0, 0],
    [xHeight, small],
    [xHeight + OVERSHOOT, small + over],
    [capHeight, capital],
    [capHeight + OVERSHOOT, capital + over],
  ]
  return (y) => {
    const next = stops.findIndex(([height]) => height > y)
    const [from, pixels] = stops[next < 0 ? stops.length - 1 : Math.max(0, next - 1)]
    return pixels + (y - from) * (next > 0 ? (stops[next][1] - pixels) / (stops[next][0] - from) : em)
  }
}

/** Makes up the bold or the italic that a font lacks. */
export function restyled({ advance, layers }: Outline, lacking: number): Outline {
  const shifts = lacking & BOLD ? [-BOLDER / 2, BOLDER / 2] : [0]
  const slant = lacking & ITALIC ? SLANT : 0
  const restyle = ({ path }: FilledPath): FilledPath => ({
    path: shifts.flatMap((shift) => mapPoints(path, (x, y) => [x + shift + slant * (y - MIDDLE), y])),
  })
  return { advance, layers: layers.map(restyle) }
}

/** Centres a combining mark on a letter. One that goes above is lifted clear of it. */
export function withMark({ advance, layers }: Outline, mark: Outline): Outline {
  const [letter, own] = [boxOf(layers), boxOf(mark.layers)]
  const across = (advance - own.left - own.right) / 2
  const lift = own.low > MIDDLE ? Math.max(0, letter.high + ACCENT_GAP - own.low) : 0
  return { advance, layers: [...layers, ...mapLayers(mark.layers, (x, y) => [x + across, y + lift])] }
}

/** A glyph in `cells`. One that is too wide for them is shrunk, but only to `room` cells. */
export function fitText(outline: Outline, face: Face, cells: number, room: number, metrics: Metrics): FilledPath[] {
  const { width, height, em, baseline } = metrics
  const { advance, layers } = outline
  const { left, right, low, high } = boxOf(layers)
  // Cells that are narrower than letters were asked for, and letters may then touch.
  const natural = Math.max(width, ADVANCE * em)
  const leeway = 0.25 * natural
  const isLetterSized = advance * em <= cells * natural * 1.05 && left * em > -leeway && (right - advance) * em < leeway
  if (isLetterSized) {
    const up = heights(face, em)
    const start = (cells * width - advance * em) / 2
    return mapLayers(layers, (x, y) => [start + x * em, baseline - up(y)])
  }
  const size = Math.min(em, (room * natural) / (right - left), height / (high - low))
  const start = Math.max(room > cells ? 0 : -Infinity, (cells * width - (right - left) * size) / 2)
  const middle = (low + high) / 2
  const reach = ((high - low) * size) / 2
  const level = Math.max(reach, Math.min(height - reach, baseline - middle * em))
  return mapLayers(layers, (x, y) => [start + (x - left) * size, level - (y - middle) * size])
}

/** A picture that is one em square, in the middle of `cells` and on whole pixels. */
export function fitEmoji({ layers }: Outline, cells: number, { width, height, em }: Metrics): FilledPath[] {
  const side = Math.min(Math.floor(cells * width), height, Math.round(EMOJI_SIZE * em))
  const [left, top] = [(cells * width - side) >> 1, (height - side) >> 1]
  return mapLayers(layers, (x, y) => [left + x * side, top + (1 - y) * side])
}
