/**
 * Finds rows that have moved up or down since the last frame, so that the terminal can move them too. It only guesses:
 * a wrong guess costs bytes and never a cell, since the ordinary comparison follows.
 */
import type { Scroll } from './printer.ts'

/** Every so many cells are compared to judge a guess. */
export const STRIDE = 5
/** In place of a row on screen: the blank one that scrolls in. */
export const NOWHERE = -1

export interface Scrollable {
  /** What `sign` gave for the frame on screen. */
  signatures: readonly number[]
  /** For each row of the next frame, a number from 0 up that equal rows share. */
  sign(): number[]
  /** Of every `STRIDE`th cell in the next frame's row `y`, how many need sending if what is now row `was` stood there. */
  cost(y: number, was: number): number
}

/** Rows that look alike say little, and letting each vote for all of them would take quadratic time. */
const MOST_VOTES = 4

/** The signature that more than half of the rows have, if any: it is the one that outlasts pairing off unlike rows. */
function background(signatures: readonly number[]): number | undefined {
  let leader = 0
  let lead = 0
  for (const signature of signatures) {
    if (lead === 0) leader = signature
    lead += signature === leader ? 1 : -1
  }
  let count = 0
  for (const signature of signatures) if (signature === leader) count++
  return 2 * count > signatures.length ? leader : undefined
}

const BUCKETS = 256

/** The first row of each chain. It is kept from frame to frame, since making it takes longer than using it. */
const chains = /* @__PURE__ */ new Int32Array(BUCKETS)

/** Each row that has changed votes for the distances at which it used to be. */
function likeliestDistance(before: readonly number[], after: readonly number[], top: number): number {
  // The rows that were, in a chained hash table. Filling a Map would take a fifth of a quiet frame's time.
  const first = chains.fill(NOWHERE)
  const next = Array<number>(before.length)
  for (let was = before.length - 1; was >= top; was--) {
    if (before[was] === after[was]) continue
    next[was] = first[before[was] % BUCKETS]
    first[before[was] % BUCKETS] = was
  }
  // A row of background could have come from anywhere, and judging a wrong guess takes longer than comparing.
  const common = background(before)
  /** By distance, offset so that none is negative. */
  const votes = new Int32Array(before.length + after.length)
  let best = 0
  for (let y = top; y < after.length; y++) {
    if (after[y] === before[y] || after[y] === common) continue
    for (let was = first[after[y] % BUCKETS], cast = 0; was !== NOWHERE && cast < MOST_VOTES; was = next[was]) {
      if (before[was] !== after[y]) continue
      cast++
      if (++votes[after.length + was - y] > votes[after.length + best]) best = was - y
    }
  }
  return best
}

/** The move of rows from `top` on that saves the most, if any does. */
export function findScroll(rows: Scrollable, top: number): Scroll | undefined {
  const before = rows.signatures
  const after = rows.sign()
  rows.signatures = after
  if (after.every((signature, y) => signature === before[y])) return undefined
  const by = likeliestDistance(before, after, top)
  if (by === 0) return undefined

  const moved = (y: number): boolean => after[y] === before[y + by] && after[y] !== before[y]
  let first = Math.max(top, top - by)
  let last = Math.min(after.length, after.length - by) - 1
  while (first <= last && !moved(first)) first++
  while (first <= last && !moved(last)) last--
  // The rows that voted may have come from below a frame that has since shrunk.
  if (first > last) return undefined
  const from = first + Math.min(0, by)
  const to = last + 1 + Math.max(0, by)

  // It pays only if more cells are right after the move than before it. Most wrong guesses lose on the blank rows alone.
  let gain = 0
  for (let y = from; y < to; y++) gain += rows.cost(y, y) - (y < first || y > last ? rows.cost(y, NOWHERE) : 0)
  for (let y = first; y <= last && gain > 1; y++) gain -= rows.cost(y, y + by)
  return gain > 1 ? { from, to, by } : undefined
}
