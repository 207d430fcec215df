/** Chooses the tolerance for the next frame from how long the last one takes to send. Times are in milliseconds. */

/** Detail is given up only to get a frame's time on the wire down to this, which is about 16 frames a second. */
const GOAL = 60
/** Detail comes back while frames take less than this share of their time. */
const ROOM_TO_SPARE = 0.8
/** At this, grey will do for any colour. */
const MOST = 128
/** A frame of video has half its bytes at this tolerance, a third at twice this, and so on. */
const HALVES_AT = 4
/** Only part of each excess is corrected, since frames differ in size by chance too. */
const DAMPING = 0.8
/** The most of the tolerance that one frame takes back. */
const QUICKEST_FALL = 0.5

interface Frame {
  /** How long it takes to send. */
  readonly wireTime: number
  /** How long the largest frame so far would take. That one most likely sent every pixel. */
  readonly wholeTime: number
  /** How long ago it was drawn. */
  readonly interval: number
  /** The terminal has been behind since the frame before it, so the program would have drawn sooner. */
  readonly wasHeld: boolean
}

export function nextTolerance(tolerance: number, { wireTime, wholeTime, interval, wasHeld }: Frame): number {
  if (wasHeld && wireTime > GOAL)
    return Math.min(MOST, (tolerance + HALVES_AT) * (wireTime / GOAL) ** DAMPING - HALVES_AT)
  // Lowering it by some share has about that share of all pixels sent again, which must fit in the time to spare.
  const spare = ROOM_TO_SPARE * (wasHeld ? GOAL : Math.max(GOAL, interval)) - wireTime
  return spare > 0 ? tolerance * (1 - Math.min(QUICKEST_FALL, spare / wholeTime)) : tolerance
}
