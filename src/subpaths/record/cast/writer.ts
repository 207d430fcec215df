/** Writes asciicast v2 and v3, a line at a time. */
import { oneOf, optionsOf } from '../../../core/check.ts'
import { toHex } from '../../../core/color/code.ts'
import { resolveTheme } from '../themes/themes.ts'
import { checkRecording, type Recording, type RecordingEvent } from './recording.ts'

export type CastVersion = 2 | 3

export function headerLine(
  { cols, rows, title, theme: given, idleLimit }: Omit<Recording, 'events'>,
  version: CastVersion,
): string {
  const colors = given && resolveTheme(given)
  const theme = colors && {
    fg: toHex(colors.foreground),
    bg: toHex(colors.background),
    palette: colors.palette.map(toHex).join(':'),
  }
  const terminal = version === 2 ? { width: cols, height: rows, theme } : { term: { cols, rows, theme } }
  return `${JSON.stringify({ version, ...terminal, title, idle_time_limit: idleLimit && idleLimit / 1000 })}\n`
}

/**
 * Gives the line for each event in turn. An interval is the step between two rounded times, so rounding never adds up.
 */
export function eventWriter(version: CastVersion): (event: RecordingEvent) => string {
  let last = 0
  return ({ time, code, data }) => {
    const microseconds = Math.max(last, Math.round(time * 1000))
    const seconds = (microseconds - (version === 3 ? last : 0)) / 1e6
    last = microseconds
    return `${JSON.stringify([seconds, code, data])}\n`
  }
}

interface CastOptions {
  /** The version of the asciicast format. 2 by default. */
  version?: CastVersion | undefined
}

/** A recording as the text of an asciicast file. */
export function toCast(recording: Recording, options: CastOptions = {}): string {
  const { version = 2 } = optionsOf('toCast', options)
  const { events } = checkRecording('toCast', recording)
  return headerLine(recording, oneOf('toCast: version', version, [2, 3])) + events.map(eventWriter(version)).join('')
}
