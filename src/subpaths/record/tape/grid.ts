/**
 * How VHS gets its columns and rows. It runs xterm.js in Chromium, in a page as large as the picture less its padding,
 * margin and bar. This is the arithmetic of those two, on Linux.
 */
import type { Size } from '../../../media/raster/geometry.ts'
import type { FontMeasures } from '../fonts/face.ts'

/** The built-in font, which is also VHS's first choice. */
export const JETBRAINS_MONO: FontMeasures = { unitsPerEm: 1000, advance: 600, ascent: 1020, descent: 300 }

/** What the page keeps for itself: 5 pixels on each side, and 15 for a scroll bar. */
export const PAGE_EDGES: Size = { width: 25, height: 10 }

/** A tape's `FontSize`, `LetterSpacing` and `LineHeight`. */
export interface Type {
  fontSize: number
  spacing: number
  lines: number
}

export function vhsCell(
  { unitsPerEm, advance, ascent, descent }: FontMeasures,
  { fontSize, spacing, lines }: Type,
): Size {
  // FreeType scales in 16.16 fixed point, which leaves 0.6 of 20 pixels just under 12, and xterm.js rounds that down.
  const scale = Math.round((fontSize * 64 * 0x10000) / unitsPerEm)
  const letter = Math.floor(Math.round((advance * scale) / 64) / 0x10000)
  const pixels = (units: number): number => Math.round((units * fontSize) / unitsPerEm)
  return {
    width: Math.max(1, letter + Math.round(spacing)),
    height: Math.max(1, Math.floor((pixels(ascent) + pixels(descent)) * lines)),
  }
}

/** The type of VHS's page before a tape has set any, and that page's height until the first key. */
export const FIRST_TYPE: Type = { fontSize: 13, spacing: 0, lines: 1 }
const FIRST_FONT: FontMeasures = { unitsPerEm: 2048, advance: 1229, ascent: 1705, descent: 615 }
const FIRST_HEIGHT = 800

/** The rows that VHS has while it reads a tape's settings. Without a font, it is in Liberation Mono. */
export const rowsDuringSetUp = (type: Type, font = FIRST_FONT): number =>
  Math.max(1, Math.floor((FIRST_HEIGHT - PAGE_EDGES.height) / vhsCell(font, type).height))
