/** A recording or raw text, ready to be replayed. */
import { callable, expected } from '../../../core/check.ts'
import { screenSize } from '../../../media/emulator/emulator.ts'
import { checkRecording, parseSize, type Recording } from '../cast/recording.ts'
import { fromRaw, type Room } from '../raw/recording.ts'
import { type Colors, resolveTheme, themeOf } from '../themes/themes.ts'
import { screenFor } from './layout.ts'
import type { LookOptions } from './options.ts'
import { unusedAlpha, unusedByRecording } from './unused.ts'

export interface Source {
  recording: Recording
  /** The largest that its screen gets. */
  cols: number
  rows: number
  colors: Colors
  cursor: boolean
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

export function sourceOf(call: string, input: Input, options: LookOptions): Source {
  const isText = typeof input === 'string' || ArrayBuffer.isView(input)
  if (!isText && !input?.events) throw expected(call, 'a recording, or ANSI text as a string or bytes', input)
  const warn = callable('onWarning', options.onWarning ?? (() => {}))
  const recording = isText ? fromRaw(input, options, warn, roomIn(options)) : checkRecording(call, input)
  let { cols, rows } = screenSize(recording.cols, recording.rows)
  for (const { code, data } of recording.events) {
    if (code !== 'r') continue
    const size = parseSize(data)
    cols = Math.max(cols, size.cols)
    rows = Math.max(rows, size.rows)
  }
  const theme = themeOf(options.theme ?? recording.theme ?? 'default')
  const colors = resolveTheme(theme)
  for (const message of [...unusedAlpha(theme), ...(isText ? [] : unusedByRecording(recording, options))]) warn(message)
  return {
    recording,
    cols,
    rows,
    colors,
    cursor: options.cursor ?? !isText,
    warn,
    onProgress: callable('onProgress', options.onProgress ?? (() => {})),
  }
}
