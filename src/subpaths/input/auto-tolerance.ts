/** Chooses the tolerance for the next frame from how long the last one takes to send. Times are in milliseconds. */

/** Detail is given up only to get a frame's time on the wire down to this, which is about 16 frames a second. */
const GOAL = 60
/** Detail comes back while frames take less than this share of their time. */
const ROOM_TO_SPARE = 0.8
/** Beyond this, a picture is hard to make out. */
const MOST = 64
/** A frame of video has half its bytes at this tolerance, a third at twice this, and so on. */
const HALVES_AT = 4
/** Only part of each error is corrected, and detail comes back by steps, since frames differ in size by chance too. */
const DAMPING = 0.6
const QUICKEST_FALL = 0.6

export interface Frame {
  /** How long it takes to send. */
  readonly wireTime: number
  /** How long after the frame before it it was drawn. */
  readonly interval: number
  /** The terminal was behind in that time, so the program would have drawn sooner. */
  readonly wasHeld: boolean
}

export function nextTolerance(tolerance: number, { wireTime, interval, wasHeld }: Frame): number {
  const load = wireTime / (wasHeld ? GOAL : Math.max(GOAL, interval))
  const excess = load < ROOM_TO_SPARE ? load / ROOM_TO_SPARE : wasHeld ? Math.max(1, load) : 1
  const factor = Math.max(QUICKEST_FALL, excess ** DAMPING)
  return Math.max(0, Math.min(MOST, (tolerance + HALVES_AT) * factor - HALVES_AT))
}
