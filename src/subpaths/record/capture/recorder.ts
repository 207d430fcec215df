import { expected, optionsOf } from '../../../core/check.ts'
import { realClock } from '../../../core/clock/clock.ts'
import { type SleepingClock, virtualClock, withSleep } from '../../../core/clock/virtual.ts'
import { adapt } from '../../../core/output/adapters.ts'
import type { ITerminalWriter } from '../../../core/output/sink.ts'
import { resizable } from '../../../media/emulator/resizable.ts'
import type { Recording, RecordingEvent } from '../cast/recording.ts'

/** The size and clock of a recorder. */
export interface RecorderOptions {
  /** The width of the screen. 80 by default. */
  cols?: number | undefined
  /** The height of the screen. 24 by default. */
  rows?: number | undefined
  /**
   * `virtual` time moves only by being waited for. A function gives the timestamps, in milliseconds. `real` by default.
   */
  clock?: 'real' | 'virtual' | (() => number) | undefined
  /** A sink that gets all output as well. */
  tee?: ITerminalWriter | undefined
}

/** A sink for `createTerminal` that keeps what it is sent. */
export interface Recorder extends ITerminalWriter {
  /** All that has been written so far. */
  readonly recording: Recording
  /** What `animate`, `playImage` and `progress` keep time by on this sink. A program pauses with its `sleep`. */
  readonly clock: SleepingClock
  /** Records a resize, and calls the terminal's `onResize` listeners. */
  resize(cols: number, rows: number): void
}

/**
 * A sink that keeps what it is sent, with the time of each write.
 *
 * @example
 * ```ts
 * import { createTerminal } from 'inkpaper'
 * import { createRecorder, toCast } from 'inkpaper/record'
 *
 * const recorder = createRecorder({ cols: 20, rows: 2 })
 * createTerminal(recorder).gold('Hello')
 * console.log(toCast(recorder.recording))
 * ```
 */
export function createRecorder(options: RecorderOptions = {}): Recorder {
  const { cols = 80, rows = 24, clock: kind = 'real', tee } = optionsOf('createRecorder', options)
  if (kind !== 'real' && kind !== 'virtual' && typeof kind !== 'function')
    throw expected('createRecorder: clock', 'real, virtual or a function', kind)
  const clock = kind === 'virtual' ? virtualClock() : realClock
  const now = typeof kind === 'function' ? kind : clock.now
  const start = now()
  if (tee && typeof tee.write !== 'function')
    throw expected('createRecorder: tee', 'an object with a write method', tee)
  const copy = tee && adapt(tee)
  const events: RecordingEvent[] = []
  const add = (code: string, data: string): unknown =>
    events.push({ time: Math.max(0, Math.round((now() - start) * 1000) / 1000), code, data })
  const size = resizable('createRecorder', cols, rows, (width, height) => add('r', `${width}x${height}`))

  return {
    ...size,
    recording: { cols: size.width(), rows: size.height(), events },
    isTTY: true,
    clock: withSleep(clock),
    write(data) {
      // A tty sends a carriage return with each line feed, and a recording holds what the terminal got.
      add('o', data.replace(/\r?\n/g, '\r\n'))
      if (copy && !copy.closed) copy.write(data)
    },
  }
}
