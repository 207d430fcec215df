import { SEQUENCE } from '../ansi/neutralize.ts'
import { between, string } from '../check.ts'
import { Carry } from './carry.ts'
import { lineWidth, scan, toLines } from './width.ts'

export interface WrapOptions {
  /** Extra indentation, in cells, for each line after a break. */
  hangingIndent?: number
}

/** Scripts that are written without spaces, and may break before any letter. */
const BREAKS_ANYWHERE = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}]/u
const SEQUENCE_OR_SPACE = new RegExp(`(${SEQUENCE.source})| `, 'g')

/** Of a stretch of spaces that a break swallows, only the sequences are kept. */
const withoutSpaces = (gap: string): string => (gap.includes('\x1b') ? gap.replace(SEQUENCE_OR_SPACE, '$1') : '')

/** Breaks a line that is too wide, and calls `emit` with the indentation and text of each piece. */
function breakLine(line: string, cols: number, hang: number, emit: (indent: number, text: string) => void): void {
  const isSpace = (start: number, end: number): boolean => end === start + 1 && line[start] === ' '
  let leading = 0
  let start = line.length
  scan(line, (from, to) => {
    if (isSpace(from, to)) {
      leading++
      return false
    }
    start = from
    return true
  })
  // Indentation gives way rather than leave no room for a wide character.
  const fit = (cells: number): number => Math.max(0, Math.min(cells, cols - 2))
  let indent = fit(leading)
  // The first row keeps its own indentation where that fits, since it may have a background.
  let prefix = indent === leading ? line.slice(0, start) : ' '.repeat(indent) + withoutSpaces(line.slice(0, start))
  let margin = 0

  /** Cells so far, indentation included; and where the text would end and go on if it broke at the last chance. */
  let used = indent
  let gapStart = -1
  let gapEnd = -1
  let inGap = false

  const cut = (end: number, next: number): void => {
    emit(margin, prefix + line.slice(start, end) + withoutSpaces(line.slice(end, next)))
    margin = indent = fit(leading + hang)
    used = indent
    start = next
    gapStart = -1
    prefix = ''
  }

  /** The end of the last grapheme, which is before any sequences that follow it. */
  let previousEnd = start
  const place = (from: number, to: number, cells: number): void => {
    if (isSpace(from, to)) {
      if (!inGap) gapStart = from
      gapEnd = to
      used++
      inGap = true
    } else {
      if (!inGap && cells === 2 && used > indent && BREAKS_ANYWHERE.test(line.slice(from, to)))
        gapStart = gapEnd = previousEnd
      inGap = false
      if (used + cells > cols && gapStart >= 0) {
        // A hanging indent may leave the word too little room, so it is placed again from its start.
        const [word, offset] = [line.slice(gapEnd, from), gapEnd]
        cut(gapStart, gapEnd)
        previousEnd = start
        scan(word, (a, b, width) => place(a + offset, b + offset, width))
      }
      if (used + cells > cols && cells > 0 && used > indent) cut(previousEnd, previousEnd)
      used += cells
    }
    previousEnd = to
  }
  const textStart = start
  scan(line, (from, to, cells) => {
    if (from >= textStart) place(from, to, cells)
  })
  if (inGap && used > cols) cut(gapStart, line.length)
  else emit(margin, prefix + line.slice(start))
}

/** The rows that a text wraps to. Each closes its own styles and links. */
export function wrapLines(text: string, cols: number, hang = 0): string[] {
  const rows: string[] = []
  const carry = new Carry()
  const emit = (indent: number, row: string): void => {
    rows.push(' '.repeat(indent) + carry.line(row))
  }
  for (const line of toLines(text)) {
    if (lineWidth(line) <= cols) emit(0, line)
    else breakLine(line, cols, hang, emit)
  }
  return rows
}

/** Breaks text at spaces, or inside a word that is too long, so that no line is wider than `cols`. */
export function wrap(text: string, cols: number, { hangingIndent = 0 }: WrapOptions = {}): string {
  const hang = Math.floor(between('hangingIndent', hangingIndent, 0))
  return wrapLines(string('wrap', text), Math.floor(between('wrap', cols, 1)), hang).join('\n')
}
