/** Making lines exactly as wide as their place: cutting and padding. */
import { choose, expected, string } from '../check.ts'
import { Carry } from './carry.ts'
import { cellCount } from './cells.ts'
import { lineWidth, scan, toLines } from './width.ts'

/** The share of the spare room that goes on the left. */
const ALIGNMENTS = { left: 0, center: 0.5, right: 1 }
/** Where text stands in room that is wider than it. */
export type Align = keyof typeof ALIGNMENTS
export const ALIGNS = Object.keys(ALIGNMENTS) as Align[]

/** The share of what is kept that comes before the cut. */
const POSITIONS = { start: 0, middle: 0.5, end: 1 }

/** Where `truncate` cuts, and what it puts there. */
export interface TruncateOptions {
  /** The part of the line that is left out. `end` by default. */
  position?: keyof typeof POSITIONS | undefined
  /** Stands for what is left out, if there is room for it. `…` by default. */
  ellipsis?: string | undefined
}

/** The offsets of the graphemes that lie wholly between two columns, and the offset of the grapheme after them. */
function locate(line: string, from: number, to: number): { start: number; end: number; next: number } {
  const found = { start: -1, end: -1, next: line.length }
  let column = 0
  scan(line, (start, end, cells) => {
    if (column + cells > to) {
      found.next = start
      return true
    }
    // What takes no cell stays with the grapheme before it.
    if (found.start < 0 && column >= from && (cells > 0 || from === 0)) found.start = start
    found.end = end
    column += cells
    return false
  })
  return found.start < 0 ? { start: found.next, end: found.next, next: found.next } : found
}

/** `cut` passes all of a line through the carry, whether it keeps it or not. */
function cutLines(text: string, cut: (line: string, carry: Carry) => string): string {
  const carry = new Carry()
  const next = (line: string): string => {
    carry.endLine()
    return cut(line, carry)
  }
  return toLines(text).map(next).join('\n')
}

/**
 * Cuts each line that is wider than `cols`, and puts an ellipsis in place of what is left out. A string in place of
 * the options is the ellipsis.
 *
 * @example
 * ```ts
 * import { truncate } from 'inkpaper/text'
 *
 * console.log(truncate('src/components/button.ts', 16, { position: 'middle' }))
 * ```
 */
export function truncate(text: string, cols: number, options?: TruncateOptions | string): string {
  const given = typeof options === 'string' ? { ellipsis: options } : (options ?? {})
  if (typeof given !== 'object') throw expected('truncate: options', 'an object, or the ellipsis', options)
  const { position = 'end', ellipsis = '…' } = given
  const limit = cellCount('truncate: cols', cols)
  const share = choose('truncate: position', position, POSITIONS)
  const mark = lineWidth(string('truncate: ellipsis', ellipsis)) <= limit ? ellipsis : ''
  const room = limit - lineWidth(mark)
  const cut = (line: string, carry: Carry): string => {
    const cells = lineWidth(line)
    if (cells <= limit) return carry.line(line)
    const head = position === 'start' ? '' : line.slice(0, locate(line, 0, Math.ceil(room * share)).next)
    const tail = position === 'end' ? '' : line.slice(locate(line, cells - room + lineWidth(head), cells).start)
    const before = position === 'start' ? '' : carry.line(head + mark)
    carry.skip(line.slice(head.length, line.length - tail.length))
    return before + carry.line(position === 'start' ? mark + tail : tail)
  }
  return cutLines(string('truncate: text', text), cut)
}

/**
 * The cells of each line from `from` up to but not including `to`, with their styles and links. The first cell is 0,
 * and a negative number counts as 0. A wide character that is only partly in the range is left out.
 *
 * @example
 * ```ts
 * import { slice } from 'inkpaper/text'
 *
 * console.log(slice('\x1b[31mred\x1b[39m and plain', 1, 7))
 * ```
 */
export function slice(text: string, from = 0, to = Infinity): string {
  const [first, last] = [cellCount('slice: from', from), cellCount('slice: to', to)]
  const cut = (line: string, carry: Carry): string => {
    const { start, end } = locate(line, first, last)
    carry.skip(line.slice(0, start))
    const kept = carry.line(line.slice(start, end))
    carry.skip(line.slice(end))
    return kept
  }
  return cutLines(string('slice: text', text), cut)
}

/** Adds spaces to each line that is narrower than `cols`. With a width of Infinity it adds none. */
export function pad(text: string, cols: number, align: Align = 'left'): string {
  const wanted = cellCount('pad: cols', cols)
  const share = choose('pad: align', align, ALIGNMENTS)
  const fill = (line: string): string => {
    const spare = wanted === Infinity ? 0 : Math.max(0, wanted - lineWidth(line))
    const left = Math.floor(spare * share)
    return ' '.repeat(left) + line + ' '.repeat(spare - left)
  }
  return toLines(string('pad: text', text)).map(fill).join('\n')
}
