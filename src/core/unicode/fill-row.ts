/** Finding how much of a line goes on one row. */
import { chanceBetween, FAIR, GOOD, kindOf, LETTER, SOFT_HYPHEN, ZERO_WIDTH_SPACE } from './breaks.ts'
import { scan } from './width.ts'

/** A place to break at: the row's text stops at `end` and gets `mark`, and the next row's starts at `next`. */
interface Break {
  end: number
  next: number
  mark: string
}

export interface FilledRow extends Break {
  /** The cells that the row was given. This is more than was offered if its first word needed more. */
  room: number
  /** The row had no good place to break at. */
  splitsWord: boolean
  /** The row would be the same whatever was added to the line. */
  isSettled: boolean
}

const SPACE = 0x20
const NOWHERE = -1
const isLowerCase = (code: number): boolean => code >= 0x61 && code <= 0x7a

/** Fills a row of `offered` cells with the text from `start`. Its first word may take up to `most` before it is split. */
export function fillRow(line: string, start: number, offered: number, most: number): FilledRow {
  let room = offered
  let used = 0
  /** The last place that is good to break at, and the last inside a word. Both are reused, for speed. */
  const good: Break = { end: NOWHERE, next: NOWHERE, mark: '' }
  const fair: Break = { end: NOWHERE, next: NOWHERE, mark: '' }
  /** The kind of the last grapheme, spaces aside, or 0 while there is none. */
  let before = 0
  /** Where the spaces since that grapheme start. */
  let gapStart = NOWHERE
  let afterSoftHyphen = false
  /** The end of the last grapheme or space, which is before any sequences that follow it. */
  let previousEnd = start
  let isFull = false
  let isSettled = false

  /** Sets `target` to the place that has been reached. */
  const here = (target: Break, mark = ''): Break => {
    target.end = gapStart === NOWHERE ? previousEnd : gapStart
    target.next = previousEnd
    target.mark = mark
    return target
  }

  const noteChance = (kind: number): void => {
    const chance = chanceBetween(before, kind, gapStart !== NOWHERE)
    if (chance === GOOD) here(good)
    else if (chance === FAIR && afterSoftHyphen && used < room) here(good, '-')
    else if (chance === FAIR) here(fair)
  }

  /** Adds a grapheme to the row, or returns true if the row is full. */
  const place = (from: number, to: number, cells: number): boolean => {
    const code = line.codePointAt(from) as number
    if (code === SPACE ? to === from + 1 : code === ZERO_WIDTH_SPACE) {
      if (gapStart === NOWHERE) gapStart = from
      used += cells
    } else if (
      before === LETTER &&
      used + cells <= room &&
      gapStart === NOWHERE &&
      !afterSoftHyphen &&
      isLowerCase(code)
    ) {
      // Most text is the inside of a word, which needs none of the rules below.
      fair.end = fair.next = previousEnd
      used += cells
    } else if (code === SOFT_HYPHEN) {
      afterSoftHyphen = true
    } else {
      const kind = kindOf(code)
      const canBreak = cells > 0 || gapStart !== NOWHERE
      if (before && canBreak) noteChance(kind)
      if (used + cells > room && canBreak) {
        if (used > 0 && (good.end !== NOWHERE || used + cells > most)) {
          isFull = true
          // More text can make the last grapheme narrower only by joining it into one emoji, which takes two cells.
          isSettled = to < line.length || cells <= 2
          return true
        }
        room = used + cells
      }
      used += cells
      if (used > 0) before = kind
      gapStart = NOWHERE
      afterSoftHyphen = false
    }
    previousEnd = to
    return false
  }
  scan(line, place, start)

  if (!isFull) {
    // Spaces at the end of the line are kept if they fit.
    const end = gapStart !== NOWHERE && used > room ? gapStart : line.length
    return { end, next: line.length, mark: '', room, splitsWord: false, isSettled }
  }
  const { end, next, mark } = good.end !== NOWHERE ? good : fair.end !== NOWHERE ? fair : here(fair)
  return { end, next, mark, room, splitsWord: good.end === NOWHERE, isSettled }
}
