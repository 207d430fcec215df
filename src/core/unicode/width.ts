/** Walking through text in cells. Everything that measures or cuts text goes through `scan`. */

import { splitGraphemes } from 'unicode-segmenter/grapheme'
import { TAB_STOP } from '../ansi/moves.ts'
import { sequenceEnd, startsSequence, stripSequences } from '../ansi/sequences.ts'
import { string } from '../check.ts'
import { graphemeWidth } from './grapheme.ts'

export const LINE_END = /\r?\n/

const isAscii = (code: number): boolean => !(code > 0x9f)

/** A control, or an ASCII character before another. A grapheme always ends after it, so it needs no segmenter. */
function standsAlone(line: string, at: number): boolean {
  const code = line.charCodeAt(at)
  return code < 0x20 || (code < 0x80 && isAscii(line.charCodeAt(at + 1)))
}

/**
 * Calls `visit` with the place and width of each grapheme of one line, until it returns true. Sequences are stepped
 * over, and a tab reaches to the next stop. The first column is at the offset `from`.
 */
export function scan(line: string, visit: (start: number, end: number, cells: number) => unknown, from = 0): void {
  let column = 0
  for (let at = from; at < line.length; ) {
    const code = line.charCodeAt(at)
    if (startsSequence(code)) {
      at = sequenceEnd(line, at)
    } else if (standsAlone(line, at)) {
      const cells = code === 9 ? TAB_STOP - (column % TAB_STOP) : code < 0x20 || code === 0x7f ? 0 : 1
      column += cells
      if (visit(at, ++at, cells) === true) return
    } else {
      // The segmenter reads only as far as it is asked to, so stopping early in a long line costs nothing.
      for (const grapheme of splitGraphemes(line.slice(at))) {
        const cells = graphemeWidth(grapheme)
        const start = at
        column += cells
        at += grapheme.length
        if (visit(start, at, cells) === true) return
        if (standsAlone(line, at) || startsSequence(line.charCodeAt(at))) break
      }
    }
  }
}

const PRINTABLE_ASCII = /^[ -~]*$/

/** ASCII, box drawing, blocks or braille, which are all that most lines, tables and bars hold. */
const isPlainNarrow = (code: number): boolean =>
  (code >= 0x20 && code < 0x7f) || (code >= 0x2500 && code <= 0x259f) || (code >= 0x2800 && code <= 0x28ff)

/** The width of a line of such characters, with or without sequences. Otherwise -1. */
function plainWidth(line: string): number {
  let total = 0
  for (let at = 0; at < line.length; ) {
    const code = line.charCodeAt(at)
    if (isPlainNarrow(code)) {
      total++
      at++
    } else if (startsSequence(code)) at = sequenceEnd(line, at)
    else return -1
  }
  return total
}

export function lineWidth(line: string): number {
  const quick = plainWidth(line)
  if (quick >= 0) return quick
  let total = 0
  scan(line, (_start, _end, cells) => {
    total += cells
  })
  return total
}

export const widest = (lines: readonly string[]): number =>
  lines.reduce((most, line) => Math.max(most, lineWidth(line)), 0)

/** The narrowest that these lines can be wrapped to. */
export function widestGrapheme(lines: readonly string[]): number {
  let most = 0
  for (const line of lines) {
    scan(line, (_start, _end, cells) => {
      most = Math.max(most, cells)
    })
  }
  return most
}

/** The cells that text takes; for several lines, the widest. Sequences take none, and tabs stop every 8. */
export function width(text: string): number {
  if (PRINTABLE_ASCII.test(string('width: text', text))) return text.length
  return text.includes('\n') ? widest(text.split('\n')) : lineWidth(text)
}

/** The text without its escape sequences. */
export const strip = (text: string): string => stripSequences(string('strip: text', text))

/** The lines of a text, with tabs as spaces so that a line keeps its width wherever it is put. */
export function toLines(text: string): string[] {
  return text.split(LINE_END).map((line) => {
    if (!line.includes('\t')) return line
    let result = ''
    let copied = 0
    scan(line, (start, end, cells) => {
      if (line[start] !== '\t') return
      result += line.slice(copied, start) + ' '.repeat(cells)
      copied = end
    })
    return result + line.slice(copied)
  })
}
