/** The limit on a cast's events. It stands apart from the others so that `show` does not load the recorder. */
import { readCast } from '../subpaths/record/cast/reader.ts'
import type { Recording } from '../subpaths/record/cast/recording.ts'
import { LIMITS } from './input.ts'

/** An event takes far more memory than its few bytes in the file, so events have a limit too. It grows with the other. */
const EVENTS_A_MEGABYTE = 20_000

export function parseLimitedCast(bytes: Uint8Array, maxInput = 0): Recording {
  const limit = Math.max(maxInput, LIMITS['a cast']) * EVENTS_A_MEGABYTE
  return readCast(bytes, (events) => {
    if (events > limit) throw new RangeError(`it is over the limit of ${limit} events: raise that with --max-input`)
  })
}
