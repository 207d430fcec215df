/** One style of one font, wherever it came from. Its lengths are in ems, with y running up from the baseline. */
import type { FilledPath } from './path.ts'

export interface Outline {
  advance: number
  layers: readonly FilledPath[]
}

export interface Face {
  /** Its `BOLD` and `ITALIC`. */
  style: number
  /** The heights of `x` and `H`, where they are known. */
  xHeight?: number | undefined
  capHeight?: number | undefined
  /** The glyph for a character, or for several that are one ligature. */
  outline(text: string): Outline | undefined
}
