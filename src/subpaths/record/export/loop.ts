/** The order in which an animation shows its frames, and how it gets back to the first. */
import { DIRECTIONS, frameOrder } from '../../../animation/direction.ts'

export const LOOP_DIRECTIONS = [...DIRECTIONS, 'rewind', 'fade'] as const
export type LoopDirection = (typeof LOOP_DIRECTIONS)[number]

/** Browsers play a shorter frame as a long one. */
export const SHORTEST_FRAME = 20

/** One showing of a frame. */
export interface Shot {
  frame: number
  /** In milliseconds. */
  delay: number
  /** How far it has faded into the background, from 0 to 1. */
  veil: number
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
function rewind(delays: readonly number[], delay: number): Shot[] {
  const last = delays.length - 1
  const length = Math.min(REWIND, delays.reduce((sum, each) => sum + each) / REWIND_SPEED)
  const steps = Math.max(1, Math.min(last, Math.floor(length / delay)))
  return Array.from({ length: steps }, (_, i) => ({ frame: Math.round(last * (1 - (i + 1) / steps)), delay, veil: 0 }))
}

function fade(delays: readonly number[], delay: number): Shot[] {
  const steps = Math.max(1, Math.round(FADE / delay))
  const shares = Array.from({ length: steps }, (_, i) => (i + 1) / steps)
  return [
    ...shares.map((share) => ({ frame: delays.length - 1, delay, veil: share })),
    ...shares.map((share) => ({ frame: 0, delay, veil: 1 - share })),
  ]
}

export const lengthOf = (shots: readonly Shot[]): number => shots.reduce((sum, { delay }) => sum + delay, 0)

/** Moves all that is before a time to the end. A shot is cut in two, unless a piece would be too short to play. */
function startAt(shots: Shot[], time: number): Shot[] {
  let index = 0
  let into = time
  while (index < shots.length - 1 && into >= shots[index].delay) into -= shots[index++].delay
  const [before, shot, after] = [shots.slice(0, index), shots[index], shots.slice(index + 1)]
  if (into < SHORTEST_FRAME || shot.delay - into < SHORTEST_FRAME) return [shot, ...after, ...before]
  return [{ ...shot, delay: shot.delay - into }, ...after, ...before, { ...shot, delay: into }]
}

/** One loop of frames that have these delays. */
export function shotsOf(delays: readonly number[], { direction, loops, offset, period }: Loop): Shot[] {
  const returns = direction === 'rewind' || direction === 'fade'
  const order = frameOrder(delays.length, returns ? 'forward' : direction)
  const shots = order.map((frame) => ({ frame, delay: delays[frame], veil: 0 }))
  if (delays.length === 1) return shots
  const played = lengthOf(shots)
  if (returns && loops !== 1) shots.push(...{ rewind, fade }[direction](delays, Math.max(RETURN_STEP, period)))
  return startAt(shots, offset * played)
}
