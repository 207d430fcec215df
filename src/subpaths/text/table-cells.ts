/** A table's cells. */

import { sanitize } from '../../core/ansi/neutralize.ts'
import { mapText } from '../../core/ansi/sequences.ts'
import { lineWidth, strip } from '../../core/unicode/width.ts'
import { wrapLines } from '../../core/unicode/wrap.ts'
import { afterWholeParts, isNumeral } from './table-numbers.ts'
import { textOf } from './table-values.ts'

export interface TableCell {
  /** Each closes its own styles, and holds no tab. */
  readonly lines: readonly string[]
  /** As it was given, with only its colours, styles and links left to act. */
  readonly text: string
  /** Its value was a number, and not a string that spells one. */
  readonly isNumber: boolean
}

export function toCell(value: unknown): TableCell {
  const text = sanitize(textOf(value))
  return { text, lines: wrapLines(text, Infinity), isNumber: typeof value === 'number' || typeof value === 'bigint' }
}

export const isNumeric = ({ text, isNumber }: TableCell): boolean => isNumber || isNumeral(strip(text))

/** The cells hold numbers, and nothing else but blanks. */
export function areNumbers(cells: readonly TableCell[]): boolean {
  const filled = cells.filter(({ text }) => text)
  return filled.length > 0 && filled.every(isNumeric)
}

/** Adds spaces after each number, so that the points are in line once the cells are aligned to the right. */
export function alignDecimals(cells: readonly TableCell[]): TableCell[] {
  const texts = cells.map(({ lines }) => (lines.length === 1 ? strip(lines[0]) : ''))
  const tails = afterWholeParts(texts).map((tail) => (tail === undefined ? tail : lineWidth(tail)))
  const longest = tails.reduce((most: number, tail) => Math.max(most, tail ?? 0), 0)
  return cells.map((cell, y) => {
    if (tails[y] === undefined) return cell
    const text = cell.lines[0] + ' '.repeat(longest - tails[y])
    return { ...cell, text, lines: [text] }
  })
}

/** A run of backslashes is taken whole, with the pipe that may end it. */
const BACKSLASHES_OR_PIPE = /\\+\|?|\|/g
const escapePipes = (text: string): string =>
  text.replace(BACKSLASHES_OR_PIPE, (match) => (match.endsWith('|') ? match.replace(/./g, '\\$&') : match))

/** In Markdown a row is one line, and a bare `|` ends a cell. */
export function forMarkdown(cell: TableCell): TableCell {
  const text = mapText(cell.lines.join('<br>'), escapePipes)
  return { ...cell, text, lines: [text] }
}
