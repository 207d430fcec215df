/** Checks for counts of cells. A count is often worked out from the window's size, so no number is out of range. */
import { expected } from '../check.ts'

/** Rounds down, and raises a count that is under `least`. Infinity is kept, and means no limit. */
export function cellCount(call: string, value: unknown, least = 0): number {
  if (typeof value !== 'number' || Number.isNaN(value)) throw expected(call, 'a number', value)
  return Math.max(least, Math.floor(value))
}

/** A count of cells that are to be filled. Infinity cannot be, and so is the same as none being given. */
export function cellsToFill(call: string, value: unknown, least = 0): number | undefined {
  const count = value === undefined ? Infinity : cellCount(call, value, least)
  return count === Infinity ? undefined : count
}
