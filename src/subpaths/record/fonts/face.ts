/** One style of one font, wherever it came from. Its lengths are in ems, with y running up from the baseline. */
import type { FilledPath } from './path.ts'

export interface Outline {
  advance: number
  layers: readonly FilledPath[]
}

/** What a browser lays a font out by, in the font's own units. */
export interface FontMeasures {
  unitsPerEm: number
  /** The width of a letter. */
  advance: number
  /** How far a line reaches above the baseline, and below. */
  ascent: number
  descent: number
}

export interface Face {
  /** Its `BOLD` and `ITALIC`. */
  style: number
  /** The heights of `x` and `H`, where they are known. */
  xHeight?: number | undefined
  capHeight?: number | undefined
  /** Only a user's font has these. */
  line?: Omit<FontMeasures, 'advance'> | undefined
  /** The glyph for a character, or for several that are one ligature. */
  outline(text: string): Outline | undefined
}
