import { expected, naming } from '../../../core/check.ts'
import { screenSize } from '../../../media/emulator/emulator.ts'
import type { Theme } from '../themes/themes.ts'

/** One thing that happened in a recording. */
export interface RecordingEvent {
  /** Milliseconds from the start. */
  readonly time: number
  /** As in asciicast: `o` output, `r` a resize to `COLSxROWS`, `m` a marker. Others are kept, and not played. */
  readonly code: string
  /** The text that was printed, or what else `code` says. */
  readonly data: string
}

/** All that a terminal was sent, and when. */
export interface Recording {
  /** The width of the screen at the start. */
  readonly cols: number
  /** The height of the screen at the start. */
  readonly rows: number
  /** In the order that they happened. */
  readonly events: readonly RecordingEvent[]
  /** What a picture's window shows in its title bar. */
  readonly title?: string | undefined
  /** The colours of the terminal that it was made in. */
  readonly theme?: Theme | undefined
  /** The longest pause, in milliseconds, that a player should keep. */
  readonly idleLimit?: number | undefined
}

export function parseSize(data: string): { cols: number; rows: number } {
  const [, cols, rows] = /^(\d+)x(\d+)$/.exec(data) ?? []
  if (!cols) throw expected('resize', 'COLSxROWS', data)
  return screenSize(+cols, +rows)
}

export function checkRecording(call: string, recording: Recording): Recording {
  if (!Array.isArray(recording?.events)) throw expected(call, 'a recording', recording)
  naming(call, () => screenSize(recording.cols, recording.rows))
  const bad = recording.events.findIndex(
    (event) => !(Number.isFinite(event?.time) && event.time >= 0 && typeof event.data === 'string'),
  )
  if (bad >= 0) throw new TypeError(`${call}: event ${bad} needs a time of 0 or more, and a string as its data`)
  return recording
}

export interface Pace {
  /** 2 is twice as fast. */
  speed?: number | undefined
  /** Longer pauses are cut to this many milliseconds, before `speed` applies. By default the recording's own limit. */
  idleLimit?: number | undefined
  /** Where to start, in milliseconds of the recording. */
  from?: number | undefined
  /** Where to end, in milliseconds of the recording. */
  to?: number | undefined
}

/**
 * Output and resizes, at the times that they are played. All that came before `from` is at 0, and the last is at the
 * end.
 */
export function* paced(
  recording: Recording,
  pace: Pace,
  events: Iterable<RecordingEvent> = recording.events,
): Generator<RecordingEvent> {
  const { speed = 1, idleLimit = recording.idleLimit ?? Infinity, from = 0, to = Infinity } = pace
  let last = from
  let cut = from
  const at = (time: number): number => {
    cut += Math.max(0, time - last - idleLimit)
    last = Math.max(last, time)
    return (last - cut) / speed
  }
  for (const { time, code, data } of events) {
    if (time > to) break
    if (code === 'o' || code === 'r') yield { time: at(time), code, data }
  }
  yield { time: at(Math.min(to, recording.events.at(-1)?.time ?? 0)), code: 'o', data: '' }
}
