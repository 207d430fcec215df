/** Making lines exactly as wide as their place: cutting and padding. */
import { between, choose, string } from '../check.ts'
import { Carry } from './carry.ts'
import { lineWidth, scan, toLines } from './width.ts'

/** The share of the spare room that goes on the left. */
const ALIGNMENTS = { left: 0, center: 0.5, right: 1 }
/** Where text stands in room that is wider than it. */
export type Align = keyof typeof ALIGNMENTS
export const ALIGNS = Object.keys(ALIGNMENTS) as Align[]

/** Cuts each line that is wider than `cols`, and ends it with `ellipsis`. */
export function truncate(text: string, cols: number, ellipsis = '…'): string {
  const limit = Math.floor(between('truncate: cols', cols, 0))
  const mark = lineWidth(string('truncate: ellipsis', ellipsis)) <= limit ? ellipsis : ''
  const carry = new Carry()
  const cut = (line: string): string => {
    if (lineWidth(line) <= limit) return carry.line(line)
    let room = limit - lineWidth(mark)
    let end = 0
    scan(line, (start, _end, cells) => {
      end = start
      room -= cells
      return room < 0
    })
    const kept = carry.line(line.slice(0, end) + mark)
    carry.skip(line.slice(end))
    return kept
  }
  return toLines(string('truncate: text', text)).map(cut).join('\n')
}

/** Adds spaces to each line that is narrower than `cols`. */
export function pad(text: string, cols: number, align: Align = 'left'): string {
  const wanted = Math.floor(between('pad: cols', cols, 0))
  const share = choose('pad: align', align, ALIGNMENTS)
  const fill = (line: string): string => {
    const spare = Math.max(0, wanted - lineWidth(line))
    const left = Math.floor(spare * share)
    return ' '.repeat(left) + line + ' '.repeat(spare - left)
  }
  return toLines(string('pad: text', text)).map(fill).join('\n')
}
