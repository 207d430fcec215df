/** The order in which an animation shows its frames, and how it gets back to the first. */
import { DIRECTIONS, frameOrder } from '../../../animation/direction.ts'

export const LOOP_DIRECTIONS = [...DIRECTIONS, 'rewind', 'fade'] as const
export type LoopDirection = (typeof LOOP_DIRECTIONS)[number]

/** Browsers play a shorter frame as a long one. */
export const SHORTEST_FRAME = 20

/** One showing of a frame. */
export interface TimedFrame {
  frame: number
  /** In milliseconds. */
  delay: number
  /** How far it has faded into the background, from 0 to 1. */
  fade: number
}

export interface Loop {
  direction: LoopDirection
  /** How many times it plays. 0 is for ever. */
  loops: number
  /** Where it starts, as a share of its length. */
  offset: number
  /** The least time between frames. */
  period: number
}

/** In milliseconds: a step on the way back, the longest rewind, and each half of a fade. */
const RETURN_STEP = 50
const REWIND = 1000
const FADE = 300
/** A rewind is at least this many times as fast as the recording. */
const REWIND_SPEED = 4

/** Frames are picked evenly by their number, so that pauses take no time. It ends on the first. */
function rewind(delays: readonly number[], delay: number): TimedFrame[] {
  const last = delays.length - 1
  const length = Math.min(REWIND, delays.reduce((sum, each) => sum + each) / REWIND_SPEED)
  const steps = Math.max(1, Math.min(last, Math.floor(length / delay)))
  return Array.from({ length: steps }, (_, i) => ({ frame: Math.round(last * (1 - (i + 1) / steps)), delay, fade: 0 }))
}

function fadeOutAndIn(delays: readonly number[], delay: number): TimedFrame[] {
  const steps = Math.max(1, Math.round(FADE / delay))
  const shares = Array.from({ length: steps }, (_, i) => (i + 1) / steps)
  return [
    ...shares.map((share) => ({ frame: delays.length - 1, delay, fade: share })),
    ...shares.map((share) => ({ frame: 0, delay, fade: 1 - share })),
  ]
}

export const lengthOf = (sequence: readonly TimedFrame[]): number => sequence.reduce((sum, { delay }) => sum + delay, 0)

/** Moves all that is before a time to the end. A frame is cut in two, unless a piece would be too short to play. */
function startAt(sequence: TimedFrame[], time: number): TimedFrame[] {
  let index = 0
  let into = time
  while (index < sequence.length - 1 && into >= sequence[index].delay) into -= sequence[index++].delay
  const [before, timed, after] = [sequence.slice(0, index), sequence[index], sequence.slice(index + 1)]
  if (into < SHORTEST_FRAME || timed.delay - into < SHORTEST_FRAME) return [timed, ...after, ...before]
  return [{ ...timed, delay: timed.delay - into }, ...after, ...before, { ...timed, delay: into }]
}

/** One loop of frames that have these delays. */
export function sequenceOf(delays: readonly number[], { direction, loops, offset, period }: Loop): TimedFrame[] {
  const returns = direction === 'rewind' || direction === 'fade'
  const order = frameOrder(delays.length, returns ? 'forward' : direction)
  const sequence = order.map((frame) => ({ frame, delay: delays[frame], fade: 0 }))
  if (delays.length === 1) return sequence
  const played = lengthOf(sequence)
  if (returns && loops !== 1)
    sequence.push(...{ rewind, fade: fadeOutAndIn }[direction](delays, Math.max(RETURN_STEP, period)))
  return startAt(sequence, offset * played)
}
