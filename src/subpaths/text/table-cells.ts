/** A table's values, as text. */

import { sanitize } from '../../core/ansi/neutralize.ts'
import { mapText } from '../../core/ansi/sequences.ts'
import { describe, printable } from '../../core/check.ts'
import { strip } from '../../core/unicode/width.ts'
import { wrapLines } from '../../core/unicode/wrap.ts'

export interface TableCell {
  /** Each closes its own styles, and holds no tab. */
  readonly lines: readonly string[]
  /** As it was given, with only its colours, styles and links left to act. */
  readonly text: string
  readonly isNumber: boolean
}

const bigintAsText = (_key: string, value: unknown): unknown => (typeof value === 'bigint' ? `${value}` : value)

function textOf(value: unknown): string {
  if (value === null || value === undefined) return ''
  if (typeof value !== 'object') return String(value)
  if (value instanceof Date) return value.toJSON() ?? String(value)
  if (Array.isArray(value) || value instanceof Set) return Array.from(value, itemOf).join(', ')
  if (typeof value.toString === 'function' && value.toString !== Object.prototype.toString) return String(value)
  return jsonOf(value instanceof Map ? Object.fromEntries(value) : value)
}

/** A list in a list is JSON, which keeps its brackets and ends even if it holds itself. */
const itemOf = (item: unknown): string =>
  Array.isArray(item) || item instanceof Set ? jsonOf([...item]) : textOf(item)

function jsonOf(value: object): string {
  try {
    return JSON.stringify(value, bigintAsText) ?? ''
  } catch (cause) {
    throw new TypeError(
      `table: ${describe(value)} cannot be shown as text: ${printable(String((cause as Error).message))}`,
      { cause },
    )
  }
}

export function toCell(value: unknown): TableCell {
  const text = sanitize(textOf(value))
  return { text, lines: wrapLines(text, Infinity), isNumber: typeof value === 'number' || typeof value === 'bigint' }
}

/** A number that was formatted before it came: `1.50`, `-1,024` or `12%`. */
const NUMERAL = /^[-+−]?\d[\d,]*(?:\.\d+)?%?$/

/** The cells hold numbers, and nothing else but blanks. */
export function areNumbers(cells: readonly TableCell[]): boolean {
  const filled = cells.filter(({ text }) => text)
  return filled.length > 0 && filled.every(({ text, isNumber }) => isNumber || NUMERAL.test(strip(text)))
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
