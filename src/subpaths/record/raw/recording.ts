/** Raw text as a recording. */
import { positive } from '../../../core/check.ts'
import { MAX_ROWS, screenSize } from '../../../media/emulator/emulator.ts'
import { asWindowTitles } from '../../../media/emulator/titles.ts'
import type { Recording } from '../cast/recording.ts'
import { themeOf } from '../themes/themes.ts'
import { type RawOptions, type RawText, readRaw } from './read.ts'
import { survey } from './survey.ts'

/** The screen to use in place of the standard one. */
export type Room = Pick<RawOptions, 'cols' | 'rows'>

const STANDARD = { cols: 80, rows: 24 }
const WIDEST_TEXT = 300
const REDRAWS_A_SECOND = 10
const MOST_REDRAWS = 100_000

/** As a tty would send it. It goes a piece at a time, since millions of replacements at once take hundreds of megabytes. */
const withReturns = (text: string): string => text.replace(/.{1,65536}/gs, (piece) => piece.split('\n').join('\r\n'))

/** The text, cut where each frame starts. */
function framesOf(text: string, starts: number[], warn: (message: string) => void): string[] {
  if (starts.length > MOST_REDRAWS)
    throw new RangeError(`animate: the text redraws itself ${starts.length} times, over the limit of ${MOST_REDRAWS}`)
  if (starts.length === 1) warn('the text never redraws itself, so there is nothing to animate')
  return starts.map((start, i) => text.slice(start, starts[i + 1]))
}

/** On a screen that holds the text without scrolling, unless `rows` or a number for `scrollback` asks for its end alone. */
export function fromRaw(
  input: string | Uint8Array,
  options: RawOptions & { fps?: number | undefined; scrollback?: boolean | number | undefined },
  warn: (message: string) => void,
  room: Room = {},
): Recording {
  const raw: RawText = typeof input === 'string' ? { text: input } : readRaw(input, options, warn)
  const text = asWindowTitles(raw.text)
  const fitting = (): number => Math.max(STANDARD.cols, Math.min(WIDEST_TEXT, survey(text, Infinity).widest))
  const { cols } = screenSize(options.cols ?? raw.cols ?? room.cols ?? fitting(), STANDARD.rows)
  const { rows: needed, starts } = survey(text, cols)
  const scrolls = typeof options.scrollback === 'number'
  const rows = options.rows ?? Math.max(room.rows ?? STANDARD.rows, scrolls ? 0 : needed)
  if (options.rows === undefined && rows > MAX_ROWS) {
    throw new RangeError(`the text needs ${rows} rows, over the limit of ${MAX_ROWS}: set rows to show its end`)
  }
  const period = options.animate ? 1000 / positive('fps', options.fps ?? REDRAWS_A_SECOND) : 0
  return {
    ...screenSize(cols, rows),
    ...(raw.fromDos && { theme: themeOf('vga') }),
    events: (options.animate ? framesOf(text, starts, warn) : [text]).map((data, frame) => ({
      time: frame * period,
      code: 'o',
      data: withReturns(data),
    })),
  }
}
