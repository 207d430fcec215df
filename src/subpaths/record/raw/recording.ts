/** Raw text as a recording. */
import { positive } from '../../../core/check.ts'
import { MAX_ROWS, screenSize } from '../../../media/emulator/emulator.ts'
import { asWindowTitles } from '../../../media/emulator/titles.ts'
import type { Recording, RecordingEvent } from '../cast/recording.ts'
import { themeOf } from '../themes/themes.ts'
import { type RawOptions, type RawText, readRaw } from './read.ts'
import { withStringsEnded } from './strings.ts'
import { survey } from './survey.ts'

/** The screen to use in place of the standard one. */
export type Room = Pick<RawOptions, 'cols' | 'rows'>

const STANDARD = { cols: 80, rows: 24 }
const WIDEST_TEXT = 300
const REDRAWS_A_SECOND = 10
const MOST_FRAMES = 100_000

type Frame = Omit<RecordingEvent, 'code'>

/** As a tty would send it. It goes a piece at a time, since millions of replacements at once take hundreds of megabytes. */
const withReturns = (text: string): string => text.replace(/.{1,65536}/gs, (piece) => piece.split('\n').join('\r\n'))

/** The text, cut where each redraw starts. Each event takes memory, so beyond a limit several redraws share one. */
function framesOf(text: string, starts: number[], period: number, warn: (message: string) => void): Frame[] {
  const each = Math.ceil(starts.length / MOST_FRAMES)
  if (each > 1) warn(`the text redraws itself ${starts.length} times, so each frame takes in ${each} redraws`)
  if (starts.length === 1) warn('the text never redraws itself, so there is nothing to animate')
  const cuts = starts.filter((_, i) => i % each === 0)
  return cuts.map((start, i) => ({ time: i * each * period, data: text.slice(start, cuts[i + 1]) }))
}

/** On a screen that holds the text without scrolling, unless `rows` or a number for `scrollback` asks for its end alone. */
export function fromRaw(
  input: string | Uint8Array,
  options: RawOptions & { fps?: number | undefined; scrollback?: boolean | number | undefined },
  warn: (message: string) => void,
  room: Room = {},
): Recording {
  const raw: RawText = typeof input === 'string' ? { text: input } : readRaw(input, options, warn)
  const text = withStringsEnded(asWindowTitles(raw.text), warn)
  const fitting = (): number => Math.max(STANDARD.cols, Math.min(WIDEST_TEXT, survey(text, Infinity).widest))
  const { cols } = screenSize(options.cols ?? raw.cols ?? room.cols ?? fitting(), STANDARD.rows)
  const { rows: needed, starts } = survey(text, cols)
  const scrolls = typeof options.scrollback === 'number'
  const rows = options.rows ?? Math.max(room.rows ?? STANDARD.rows, scrolls ? 0 : needed)
  if (options.rows === undefined && rows > MAX_ROWS) {
    throw new RangeError(`the text needs ${rows} rows, over the limit of ${MAX_ROWS}: set rows to show its end`)
  }
  const period = options.animate ? 1000 / positive('fps', options.fps ?? REDRAWS_A_SECOND) : 0
  const frames = options.animate ? framesOf(text, starts, period, warn) : [{ time: 0, data: text }]
  return {
    ...screenSize(cols, rows),
    ...(raw.fromDos && { theme: themeOf('vga') }),
    events: frames.map(({ time, data }) => ({ time, code: 'o', data: withReturns(data) })),
  }
}
