/** A recording as the frames of an animation. */
import { between, oneOf, positive } from '../../../core/check.ts'
import { LOOP_DIRECTIONS, type Loop, SHORTEST_FRAME } from './loop.ts'
import type { AnimationOptions } from './options.ts'
import { LONGEST_RECORDING, type Moment, replay } from './replay.ts'
import type { Screen } from './screen.ts'
import type { Source } from './source.ts'

export interface Frame {
  screen: Screen
  /** How long it shows, in milliseconds. */
  delay: number
}

export interface Playback extends Loop {
  /** Each screen that differs from the one before. Every call plays the recording again. */
  frames(onProgress?: (share: number) => void): AsyncGenerator<Frame>
  /** All that is printed, for choosing the fonts to load. */
  texts: string[]
  warnings: string[]
}

const MAX_FPS = 1000 / SHORTEST_FRAME
/** How long a blinking cursor is on, and then off. */
const BLINK = 500

/** The cursor starts lit, as it does after any output. The last phase takes in what is too short to be another. */
function* blinking({ screen, unlit }: Moment, delay: number, period: number): Generator<Frame> {
  const phase = Math.max(BLINK, period)
  const blinks = unlit?.some((row, y) => row !== screen[y])
  const phases = blinks ? Math.max(1, Math.round(delay / phase)) : 1
  for (let i = 0; i < phases; i++)
    yield { screen: i % 2 && unlit ? unlit : screen, delay: i < phases - 1 ? phase : delay - i * phase }
}

export function playback(source: Source, options: AnimationOptions): Playback {
  const { fps = MAX_FPS, endPause = 1000, speed = 1, from = 0, to = Infinity, idleLimit = Infinity } = options
  positive('speed', speed)
  between('endPause', endPause, 0, LONGEST_RECORDING)
  between('from', from, 0, source.recording.events.at(-1)?.time ?? 0)
  if (to !== Infinity) between('to', to, from)
  if (idleLimit !== Infinity) positive('idleLimit', idleLimit)
  const period = 1000 / positive('fps', fps)
  const plays = options.loops === Infinity ? 0 : between('loops', options.loops ?? 0, 0, 65535)
  const loops = Math.ceil(plays)
  const direction = oneOf('direction', options.direction ?? 'forward', LOOP_DIRECTIONS)

  const warnings: string[] = []
  if (fps > MAX_FPS) warnings.push(`fps: ${fps} was lowered to ${MAX_FPS}, the most that browsers play`)
  if (loops !== plays) warnings.push(`loops: ${plays} was rounded up to ${loops}`)
  if (loops === 1 && (direction === 'rewind' || direction === 'fade'))
    warnings.push(`direction: what plays once has no start to ${direction} to`)

  async function* frames(onProgress = source.onProgress): AsyncGenerator<Frame> {
    let shown: Moment | undefined
    let end = 0
    for await (const moment of replay({ ...source, onProgress }, options, period, options.cursorBlink)) {
      end = moment.time
      if (shown?.screen.every((row, y) => row === moment.screen[y])) continue
      if (shown) yield* blinking(shown, end - shown.time, period)
      shown = moment
    }
    if (shown) yield* blinking(shown, Math.max(SHORTEST_FRAME, end - shown.time + endPause), period)
  }
  const offset = (between('loopOffset', options.loopOffset ?? 0, 0) % 100) / 100
  return { direction, loops, offset, period, frames, texts: source.recording.events.map(({ data }) => data), warnings }
}
