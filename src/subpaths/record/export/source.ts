/** A recording or raw text, ready to be replayed. */
import { callable, expected, optionsOf } from '../../../core/check.ts'
import type { Colors } from '../../../media/emulator/colors.ts'
import { screenSize } from '../../../media/emulator/emulator.ts'
import { checkRecording, parseSize, type Recording } from '../cast/recording.ts'
import { fromRaw, type Room } from '../raw/recording.ts'
import { loadTheme, resolveTheme } from '../themes/themes.ts'
import { screenFor } from './layout.ts'
import { BRIGHT_BOLD, type LookOptions, type WithBrightBold } from './options.ts'
import { unusedAlpha, unusedByRecording, unusedPictures } from './unused.ts'

export interface Source {
  recording: Recording
  /** The largest that its screen gets. */
  cols: number
  rows: number
  colors: Colors
  cursor: boolean
  /** Bold text in one of the first eight colours is drawn in its bright one. */
  brightBold: boolean
  warn(message: string): void
  onProgress(share: number): void
}

/** A recording; or raw text with its escape sequences, as a string or as the bytes of a file. */
export type Input = Recording | string | Uint8Array

/** The cells that fit each side of the picture that has a given size. */
function roomIn(options: LookOptions): Room {
  const { cols, rows } = screenFor(options)
  return { ...(options.width !== undefined && { cols }), ...(options.height !== undefined && { rows }) }
}

/** All but the colours, which may have to be loaded. */
export function sourceOf(call: string, input: Input, options: LookOptions & WithBrightBold): Omit<Source, 'colors'> {
  const isText = typeof input === 'string' || ArrayBuffer.isView(input)
  if (!isText && !input?.events) throw expected(call, 'a recording, or ANSI text as a string or bytes', input)
  const warn = callable('onWarning', optionsOf(call, options).onWarning ?? (() => {}))
  const recording = isText ? fromRaw(input, options, warn, roomIn(options)) : checkRecording(call, input)
  let { cols, rows } = screenSize(recording.cols, recording.rows)
  for (const { code, data } of recording.events) {
    if (code !== 'r') continue
    const size = parseSize(data)
    cols = Math.max(cols, size.cols)
    rows = Math.max(rows, size.rows)
  }
  if (!isText) for (const message of unusedByRecording(recording, options)) warn(message)
  return {
    recording,
    cols,
    rows,
    cursor: options.cursor ?? !isText,
    brightBold: options[BRIGHT_BOLD] === true,
    warn,
    onProgress: callable('onProgress', options.onProgress ?? (() => {})),
  }
}

export async function loadSource(call: string, input: Input, options: LookOptions): Promise<Source> {
  const source = sourceOf(call, input, options)
  const theme = await loadTheme(options.theme ?? source.recording.theme ?? 'default')
  const colors = resolveTheme(theme)
  for (const message of [...unusedAlpha(theme), ...unusedPictures(source.recording)]) source.warn(message)
  return { ...source, colors }
}
