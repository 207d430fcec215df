/** Raw text as a recording. */
import { positive } from '../../../core/check.ts'
import { MAX_CELLS, screenSize } from '../../../media/emulator/emulator.ts'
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

/** On a screen that holds the text without scrolling. */
export function fromRaw(
  input: string | Uint8Array,
  options: RawOptions & { fps?: number | undefined },
  warn: (message: string) => void,
  room: Room = {},
): Recording {
  const raw: RawText = typeof input === 'string' ? { text: input } : readRaw(input, options, warn)
  const text = asWindowTitles(raw.text)
  const fitting = (): number => Math.max(STANDARD.cols, Math.min(WIDEST_TEXT, survey(text, Infinity).widest))
  const { cols } = screenSize(options.cols ?? raw.cols ?? room.cols ?? fitting(), STANDARD.rows)
  const { rows, redraws } = survey(text, cols)
  if (options.rows === undefined && rows > MAX_CELLS) {
    throw new RangeError(`the text needs ${rows} rows, over the limit of ${MAX_CELLS}: set rows to show its end`)
  }
  if (options.animate && redraws.length === 1) warn('the text never redraws itself, so there is nothing to animate')
  const period = options.animate ? 1000 / positive('fps', options.fps ?? REDRAWS_A_SECOND) : 0
  return {
    ...screenSize(cols, options.rows ?? Math.max(room.rows ?? STANDARD.rows, rows)),
    ...(raw.fromDos && { theme: themeOf('vga') }),
    events: (options.animate ? redraws : [text]).map((data, frame) => ({
      time: frame * period,
      code: 'o',
      data: data.replaceAll('\n', '\r\n'),
    })),
  }
}
