import type { ColorInput } from '../../../core/color/color.ts'
import type { Pace } from '../cast/recording.ts'
import type { TypeOptions } from '../fonts/typesetter.ts'
import type { RawOptions } from '../raw/read.ts'
import type { ThemeInput } from '../themes/themes.ts'
import type { LoopDirection } from './loop.ts'

export const WINDOW_STYLES = ['mac', 'windows'] as const
export type WindowStyle = (typeof WINDOW_STYLES)[number]

/** The key under which a tape's look asks for bold text in bright colours, for which there is no public option. */
export const BRIGHT_BOLD = Symbol('brightBold')
export type WithBrightBold = { [BRIGHT_BOLD]?: boolean }

/** How a picture looks. Sizes are in pixels, before `scale`. By default a cell is 8 by 16. */
export interface LookOptions extends RawOptions, TypeOptions {
  /** Called with what could not be honoured, such as glyphs that are in no font. */
  onWarning?: ((message: string) => void) | undefined
  /** A name in any spelling, or colours. By default the recording's own, or `inkpaper`. */
  theme?: ThemeInput | undefined
  /** Draws a window with a title bar. `true` is `'mac'`, and giving a `title` turns it on. */
  window?: boolean | WindowStyle | undefined
  /** The text in the title bar. By default the recording's own. */
  title?: string | undefined
  /** Faint text at the bottom right, on a line of its own below the cells. */
  watermark?: string | undefined
  /** Around the cells. 0 by default, or 12 with any other part of the frame. */
  padding?: number | undefined
  /** The width of a line around the padding. */
  border?: number | undefined
  /** The colour of that line. Giving it turns the line on. */
  borderColor?: ColorInput | undefined
  /** How round the corners are, up to 200. 0 by default, or 8 with a window. */
  radius?: number | undefined
  /** A soft shadow in the margin. A number is its size, up to 200, and `true` is 24. */
  shadow?: boolean | number | undefined
  /** A colour behind it all, or the stops of a gradient. It may be `'transparent'`, or partly so. */
  backdrop?: ColorInput | readonly ColorInput[] | undefined
  /** Where the gradient runs to, in degrees as in CSS: 90 is to the right, and 180, the default, is down. */
  backdropAngle?: number | undefined
  /** How much backdrop shows on each side. 32 by default, with a backdrop or a shadow. */
  margin?: number | undefined
  /** From 1 to 8. With a fraction, a cell is rounded to whole pixels. */
  scale?: number | undefined
  /** The exact width of the picture, after `scale`. Spare room goes around the cells. `fitScreen` says how many fit. */
  width?: number | undefined
  /** The exact height of the picture, after `scale`. */
  height?: number | undefined
  /** Draws the cursor where it is visible. True by default for a recording, and false for a string. */
  cursor?: boolean | undefined
  /** Called with the share that is done, from 0 to 1. */
  onProgress?(share: number): void
}

export interface StillOptions extends LookOptions {
  /** The moment to show, in milliseconds of the recording. By default its end; or if that is empty, the last screen that was not. */
  at?: number | undefined
  /** Cuts away empty rows and columns on every side. */
  trim?: boolean | undefined
  /** Also shows the rows that have scrolled off the top: all, or the last so many. */
  scrollback?: boolean | number | undefined
}

/** The moment that `toPng` shows, and how it looks. */
export interface PngOptions extends StillOptions {}

/** How an animation looks and plays. */
export interface AnimationOptions extends LookOptions, Pace {
  /** The most frames a second. There are never more than 50. */
  fps?: number | undefined
  /** Milliseconds added to the last screen. 1000 by default. */
  endPause?: number | undefined
  /** How many times it plays. 0, the default, is for ever. */
  loops?: number | undefined
  /** Which way it plays. `rewind` and `fade` play forward, and return to the start fast or through the background. */
  direction?: LoopDirection | undefined
  /** Starts the loop this many per cent of the way in, so that its first frame is a telling one. */
  loopOffset?: number | undefined
  /** Blinks the cursor while the screen is at rest. */
  cursorBlink?: boolean | undefined
}

/** With `at` or `scrollback`, an SVG is a still. With `trim` alone, it is cut to what any of its frames uses. */
export interface SvgOptions extends AnimationOptions, StillOptions {}
