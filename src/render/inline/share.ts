/** Shares out the rows of a screen that is too short for all its blocks, and counts those that get none. */
import { dim, noDim } from '../../core/ansi/style.ts'
import { STATUSES } from './block.ts'
import type { Entry } from './block-list.ts'

/** A block counts as moving for this many milliseconds after it has changed. */
const MOVING_FOR = 1000
/** A failure and its reason. */
const FAILURE_ROWS = 2

const wentWrong = ({ block: { status } }: Entry): boolean => status === 'failed' || status === 'warned'

/** The entries by kind, each kind in the order of its rows. This is the one pass over what may be thousands. */
function byKind(entries: readonly Entry[]): Record<'wrong' | 'running' | 'pending' | 'ended' | 'details', Entry[]> {
  const kinds: ReturnType<typeof byKind> = { wrong: [], running: [], pending: [], ended: [], details: [] }
  for (const entry of entries) {
    if (entry.block.role === 'detail') kinds.details.push(entry)
    else if (entry.state === 'finished') (wentWrong(entry) ? kinds.wrong : kinds.ended).push(entry)
    else (entry.block.status === 'pending' ? kinds.pending : kinds.running).push(entry)
  }
  return kinds
}

/** Moving ones come first, and last those that only wait for a nested task. Among equals, those on screen stay. */
function byUrgency(running: readonly Entry[], now: number, isShown: (entry: Entry) => boolean): Entry[] {
  const parents = new Set(running.map(({ parent }) => parent))
  const ranks: Entry[][] = [[], [], [], [], []]
  const [movingShown, movingHidden, stillShown, stillHidden, waiting] = ranks
  for (const entry of running) {
    const isMoving = now - (entry.block.movedAt ?? now) < MOVING_FOR
    if (isMoving) (isShown(entry) ? movingShown : movingHidden).push(entry)
    else if (parents.has(entry)) waiting.push(entry)
    else (isShown(entry) ? stillShown : stillHidden).push(entry)
  }
  return ([] as Entry[]).concat(...ranks)
}

interface Shortage {
  readonly capacity: number
  readonly now: number
  rowsOf(entry: Entry): number
  isShown(entry: Entry): boolean
  /** It has been printed, or is about to be, so it needs no row. */
  hasLeft(entry: Entry): boolean
}

/** The rows that each entry gets. If any but a detail gets none, a row is left over for counting them. */
export function share(entries: readonly Entry[], shortage: Shortage): Map<Entry, number> {
  const { capacity, now, rowsOf, isShown, hasLeft } = shortage
  const { wrong, running, pending, ended, details } = byKind(entries)
  const given = new Map<Entry, number>()
  let left = capacity
  function give(entry: Entry, most: number): void {
    const has = given.get(entry) ?? 0
    const more = Math.min(most - has, left, rowsOf(entry) - has)
    if (more <= 0) return
    given.set(entry, has + more)
    left -= more
  }
  /** Each gets rows along with the tasks that it is nested in, until no more than `keep` are left. */
  function giveEach(some: readonly Entry[], rows: number, keep = 0): void {
    for (const entry of some) {
      if (left <= keep) return
      give(entry, 1)
      for (let above = entry.parent; above && left > 0; above = above.parent) if (!hasLeft(above)) give(above, 1)
      give(entry, rows)
    }
  }
  const divide = (some: readonly Entry[], rows: number): void => {
    for (const entry of some) give(entry, Math.floor(rows / some.length))
  }
  const shownDetails = (): Entry[] => details.filter(({ parent }) => !parent || hasLeft(parent) || given.has(parent))

  // A status line or a form must not be crowded out by tasks, so a few such blocks share half of the rows first.
  const others = running.filter(({ block }) => block.role !== 'task')
  divide(others, capacity / 2)
  const countRows = left > 1 ? 1 : 0
  left -= countRows
  giveEach(wrong, FAILURE_ROWS)
  giveEach(byUrgency(running, now, isShown), 1)
  divide(shownDetails(), Math.ceil(left / 2))
  // Spare rows show what has just ended, and what comes next.
  giveEach(ended.reverse(), 1, left / 2)
  giveEach(pending, 1)
  giveEach(ended, 1)
  // If only one is hidden, it gets the row that would have counted it.
  const hidden = entries.length - given.size - details.filter((each) => !given.has(each)).length
  if (hidden <= countRows) {
    left += countRows
    for (const some of [wrong, running, pending, ended]) giveEach(some, 1)
  }
  // What is left goes to the lowest blocks, so tall text loses its first rows.
  for (const entry of [...shownDetails().reverse(), ...others.reverse(), ...given.keys()]) give(entry, Infinity)
  return given
}

/** Such as `+3 running, 20 pending, 12 done`, or `+35 more` if one of the entries is no task. */
export function countsOf(hidden: readonly Entry[]): string {
  const counts = STATUSES.map(() => 0)
  for (const { block } of hidden) {
    if (!block.status) return `${dim}+${hidden.length} more${noDim}`
    counts[STATUSES.indexOf(block.status)]++
  }
  return `${dim}+${STATUSES.flatMap((status, i) => (counts[i] > 0 ? `${counts[i]} ${status}` : [])).join(', ')}${noDim}`
}
