/** Plays a recording through the emulator, and hands out its screens one at a time. */

import { DIRECTIONS, type Direction } from '../../animation/direction.ts'
import { beginSync } from '../../ansi/screen.ts'
import { between, oneOf, positive } from '../../check.ts'
import { nextTurn } from '../../clocks/turn.ts'
import { Emulator } from '../../emulator/emulator.ts'
import { type Pace, paced, parseSize, type RecordingEvent } from '../recording.ts'
import type { AnimationOptions } from './options.ts'
import { readScreen, type Screen } from './screen.ts'
import type { Source } from './source.ts'

/** Browsers play a shorter frame as a long one. */
const SHORTEST_FRAME = 20
const LONGEST_RECORDING = 24 * 3600_000
/** After this many frames, or characters, progress is reported and the event loop gets a turn. */
const BATCH_FRAMES = 32
const BATCH_SIZE = 1 << 20

const SYNC = /\x1b\[\?2026([hl])/g
/** A block that is still open when another begins this much later was left by a program that died. */
const ABANDONED_AFTER = 1000

/** Moves all that is inside a sync block to the moment that it ends. One that never ends keeps its own times. */
function* wholeBlocks(events: Iterable<RecordingEvent>): Generator<RecordingEvent> {
  const held: RecordingEvent[] = []
  let openedAt: number | undefined
  // Enough of the last text to complete a sequence that is split between events.
  let tail = ''
  for (const { time, code, data } of events) {
    let from = 0
    for (const match of code === 'o' ? (tail + data).matchAll(SYNC) : []) {
      const end = match.index + match[0].length - tail.length
      held.push({ time, code, data: data.slice(from, end) })
      from = end
      if (match[1] === 'h' && openedAt !== undefined && time - openedAt <= ABANDONED_AFTER) continue
      for (const event of held.splice(0)) yield match[1] === 'l' ? { ...event, time } : event
      openedAt = match[1] === 'h' ? time : undefined
    }
    held.push({ time, code, data: data.slice(from) })
    if (openedAt === undefined) yield* held.splice(0)
    if (code === 'o') tail = (tail + data.slice(-beginSync.length)).slice(1 - beginSync.length)
  }
  yield* held
}

export interface Moment {
  time: number
  screen: Screen
}

/** The screen at time 0 and after each change, no more often than `period`. The last moment marks the end. */
export async function* replay(source: Source, pace: Pace, period: number): AsyncGenerator<Moment> {
  const { recording, onProgress } = source
  const emulator = new Emulator(recording.cols, recording.rows)
  const total = recording.events.reduce((sum, { data }) => sum + data.length, 1)
  let screen: Screen = []
  let start = 0
  let end = 0
  let written = 0
  let batch = { frames: 0, start: 0 }

  const snap = (time: number): Moment => {
    batch.frames++
    screen = readScreen(emulator, source, screen)
    return { time, screen }
  }
  // A thousandth of a slot makes up for times that were rounded down in a file.
  const slot = (time: number): number => Math.floor(time / period + 0.001)

  for (const { time, code, data } of paced(recording, pace, wholeBlocks(recording.events))) {
    if (time > LONGEST_RECORDING)
      throw new RangeError('the recording plays for more than 24 hours: set idleLimit, speed or a time range')
    end = time
    // A frame starts with an event, at that event's own time, and takes in those that follow too soon.
    if (data !== '' && time - start >= SHORTEST_FRAME - 1e-6 && slot(time) > slot(start)) {
      yield snap(start)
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
  yield snap(start)
  yield snap(end)
}

export interface Playback {
  direction: Direction
  /** 0 is for ever. */
  loops: number
  /** Each screen that differs from the one before, with how long it shows in milliseconds. */
  frames: AsyncGenerator<{ screen: Screen; delay: number }>
}

export function playback(source: Source, options: AnimationOptions): Playback {
  const {
    fps = 50,
    endPause = 1000,
    loops = 0,
    direction = 'forward',
    speed = 1,
    from = 0,
    to = Infinity,
    idleLimit = Infinity,
  } = options
  positive('speed', speed)
  between('endPause', endPause, 0, LONGEST_RECORDING)
  between('from', from, 0, source.recording.events.at(-1)?.time ?? 0)
  if (to !== Infinity) between('to', to, from)
  if (idleLimit !== Infinity) positive('idleLimit', idleLimit)
  const period = 1000 / positive('fps', fps)

  async function* frames(): Playback['frames'] {
    let shown: Moment | undefined
    let end = 0
    for await (const moment of replay(source, options, period)) {
      end = moment.time
      if (shown?.screen.every((row, y) => row === moment.screen[y])) continue
      if (shown) yield { screen: shown.screen, delay: end - shown.time }
      shown = moment
    }
    if (shown) yield { screen: shown.screen, delay: Math.max(SHORTEST_FRAME, end - shown.time + endPause) }
  }
  return {
    direction: oneOf('direction', direction, DIRECTIONS),
    loops: loops === Infinity ? 0 : Math.ceil(between('loops', loops, 0, 65535)),
    frames: frames(),
  }
}
