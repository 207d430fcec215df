/** A recording or a string of ANSI, ready to be replayed. */
import { callable, expected } from '../../check.ts'
import { MAX_CELLS, screenSize } from '../../emulator/emulator.ts'
import { lineWidth } from '../../layout/width.ts'
import { checkRecording, parseSize, type Recording } from '../recording.ts'
import { type Colors, resolveTheme } from '../themes.ts'
import type { LookOptions } from './options.ts'

export interface Source {
  recording: Recording
  /** The largest that its screen gets. */
  cols: number
  rows: number
  colors: Colors
  cursor: boolean
  onProgress(share: number): void
}

const WIDEST_TEXT = 300

/** A screen that holds the text without scrolling, judged by its line ends and by the rows that it moves to. */
function fromText(text: string, options: LookOptions): Recording {
  // Each stretch of text follows the move that began it. A move to a column near 999 only means the far edge.
  const parts = text.split(/([\r\n]|\x1bD|\x1b\[[\d;]*[ABDEFGH])/)
  const startOf = (move = ''): number => Number(/(?:\[|;)(\d\d?|[1-8]\d\d)(?:G|(?<=;\d+)H)/.exec(move)?.[1] ?? 1) - 1
  const widths = parts.flatMap((part, i) => (i % 2 ? [] : startOf(parts[i - 1]) + lineWidth(part)))
  const most = (values: number[], least: number): number => values.reduce((a, b) => Math.max(a, b), least)
  const cols = options.cols ?? Math.min(WIDEST_TEXT, most(widths, 80))
  const addressed = Array.from(text.matchAll(/\x1b\[(\d+)(?:;\d*)?H/g), ([, row]) => +row).filter((row) => row < 999)
  const wraps = widths.reduce((sum, width) => sum + Math.max(0, Math.ceil(width / cols) - 1), 0)
  const needed = most(addressed, Math.max(24, text.split(/\n|\x1bD/).length + wraps))
  if (options.rows === undefined && needed > MAX_CELLS) {
    throw new RangeError(`the text needs ${needed} rows, over the limit of ${MAX_CELLS}: set rows to show its end`)
  }
  return {
    ...screenSize(cols, options.rows ?? needed),
    events: [{ time: 0, code: 'o', data: text.replaceAll('\n', '\r\n') }],
  }
}

export function sourceOf(call: string, input: Recording | string, options: LookOptions): Source {
  const isText = typeof input === 'string'
  if (!isText && !input?.events) throw expected(call, 'a recording or a string of ANSI', input)
  const recording = isText ? fromText(input, options) : checkRecording(call, input)
  let { cols, rows } = screenSize(recording.cols, recording.rows)
  for (const { code, data } of recording.events) {
    if (code !== 'r') continue
    const size = parseSize(data)
    ;[cols, rows] = [Math.max(cols, size.cols), Math.max(rows, size.rows)]
  }
  const colors = resolveTheme(options.theme ?? recording.theme ?? 'xterm')
  return {
    recording,
    cols,
    rows,
    colors,
    cursor: options.cursor ?? !isText,
    onProgress: callable('onProgress', options.onProgress ?? (() => {})),
  }
}
