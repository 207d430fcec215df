import { mapText } from '../ansi/sequences.ts'
import { oneOf, string } from '../check.ts'
import { withoutSoftHyphens } from './breaks.ts'
import { Carry } from './carry.ts'
import { cellCount } from './cells.ts'
import { type FilledRow, fillRow } from './fill-row.ts'
import { lineWidth, scan, toLines } from './width.ts'

/** How `wrap` lays out its lines. */
export interface WrapOptions {
  /** Extra indentation, in cells, for each line after a break. */
  hangingIndent?: number | undefined
  /** With `false`, a word that is wider than a line, such as a URL, is left whole on a line of its own. */
  hard?: boolean | undefined
}

/** What a row needs to know of the rows that its line has had so far. */
export interface Continuation {
  /** The indentation that the row should have, if there is room. */
  readonly indent: number
  /** The row starts with the rest of a word. */
  readonly inWord: boolean
}

export interface WrappedRow extends Continuation {
  /** The spaces that go before `text`. */
  readonly margin: number
  readonly text: string
  /** Where in the line the next row starts. `indent` and `inWord` describe that row. */
  readonly next: number
  /** The row would be the same whatever was added to the line. */
  readonly isSettled: boolean
}

/** Of a stretch of spaces that a break swallows, only the sequences are kept. */
const withoutSpaces = (gap: string): string =>
  gap.includes('\x1b') ? mapText(gap, (text) => text.replace(/[ \u200b]/g, '')) : ''

/** The spaces that a line starts with, and where the text after them starts. */
function indentationOf(line: string): [spaces: number, start: number] {
  let spaces = 0
  let start = line.length
  scan(line, (from, to) => {
    if (to === from + 1 && line[from] === ' ') spaces++
    else start = from
    return start === from
  })
  return [spaces, start]
}

/** Fills a row and chooses its indentation, which gives way as far as is needed to keep the first word whole. */
function indentedRow(
  line: string,
  start: number,
  cols: number,
  hard: boolean,
  { indent, inWord }: Continuation,
): [cells: number, row: FilledRow] {
  // Where giving way cannot help, the indentation is kept, up to a quarter of the row.
  const modest = Math.min(indent, Math.floor(cols / 4))
  const wanted = inWord || indent >= cols ? modest : indent
  let row = fillRow(line, start, cols - wanted, !hard ? Infinity : inWord ? 0 : cols)
  if (row.splitsWord && wanted > 0 && !inWord)
    row = { ...fillRow(line, start, cols - modest, 0), isSettled: row.isSettled }
  return [row.room > cols && !hard ? modest : Math.max(0, cols - row.room), row]
}

/** The rows of one line that holds no tab. With `resumed`, `line` is what is left of a line after some of its rows. */
export function* breakLine(
  line: string,
  cols: number,
  { hangingIndent = 0, hard = true }: WrapOptions = {},
  resumed?: Continuation,
): Generator<WrappedRow> {
  let [spaces, start] = resumed ? [0, 0] : indentationOf(line)
  const indent = resumed?.indent ?? spaces + hangingIndent
  let previous = resumed
  do {
    const [cells, row] = indentedRow(line, start, cols, hard, previous ?? { indent: spaces, inWord: false })
    let text = line.slice(start, row.end) + row.mark + withoutSpaces(line.slice(row.end, row.next))
    if (!previous) {
      // The first row keeps its own indentation where that fits, since it may have a background.
      const own = line.slice(0, start)
      text = (cells === spaces ? own : ' '.repeat(cells) + withoutSpaces(own)) + text
    }
    const { next, splitsWord, isSettled } = row
    const wrapped = { margin: previous ? cells : 0, text, next, indent, inWord: splitsWord, isSettled }
    yield wrapped
    previous = wrapped
    start = next
  } while (start < line.length)
}

/** A row as it is printed. It closes its own styles and links. */
export const rowText = ({ margin, text }: Pick<WrappedRow, 'margin' | 'text'>, carry: Carry): string =>
  ' '.repeat(margin) + carry.line(withoutSoftHyphens(text))

/** The rows that a text wraps to. Each closes its own styles and links. */
export function wrapLines(text: string, cols: number, options?: WrapOptions): string[] {
  const rows: string[] = []
  const carry = new Carry()
  for (const line of toLines(text)) {
    if (lineWidth(withoutSoftHyphens(line)) <= cols) rows.push(rowText({ margin: 0, text: line }, carry))
    else for (const row of breakLine(line, cols, options)) rows.push(rowText(row, carry))
    carry.endLine()
  }
  return rows
}

/**
 * Breaks text so that no line is wider than `cols`: at spaces, zero-width spaces and soft hyphens, between Chinese and
 * Japanese characters, or inside a word that is too long. A soft hyphen becomes `-` at a break, and is dropped elsewhere.
 * A width under 1 counts as 1.
 *
 * @example
 * ```ts
 * import { wrap } from 'inkpaper/text'
 *
 * console.log(wrap('- a list item that goes on', 14, { hangingIndent: 2 }))
 * ```
 */
export function wrap(text: string, cols: number, options?: WrapOptions): string {
  const { hangingIndent = 0, hard = true } = options ?? {}
  return wrapLines(string('wrap: text', text), cellCount('wrap: cols', cols, 1), {
    hangingIndent: cellCount('wrap: hangingIndent', hangingIndent),
    hard: oneOf('wrap: hard', hard, [true, false]),
  }).join('\n')
}
