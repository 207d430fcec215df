/** Writes a fixed-width TrueType font as WOFF, with only the tables that browsers insist on. */
import { strToU8, zlibSync } from 'fflate'
import { concat } from '../../../media/codecs/reader.ts'
import { ADVANCE } from '../fonts/cell.ts'
import type { Contour, Path } from '../fonts/path.ts'

const EM = 1000
export const ADVANCE_UNITS = ADVANCE * EM
const ASCENT = 900
const DESCENT = 300

const shorts = (...values: number[]): Uint8Array => Uint8Array.from(values.flatMap((value) => [value >> 8, value]))
const longs = (...values: number[]): Uint8Array => shorts(...values.flatMap((value) => [value >>> 16, value & 0xffff]))
const zeros = (count: number): number[] => Array(count).fill(0)
const padded = (bytes: Uint8Array): Uint8Array => concat([bytes, new Uint8Array(-bytes.length & 3)])

type Point = [x: number, y: number, onCurve: 0 | 1]

/** TrueType has no cubic curve, so one becomes two quadratics. The point between their controls is implied. */
function pointsOf(contour: Contour): Point[] {
  return contour.flatMap((segment, i): Point[] => {
    const [x, y] = segment.slice(-2)
    if (segment.length === 2) return [[x, y, 1]]
    const [x1, y1, x2, y2] = segment
    const [x0, y0] = contour[i - 1].slice(-2)
    const controls: Point[] =
      segment.length === 4
        ? [[x1, y1, 0]]
        : [
            [(x0 + 3 * x1) / 4, (y0 + 3 * y1) / 4, 0],
            [(x + 3 * x2) / 4, (y + 3 * y2) / 4, 0],
          ]
    return [...controls, [x, y, 1]]
  })
}

/** An entry of the `glyf` table, and how far its outline starts from the left. */
function glyphOf(path: Path): { data: Uint8Array; left: number; points: number } {
  const contours = path.map(pointsOf).filter((points) => points.length > 0)
  const points = contours.flat()
  if (points.length === 0) return { data: new Uint8Array(), left: 0, points: 0 }
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => Math.round(point[axis])))
  const steps = (values: number[]): number[] => values.map((value, i) => value - (values[i - 1] ?? 0))
  let end = -1
  const ends = contours.map(({ length }) => (end += length))
  const data = concat([
    shorts(contours.length, Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys), ...ends, 0),
    Uint8Array.from(points, ([, , onCurve]) => onCurve),
    shorts(...steps(xs), ...steps(ys)),
  ])
  return { data: padded(data), left: Math.min(...xs), points: points.length }
}

/** Format 4, with a segment for each character, and the one that must end it. */
function characterMap(codes: number[]): Uint8Array {
  const ends = [...codes, 0xffff]
  const power = Math.floor(Math.log2(ends.length))
  const search = [2 << power, power, 2 * ends.length - (2 << power)]
  const offsets = [...codes.map((code, i) => i + 1 - code), 1]
  const body = [0, 2 * ends.length, ...search, ...ends, 0, ...ends, ...offsets, ...zeros(ends.length)]
  return shorts(0, 1, 3, 1, 0, 12, 4, 4 + 2 * body.length, ...body)
}

/** The family, style, full and PostScript names, which are all the same word. */
function names(): Uint8Array {
  const word = shorts(...strToU8('inkpaper'))
  const records = [1, 2, 4, 6].flatMap((id) => [3, 1, 0x409, id, word.length, 0])
  return concat([shorts(0, 4, 6 + 2 * records.length, ...records), word])
}

/** In the order of their tags. */
function tablesOf(outlines: Map<number, Path>): Record<string, Uint8Array> {
  const codes = [...outlines.keys()].sort((a, b) => a - b)
  const glyphs = [[], ...codes.map((code) => outlines.get(code) ?? [])].map(glyphOf)
  const most = Math.max(...glyphs.map(({ points }) => points))
  let offset = 0
  // biome-ignore format: a table to a line, with its fields in the order of the OpenType specification
  return {
    'OS/2': shorts(1, ADVANCE_UNITS, 400, 5, ...zeros(27), 0x40, codes[0], Math.max(...codes), ASCENT, -DESCENT, 0, ASCENT, DESCENT, 0, 1, 0, 0),
    cmap: characterMap(codes),
    glyf: concat([...glyphs.map(({ data }) => data), longs(0)]),
    head: shorts(1, 0, 1, 0, 0, 0, 0x5f0f, 0x3cf5, 1, EM, ...zeros(8), -EM, -EM, 2 * EM, 2 * EM, 0, 8, 2, 1, 0),
    hhea: shorts(1, 0, ASCENT, -DESCENT, 0, ADVANCE_UNITS, 0, 0, ADVANCE_UNITS, 1, ...zeros(7), glyphs.length),
    hmtx: shorts(...glyphs.flatMap(({ left }) => [ADVANCE_UNITS, left])),
    loca: longs(0, ...glyphs.map(({ data }) => (offset += data.length))),
    maxp: shorts(1, 0, glyphs.length, most, most, 0, 0, 2, ...zeros(8)),
    name: names(),
    post: shorts(3, ...zeros(6), 1, ...zeros(8)),
  }
}

function checksum(table: Uint8Array): number {
  return table.reduce((sum, byte, i) => (sum + (byte << (24 - 8 * (i % 4)))) >>> 0, 0)
}

const HEADER_SIZE = 44
const ENTRY_SIZE = 20

/** Outlines by character code, in thousandths of the font's size, with y running up from the baseline. */
export function toWoff(outlines: Map<number, Path>): Uint8Array {
  const tables = Object.entries(tablesOf(outlines))
  const entries: Uint8Array[] = []
  const bodies: Uint8Array[] = []
  let size = HEADER_SIZE + ENTRY_SIZE * tables.length
  let unpackedSize = 12 + 16 * tables.length
  for (const [tag, table] of tables) {
    const deflated = zlibSync(table)
    const body = deflated.length < table.length ? deflated : table
    entries.push(strToU8(tag), longs(size, body.length, table.length, checksum(table)))
    bodies.push(padded(body))
    size += padded(body).length
    unpackedSize += padded(table).length
  }
  const header = [strToU8('wOFF'), longs(0x10000, size), shorts(tables.length, 0), longs(unpackedSize, ...zeros(6))]
  return concat([...header, ...entries, ...bodies])
}
