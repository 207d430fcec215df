/** Plays a recording through the emulator, and hands out its screens one at a time. */

import { modeSetBy, SYNC } from '../../../core/ansi/token.ts'
import { Tokenizer } from '../../../core/ansi/tokenizer.ts'
import { nextTurn } from '../../../core/clock/turn.ts'
import { Emulator } from '../../../media/emulator/emulator.ts'
import { type Pace, paced, parseSize, type RecordingEvent } from '../cast/recording.ts'
import { SHORTEST_FRAME } from './loop.ts'
import { readScreen, type Screen } from './screen.ts'
import type { Source } from './source.ts'

export const LONGEST_RECORDING = 24 * 3600_000
/** After this many frames, or characters, progress is reported and the event loop gets a turn. */
const BATCH_FRAMES = 32
const BATCH_SIZE = 1 << 20

/** A block that is still open when another begins this much later was left by a program that died. */
const ABANDONED_AFTER = 1000

/** Moves all that is inside a sync block to the moment that it ends. One that never ends keeps its own times. */
function* wholeBlocks(events: Iterable<RecordingEvent>): Generator<RecordingEvent> {
  const held: RecordingEvent[] = []
  let openedAt: number | undefined
  const tokenizer = new Tokenizer()
  for (const { time, code, data } of events) {
    const brackets: { begins: boolean; end: number }[] = []
    tokenizer.write(code === 'o' ? data : '', (token, end) => {
      const begins = modeSetBy(token, SYNC)
      if (begins !== undefined) brackets.push({ begins, end })
    })
    let from = 0
    for (const { begins, end } of brackets) {
      held.push({ time, code, data: data.slice(from, end) })
      from = end
      if (begins && openedAt !== undefined && time - openedAt <= ABANDONED_AFTER) continue
      for (const event of held.splice(0)) yield begins ? event : { ...event, time }
      openedAt = begins ? time : undefined
    }
    held.push({ time, code, data: data.slice(from) })
    if (openedAt === undefined) yield* held.splice(0)
  }
  yield* held
}

export interface Moment {
  time: number
  screen: Screen
  /** The same with no cursor, if that blinks. */
  unlit?: Screen | undefined
}

/** Feeds an emulator, and stops at each moment that is to be seen, with its time. The last marks the end. */
async function* feed(emulator: Emulator, source: Source, pace: Pace, period: number): AsyncGenerator<number> {
  const { recording, onProgress } = source
  const total = recording.events.reduce((sum, { data }) => sum + data.length, 1)
  let start = 0
  let end = 0
  let written = 0
  let batch = { frames: 0, start: 0 }

  // A thousandth of a slot makes up for times that were rounded down in a file.
  const slot = (time: number): number => Math.floor(time / period + 0.001)

  for (const { time, code, data } of paced(recording, pace, wholeBlocks(recording.events))) {
    if (time > LONGEST_RECORDING)
      throw new RangeError('the recording plays for more than 24 hours: set idleLimit, speed or a time range')
    end = time
    // A frame starts with an event, at that event's own time, and takes in those that follow too soon.
    if (data !== '' && time - start >= SHORTEST_FRAME - 1e-6 && slot(time) > slot(start)) {
      batch.frames++
      yield start
      start = time
    }
    if (code === 'r') {
      const { cols, rows } = parseSize(data)
      emulator.resize(cols, rows)
    }
    for (let at = 0; at === 0 || at < data.length; at += BATCH_SIZE) {
      if (code === 'o') emulator.write(data.slice(at, at + BATCH_SIZE))
      written += Math.min(BATCH_SIZE, data.length - at)
      if (batch.frames < BATCH_FRAMES && written - batch.start < BATCH_SIZE) continue
      await new Promise<void>(nextTurn)
      batch = { frames: 0, start: written }
      onProgress(written / total)
    }
  }
  yield start
  yield end
}

/** The screen at time 0 and after each change, no more often than `period`. The last moment marks the end. */
export async function* replay(source: Source, pace: Pace, period: number, blinks = false): AsyncGenerator<Moment> {
  const emulator = new Emulator(source.recording.cols, source.recording.rows, { theme: source.colors })
  let screen: Screen = []
  for await (const time of feed(emulator, source, pace, period)) {
    screen = readScreen(emulator, source, screen)
    const isBlinking = blinks && !emulator.cursorIsSteady
    yield { time, screen, unlit: isBlinking ? readScreen(emulator, { ...source, cursor: false }, screen) : undefined }
  }
}

/** An emulator that has been given all up to a time, and keeps `scrollback` of the rows that scrolled off. */
export async function emulatorAt(source: Source, at: number, scrollback: number): Promise<Emulator> {
  const emulator = new Emulator(source.recording.cols, source.recording.rows, { scrollback, theme: source.colors })
  for await (const _ of feed(emulator, source, { from: at, to: at }, Infinity));
  return emulator
}
