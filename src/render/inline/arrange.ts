/** Decides which blocks get which rows. A task is measured only if it is about to be seen. */

import type { Block } from './block.ts'
import type { Entry } from './block-list.ts'
import type { View } from './view.ts'

/** Rows `top` up to `end` of a block. Row 0 is the one where the program left off. */
export interface Slot {
  readonly block: Block
  readonly top: number
  readonly end: number
}

/** What one frame holds. The blocks that leave take the first `shift` rows, and all of them end at `end`. */
export interface Frame {
  readonly leaving: readonly Slot[]
  readonly staying: readonly Slot[]
  readonly shift: number
  readonly end: number
}

interface Room extends View {
  /** The first live row. */
  readonly top: number
  /** The blocks that are on screen now. */
  readonly shown: ReadonlySet<Block>
  /** A block of one row that says how many others have no room. */
  countRow(hidden: number): Block
}

type RowsOf = (entry: Entry) => number

/** A block counts as moving for this many milliseconds after it has changed. */
const MOVING_FOR = 1000
const RANKS = 5

/**
 * Moving blocks come first. Finished ones come last, with those that only wait for a nested task. Among equals, those on
 * screen stay, so that rows do not jump about.
 */
function rankOf({ block, state }: Entry, { now, shown }: Room, hasRunningChild: boolean): number {
  const isMoving = now - (block.movedAt ?? now) < MOVING_FOR
  if (state === 'finished' || (hasRunningChild && !isMoving)) return RANKS - 1
  return (isMoving ? 0 : 2) + (shown.has(block) ? 0 : 1)
}

function exceeds(entries: readonly Entry[], capacity: number, rowsOf: RowsOf): boolean {
  let rows = 0
  return entries.some((entry) => {
    rows += rowsOf(entry)
    return rows > capacity
  })
}

/** Shares out too few rows. An entry that is missing from the result gets none. */
function share(entries: readonly Entry[], capacity: number, rowsOf: RowsOf, room: Room): Map<Entry, number> {
  const given = new Map<Entry, number>()
  let left = capacity
  function give(entry: Entry, most: number): void {
    const has = given.get(entry) ?? 0
    const more = Math.min(most, left, rowsOf(entry) - has)
    if (more > 0) given.set(entry, has + more)
    left -= more
  }

  // A status line or a form must not be crowded out by tasks, so a few such blocks share half of the rows first.
  const others = entries.filter(({ block }) => block.role !== 'task' && block.role !== 'detail')
  for (const entry of others) give(entry, Math.floor(capacity / 2 / others.length))
  const needsCountRow = entries.length - given.size > left && left > 1
  if (needsCountRow) left--

  // The rest get a row each, by rank, along with the tasks that they are nested in.
  const parents = new Set(
    entries.filter(({ parent, state }) => parent && state === 'running').map(({ parent }) => parent),
  )
  const byRank = Array.from({ length: RANKS }, (): Entry[] => [])
  for (const entry of entries) byRank[rankOf(entry, room, parents.has(entry))].push(entry)
  for (const entry of byRank.flat()) {
    if (left === 0) break
    for (let each: Entry | undefined = entry; each && !given.has(each) && left > 0; each = each.parent)
      if (each.state !== 'gone') give(each, 1)
  }
  // What is left goes to the lowest blocks, so tall text loses its first rows.
  for (const entry of entries.filter((each) => given.has(each)).reverse()) give(entry, Infinity)
  return given
}

/**
 * A finished block keeps its place until those above it have left, unless the room is needed, output follows or it is a
 * picture. A nested one waits for its parent in any case, unless there will be no later frame.
 */
function chooseLeaving(entries: readonly Entry[], allLeave: boolean, releases: boolean): Set<Entry> {
  const leaving = new Set<Entry>()
  let isFirst = true
  for (const entry of entries) {
    const { block, parent, state } = entry
    const isFree = !parent || parent.state === 'gone' || leaving.has(parent) || releases
    if (state === 'finished' && isFree && (isFirst || allLeave || block.span)) leaving.add(entry)
    else isFirst = false
  }
  return leaving
}

/** Those that leave come first, whole, and the rest share what the screen has room for. */
export function arrange(entries: readonly Entry[], room: Room): Frame {
  const { width, height, top, frozen, releases, endedOnly } = room
  // Rows that have scrolled off cannot be rewritten, and a picture needs one row below it.
  const capacity = Math.max(1, height - top - (entries.every(({ block }) => block.fills) ? 0 : 1))
  const measured = new Map<Entry, number>()
  const rowsOf: RowsOf = (entry) => {
    if (!measured.has(entry)) measured.set(entry, entry.block.measure(width, frozen))
    return measured.get(entry) as number
  }
  const isCrowded = (some: readonly Entry[]): boolean => some.length > capacity || exceeds(some, capacity, rowsOf)
  const hasRows = (entry: Entry): boolean => entry.block.role === 'task' || rowsOf(entry) > 0

  let end = top
  const place = (block: Block, rows: number): Slot => {
    end += rows
    return { block, top: end - rows, end }
  }
  const gone = chooseLeaving(entries, endedOnly || isCrowded(entries.filter(hasRows)), releases)
  const leaving = Array.from(gone, (entry) => place(entry.block, rowsOf(entry)))
  const rest = endedOnly ? [] : entries.filter((entry) => !gone.has(entry) && hasRows(entry))
  const [shift, first] = [leaving.length > 0 ? end : 0, end]
  const given = isCrowded(rest) ? share(rest, capacity, rowsOf, room) : undefined
  const staying: Slot[] = []
  let hidden = 0
  for (const entry of rest) {
    const rows = given ? given.get(entry) : rowsOf(entry)
    if (rows) staying.push(place(entry.block, rows))
    else if (given && entry.block.role !== 'detail') hidden++
  }
  if (hidden > 0 && end - first < capacity) {
    const countRow = room.countRow(hidden)
    staying.push(place(countRow, Math.min(1, countRow.measure(width))))
  }
  return { leaving, staying, shift, end }
}
