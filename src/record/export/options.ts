import type { Direction } from '../../animation/direction.ts'
import type { ColorInput } from '../../color/color.ts'
import type { RawOptions } from '../raw/recording.ts'
import type { Pace } from '../recording.ts'
import type { ThemeInput } from '../themes.ts'
import type { TypeOptions } from '../type/typesetter.ts'

/** How a picture looks. Sizes are in pixels, before `scale`. By default a cell is 8 by 16. */
export interface LookOptions extends RawOptions, TypeOptions {
  /** A name in any spelling, or colours. By default the recording's own, or `inkpaper`. */
  theme?: ThemeInput | undefined
  /** Draws a window with a title bar. Giving a `title` turns it on. */
  window?: boolean | undefined
  title?: string | undefined
  /** Around the cells. 0 by default, or 12 with a window, border or backdrop. */
  padding?: number | undefined
  /** The width of a line around the padding. */
  border?: number | undefined
  borderColor?: ColorInput | undefined
  /** A colour behind it all, or the stops of a gradient from top to bottom. */
  backdrop?: ColorInput | readonly ColorInput[] | undefined
  /** How much backdrop shows on each side. 32 by default. */
  margin?: number | undefined
  /** A whole number from 1 to 8. */
  scale?: number | undefined
  /** Draws the cursor where it is visible. True by default for a recording, and false for a string. */
  cursor?: boolean | undefined
  /** Called with the share that is done, from 0 to 1. */
  onProgress?(share: number): void
}

export interface PngOptions extends LookOptions {
  /** The moment to show, in milliseconds of the recording. By default its end. */
  at?: number | undefined
  /** Cuts away empty rows and columns on every side. */
  trim?: boolean | undefined
}

export interface AnimationOptions extends LookOptions, Pace {
  /** The most frames a second. There are never more than 50. */
  fps?: number | undefined
  /** Milliseconds added to the last screen. 1000 by default. */
  endPause?: number | undefined
  /** How many times it plays. 0, the default, is for ever. */
  loops?: number | undefined
  direction?: Direction | undefined
}
