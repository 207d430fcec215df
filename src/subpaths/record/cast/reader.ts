/** Reads asciicast v1, v2 and v3. */
import { between, expected, oneOf, positive, printable, string } from '../../../core/check.ts'
import { screenSize } from '../../../media/emulator/emulator.ts'
import { decodeText } from '../decode-text.ts'
import { resolveTheme, type Theme } from '../themes/themes.ts'
import { parseSize, type Recording, type RecordingEvent } from './recording.ts'

interface CastTheme {
  fg: string
  bg: string
  palette: string
}

interface Header {
  version: number
  width?: number
  height?: number
  theme?: CastTheme
  term?: { cols?: number; rows?: number; theme?: CastTheme }
  title?: string
  idle_time_limit?: number
  stdout?: unknown[]
}

/** Casts count in microseconds at best, so anything finer is the noise of adding fractions. */
const milliseconds = (seconds: number): number => Math.round(seconds * 1e6) / 1000

function tryJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

/** Runs `read`, and names a place in whatever it throws. */
function at<T>(place: string, read: () => T): T {
  try {
    return read()
  } catch (error) {
    throw new SyntaxError(`${place}: ${printable((error as Error).message)}`)
  }
}

function readTheme({ fg, bg, palette }: CastTheme): Theme {
  const theme = { foreground: fg, background: bg, palette: string('theme', palette).split(':') }
  resolveTheme(theme)
  return theme
}

function readHeader(header: Header | undefined): Omit<Recording, 'events'> {
  if (header?.version === undefined) throw new Error('expected an asciicast header')
  const { cols, rows, theme } =
    oneOf('version', header.version, [1, 2, 3]) === 3
      ? (header.term ?? {})
      : { cols: header.width, rows: header.height, theme: header.theme }
  const { title, idle_time_limit: idle } = header
  return {
    ...screenSize(cols, rows),
    ...(title ? { title: string('title', title) } : {}),
    ...(theme ? { theme: readTheme(theme) } : {}),
    ...(idle ? { idleLimit: milliseconds(positive('idle_time_limit', idle)) } : {}),
  }
}

/**
 * Turns each `[time, code, data]` into an event. In v2 the time is from the start, and otherwise from the last event.
 */
function eventReader(version: number): (entry: unknown) => RecordingEvent {
  let seconds = 0
  return (entry) => {
    if (!Array.isArray(entry) || entry.length < 3) throw new Error('expected an event: [time, code, data]')
    const time = between('time', entry[0], 0)
    const code = string('code', entry[1])
    seconds = version === 2 ? Math.max(seconds, time) : seconds + time
    // An event that is not ours to play may hold any kind of data.
    const data =
      'or'.includes(code) || typeof entry[2] === 'string' ? string('data', entry[2]) : JSON.stringify(entry[2])
    if (code === 'r') parseSize(data)
    return { time: milliseconds(seconds), code, data }
  }
}

/** Version 1 is one JSON document, so a fault in it has a frame rather than a line. */
function readVersion1(header: Header): Recording {
  const head = at('line 1', () => readHeader(header))
  if (header.version !== 1) throw new SyntaxError('line 1: the header must be on one line')
  if (!Array.isArray(header.stdout)) throw expected('stdout', 'a list of frames', header.stdout)
  const read = eventReader(1)
  const events = header.stdout.map((frame, i) =>
    at(`frame ${i + 1}`, () => read(Array.isArray(frame) && [frame[0], 'o', frame[1]])),
  )
  return { ...head, events }
}

interface Line {
  text: string
  /** From 1. */
  number: number
  /** No line end follows it. */
  isOpen: boolean
}

/** The lines that are neither blank nor comments. They come one at a time, since a list of them all may not fit. */
function* linesOf(text: string): Generator<Line, undefined> {
  let number = 0
  for (const [, line, end] of text.matchAll(/([^\r\n]*)(\r\n?|\n|$)/g)) {
    number++
    if (/^\s*[^\s#]/.test(line)) yield { text: line, number, isOpen: end === '' }
  }
}

/** As `parseCast`. `checkCount` is told how many events there are so far, and may refuse more by throwing. */
export function readCast(input: string | Uint8Array | ArrayBuffer, checkCount: (events: number) => void): Recording {
  const all = decodeText('parseCast', input)
  const lines = linesOf(all)
  const first = lines.next().value
  if (!first) throw new SyntaxError('the file is empty')
  const header = tryJson(first.text) as Header | undefined
  const whole = (header?.version === 1 ? header : !header && tryJson(all)) as Header | undefined
  if (whole) {
    checkCount(whole.stdout?.length ?? 0)
    return readVersion1(whole)
  }

  const head = at(`line ${first.number}`, () => readHeader(header))
  const read = eventReader((header as Header).version)
  const events: RecordingEvent[] = []
  for (const { text, number, isOpen } of lines) {
    const entry = tryJson(text)
    const cutShort = entry === undefined && isOpen && /^\s*[[\0]/.test(text)
    if (!cutShort) checkCount(events.push(at(`line ${number}`, () => read(entry))))
  }
  return { ...head, events }
}

/**
 * A recording from an asciicast file. A last line that a crash cut short is left out; any other fault names its line.
 */
export function parseCast(input: string | Uint8Array | ArrayBuffer): Recording {
  return readCast(input, () => {})
}
