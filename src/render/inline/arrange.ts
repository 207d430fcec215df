/** Decides which blocks get which rows. A task is measured only if it is about to be seen. */

import type { Block } from './block.ts'
import type { Entry } from './block-list.ts'
import { countsOf, share } from './share.ts'
import { TextBlock } from './text-block.ts'
import type { View } from './view.ts'

/** Rows `top` up to `end` of a block. Row 0 is the one where the program left off. */
export interface Slot {
  readonly block: Block
  readonly top: number
  readonly end: number
}

/**
 * What one frame holds. The blocks that leave take the first `shift` rows, and all of them end at `end`. A line of text that
 * leaves counts as one row, however the terminal wraps it.
 */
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
}

/** The row that counts the blocks that have no room. */
class CountRow extends TextBlock {
  constructor(readonly counts = { text: '' }) {
    super({ render: () => counts.text, level: () => 3, role: 'task' })
  }
}

/** The one that is on screen is used again, so that it is painted only when it changes. */
function countRowFor(hidden: readonly Entry[], { shown }: Room): Block {
  const row = [...shown].find((block) => block instanceof CountRow) ?? new CountRow()
  row.counts.text = countsOf(hidden)
  return row
}

/**
 * A finished block keeps its place until those above it have left, unless the room is needed, output follows or it is a
 * picture. A nested one waits for the tasks that it is in.
 */
function chooseLeaving(entries: readonly Entry[], allLeave: boolean): Set<Entry> {
  const leaving = new Set<Entry>()
  const isFree = ({ parent }: Entry): boolean =>
    !parent || (parent.state === 'gone' ? isFree(parent) : parent.state === 'finished' && leaving.has(parent))
  let isFirst = true
  for (const entry of entries) {
    if (entry.state === 'finished' && (isFirst || allLeave || entry.block.span) && isFree(entry)) leaving.add(entry)
    else isFirst = false
  }
  return leaving
}

/** With no later frame to wait for, all that has finished leaves, and with it the text above it, so that the order holds. */
function chooseLastLeaving(entries: readonly Entry[]): Set<Entry> {
  const end = entries.findLastIndex(({ state }) => state === 'finished') + 1
  return new Set(entries.slice(0, end).filter(({ block, state }) => state === 'finished' || block.lines))
}

/** Those that leave come first, whole, and the rest share what the screen has room for. */
export function arrange(entries: readonly Entry[], room: Room): Frame {
  const { width, height, top, frozen, isFinal, endedOnly, now } = room
  // Rows that have scrolled off cannot be rewritten, and a picture needs one row below it.
  const capacity = Math.max(1, height - top - (entries.every(({ block }) => block.fills) ? 0 : 1))
  const measured = new Map<Entry, number>()
  const rowsOf = (entry: Entry): number => {
    if (!measured.has(entry)) measured.set(entry, entry.block.measure(width, frozen))
    return measured.get(entry) as number
  }
  const hasRows = (entry: Entry): boolean => entry.block.role === 'task' || rowsOf(entry) > 0
  const isCrowded = (some: readonly Entry[]): boolean =>
    some.length > capacity || some.reduce((rows, entry) => rows + rowsOf(entry), 0) > capacity

  let end = top
  const place = (block: Block, rows: number): Slot => {
    end += rows
    return { block, top: end - rows, end }
  }
  const all = endedOnly ? [] : entries.filter(hasRows)
  const gone = isFinal ? chooseLastLeaving(entries) : chooseLeaving(entries, endedOnly || isCrowded(all))
  const leaving = Array.from(gone, (entry) =>
    place(entry.block, rowsOf(entry) && (entry.block.lines?.().length ?? rowsOf(entry))),
  )
  const rest = gone.size > 0 ? all.filter((entry) => !gone.has(entry)) : all
  const firstStaying = end
  const isShown = ({ block }: Entry): boolean => room.shown.has(block)
  const hasLeft = (entry: Entry): boolean => entry.state === 'gone' || gone.has(entry)
  const given = isCrowded(rest) ? share(rest, { capacity, now, rowsOf, isShown, hasLeft }) : undefined
  const staying: Slot[] = []
  const hidden: Entry[] = []
  for (const entry of rest) {
    const rows = given ? given.get(entry) : rowsOf(entry)
    if (rows) staying.push(place(entry.block, rows))
    else if (given && entry.block.role !== 'detail') hidden.push(entry)
  }
  if (hidden.length > 0 && end - firstStaying < capacity) {
    const countRow = countRowFor(hidden, room)
    const rows = Math.min(1, countRow.measure(width))
    // It belongs to the tasks, so it stands above a status line.
    const below = staying.filter(({ block }) => block.bottom)
    end = below[0]?.top ?? end
    staying.splice(staying.length - below.length, below.length, place(countRow, rows))
    for (const slot of below) staying.push(place(slot.block, slot.end - slot.top))
  }
  return { leaving, staying, shift: leaving.length > 0 ? firstStaying : 0, end }
}
