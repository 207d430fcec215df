import { mapText } from '../ansi/sequences.ts'
import { between, string } from '../check.ts'
import {
  chanceBetween,
  FAIR,
  GOOD,
  kindOf,
  LETTER,
  SOFT_HYPHEN,
  withoutSoftHyphens,
  ZERO_WIDTH_SPACE,
} from './breaks.ts'
import { Carry } from './carry.ts'
import { lineWidth, scan, toLines, widestGrapheme } from './width.ts'

/** How `wrap` lays out its lines. */
export interface WrapOptions {
  /** Extra indentation, in cells, for each line after a break. */
  hangingIndent?: number | undefined
}

const SPACE = 0x20
const isLowerCase = (code: number): boolean => code >= 0x61 && code <= 0x7a

/** Of a stretch of spaces that a break swallows, only the sequences are kept. */
const withoutSpaces = (gap: string): string =>
  gap.includes('\x1b') ? mapText(gap, (text) => text.replace(/[ \u200b]/g, '')) : ''

/** A place to break at: the row's text stops at `end` and gets `mark`, and the next row's starts at `next`. */
interface Break {
  end: number
  next: number
  mark: string
}
const NOWHERE = -1

/** Breaks a line that is too wide, and calls `emit` with the indentation and text of each piece. */
function breakLine(line: string, cols: number, hang: number, emit: (indent: number, text: string) => void): void {
  const isSpace = (start: number, end: number): boolean => end === start + 1 && line.charCodeAt(start) === SPACE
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
  // Indentation gives way rather than leave no room for a wide character or a conjunct.
  const reserved = leading + hang > 0 ? Math.max(2, widestGrapheme([line])) : 0
  const fit = (cells: number): number => Math.max(0, Math.min(cells, cols - reserved))
  let indent = fit(leading)
  // The first row keeps its own indentation where that fits, since it may have a background.
  let prefix = indent === leading ? line.slice(0, start) : ' '.repeat(indent) + withoutSpaces(line.slice(0, start))
  let margin = 0

  /** Cells so far, indentation included. */
  let used = indent
  /** The row's last place that is good to break at, and its last inside a word. Both are reused, for speed. */
  const good: Break = { end: NOWHERE, next: NOWHERE, mark: '' }
  const fair: Break = { ...good }
  /** The kind of the row's last grapheme, spaces aside, or 0 while it has none. */
  let before = 0
  /** Where the spaces since that grapheme start. */
  let gapStart = NOWHERE
  let afterSoftHyphen = false
  /** The end of the last grapheme or space, which is before any sequences that follow it. */
  let previousEnd = start

  const cut = ({ end, next, mark }: Break): void => {
    emit(margin, prefix + line.slice(start, end) + mark + withoutSpaces(line.slice(end, next)))
    used = margin = indent = fit(leading + hang)
    start = previousEnd = next
    good.end = fair.end = gapStart = NOWHERE
    before = 0
    prefix = ''
  }

  /** Sets `target` to the place that has been reached. */
  const here = (target: Break, mark = ''): Break => {
    target.end = gapStart === NOWHERE ? previousEnd : gapStart
    target.next = previousEnd
    target.mark = mark
    return target
  }

  const noteChance = (kind: number): void => {
    const inGap = gapStart !== NOWHERE
    const chance = chanceBetween(before, kind, inGap)
    if (chance === GOOD) here(good)
    else if (chance === FAIR && afterSoftHyphen && used < cols) here(good, '-')
    else if (chance === FAIR) here(fair)
  }

  const place = (from: number, to: number, cells: number): void => {
    const code = line.codePointAt(from) as number
    if (code === SPACE ? to === from + 1 : code === ZERO_WIDTH_SPACE) {
      if (gapStart === NOWHERE) gapStart = from
      used += cells
    } else if (
      before === LETTER &&
      used + cells <= cols &&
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
      if (before && (cells > 0 || gapStart !== NOWHERE)) noteChance(kind)
      if (used + cells > cols && used > indent && (cells > 0 || gapStart !== NOWHERE)) {
        cut(good.end !== NOWHERE ? good : fair.end !== NOWHERE ? fair : here(fair))
        // A hanging indent may leave what follows the break too little room, so that is placed again.
        placeAll(start, to)
        return
      }
      used += cells
      if (used > indent) before = kind
      gapStart = NOWHERE
      afterSoftHyphen = false
    }
    previousEnd = to
  }
  const placeAll = (from: number, to: number): void =>
    scan(line.slice(from, to), (a, b, cells) => place(from + a, from + b, cells))

  placeAll(start, line.length)
  if (gapStart !== NOWHERE && used > cols) cut({ end: gapStart, next: line.length, mark: '' })
  else emit(margin, prefix + line.slice(start))
}

/** The rows that a text wraps to. Each closes its own styles and links. */
export function wrapLines(text: string, cols: number, hang = 0): string[] {
  const rows: string[] = []
  const carry = new Carry()
  const emit = (indent: number, row: string): void => {
    rows.push(' '.repeat(indent) + carry.line(withoutSoftHyphens(row)))
  }
  for (const line of toLines(text)) {
    if (lineWidth(withoutSoftHyphens(line)) <= cols) emit(0, line)
    else breakLine(line, cols, hang, emit)
  }
  return rows
}

/**
 * Breaks text so that no line is wider than `cols`: at spaces, zero-width spaces and soft hyphens, between Chinese and
 * Japanese characters, or inside a word that is too long. A soft hyphen becomes `-` at a break, and is dropped elsewhere.
 *
 * @example
 * ```ts
 * import { wrap } from 'inkpaper/text'
 *
 * console.log(wrap('- a list item that goes on', 14, { hangingIndent: 2 }))
 * ```
 */
export function wrap(text: string, cols: number, { hangingIndent = 0 }: WrapOptions = {}): string {
  const hang = Math.floor(between('wrap: hangingIndent', hangingIndent, 0))
  return wrapLines(string('wrap: text', text), Math.floor(between('wrap: cols', cols, 1)), hang).join('\n')
}
