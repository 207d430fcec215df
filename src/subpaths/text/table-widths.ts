/** Sharing a table's width between its columns. */
import { narrow, sum } from '../../core/unicode/share.ts'
import { widest, widestGrapheme } from '../../core/unicode/width.ts'
import { wrapLines } from '../../core/unicode/wrap.ts'
import { isNumeric, type TableCell } from './table-cells.ts'
import type { Column } from './table-columns.ts'

const linesOf = (cells: readonly TableCell[]): string[] => cells.flatMap(({ lines }) => lines)

const widestWord = (cells: readonly TableCell[]): number =>
  cells.reduce((most, { text }) => Math.max(most, widest(wrapLines(text, 1, { hard: false }))), 0)

/** What a column takes if the table has room. */
export function wantedWidth({ cells, width, maxWidth }: Column): number {
  const natural = widest(linesOf(cells))
  const wanted = Math.min(width ?? natural, maxWidth)
  return wanted < natural ? Math.max(wanted, widestGrapheme(linesOf(cells))) : wanted
}

/**
 * Widths that keep as many columns' words whole as `room` allows. The longest words are given up first, and their
 * column keeps its fair share.
 */
function wholeWords(words: readonly number[], fair: readonly number[], room: number): number[] {
  const floors = [...words]
  let excess = sum(floors) - room
  for (const x of [...words.keys()].sort((a, b) => words[b] - words[a])) {
    if (excess <= 0) break
    floors[x] = Math.min(words[x], fair[x])
    excess -= words[x] - floors[x]
  }
  return floors
}

/**
 * The widest columns give way first: at their spaces, and then inside words. Next are columns of a given width. A number
 * broken over two lines reads as two numbers, so those are last. No character is ever cut.
 */
export function fitColumns(columns: readonly Column[], room: number): number[] {
  const wanted = columns.map(wantedWidth)
  if (sum(wanted) <= room) return wanted
  const least = columns.map(({ cells }) => widestGrapheme(linesOf(cells)))
  const numbers = columns.map(({ cells }, x) => Math.max(least[x], widest(linesOf(cells.filter(isNumeric)))))
  const firm = columns.map(({ width }, x) => (width === undefined ? Math.min(numbers[x], wanted[x]) : wanted[x]))
  const fair = narrow(wanted, firm, room)
  const words = columns.map(({ cells, truncate }, x) =>
    Math.max(firm[x], Math.min(widestWord(cells), truncate ? fair[x] : wanted[x])),
  )
  return [wholeWords(words, fair, room), numbers, least].reduce(
    (widths, floors) => narrow(widths, floors, room),
    wanted,
  )
}
