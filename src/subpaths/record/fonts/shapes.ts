/** Characters that are geometry rather than type. They fill their cell, whatever the font and the size. */
import { GLYPHS } from '../../../render/cells/glyph-sets.ts'
import { boxDrawing, slant } from './box.ts'
import type { CellSize, Metrics } from './cell.ts'
import { circle, mapPoints, type Path, quarter, rectangle } from './path.ts'

/** Left, top, right and bottom, as shares of the cell. */
type Block = [number, number, number, number]

function blockTable(): Map<number, Block[]> {
  const table = new Map<number, Block[]>()
  for (const name of ['octant', 'sextant', 'quadrant'] as const) {
    const { height, glyph } = GLYPHS[name]
    for (let pattern = 1; pattern < 1 << (2 * height); pattern++) {
      const rows = Array.from({ length: height }, (_, y) => (pattern >> (2 * y)) & 3)
      const blocks = rows.flatMap((bits, y): Block[] => {
        if (bits === 0 || bits === rows[y - 1]) return []
        const end = [...rows, 0].findIndex((other, at) => at > y && other !== bits)
        return [[bits & 1 ? 0 : 0.5, y / height, bits & 2 ? 1 : 0.5, end / height]]
      })
      table.set(glyph(pattern), blocks)
    }
  }
  for (let eighths = 1; eighths < 8; eighths++) {
    table.set(0x2580 + eighths, [[0, 1 - eighths / 8, 1, 1]])
    table.set(0x2590 - eighths, [[0, 0, eighths / 8, 1]])
  }
  return table.set(0x2594, [[0, 0, 1, 1 / 8]]).set(0x2595, [[7 / 8, 0, 1, 1]])
}

let blocks: Map<number, Block[]> | undefined

/** Edges are on the pixels of the cell before it is scaled, so that a picture in blocks only grows. */
function block(code: number, cell: CellSize, { width, height }: Metrics): Path | undefined {
  blocks ??= blockTable()
  const snap = (share: number, side: number, scaled: number): number => {
    // The thinnest block still shows.
    const inner = Math.max(1, Math.min(side - 1, Math.round(share * side)))
    return Math.round(((share % 1 === 0 ? share * side : inner) * scaled) / side)
  }
  return blocks.get(code)?.map(([left, top, right, bottom]) => {
    const [x, y] = [snap(left, cell.width, width), snap(top, cell.height, height)]
    return rectangle(x, y, snap(right, cell.width, width) - x, snap(bottom, cell.height, height) - y)
  })
}

/** The column and row of each dot, in the order of their bits. */
// biome-ignore format: a table
const DOTS = [[0, 0], [0, 1], [0, 2], [1, 0], [1, 1], [1, 2], [0, 3], [1, 3]]
/** A smaller dot than this is sharper as a square. */
const ROUND_DOT = 4

function braille(bits: number, { width, height }: Metrics): Path {
  const size = Math.max(1, Math.round(Math.min(width / 2, height / 4) * 0.58))
  return DOTS.filter((_, bit) => (bits >> bit) & 1).map(([column, row]) => {
    const [x, y] = [((column + 0.5) * width) / 2, ((row + 0.5) * height) / 4].map((at) => Math.round(at - size / 2))
    return size < ROUND_DOT ? rectangle(x, y, size, size) : circle(x + size / 2, y + size / 2, size / 2)
  })
}

/** U+E0B0 to U+E0BF come in fours: a solid separator, its outline, and the mirror images of those. */
function powerline(index: number, { width: w, height: h, stroke }: Metrics): Path {
  const arc = (x: number, top: number): [number[], ...Path[number]] => [
    [0, top],
    quarter([0, top], [x, top], [x, h / 2]),
    quarter([x, h / 2], [x, h - top], [0, h - top]),
  ]
  const tip = w - stroke / 2
  // biome-ignore format: a table
  const shapes: Path[][] = [
    [[[[0, 0], [w, h / 2], [0, h]]], [slant([0, 0], [tip, h / 2], stroke), slant([tip, h / 2], [0, h], stroke)]],
    [[arc(w, 0)], [arc(w, 0), ...mapPoints([arc(w - stroke, stroke)], (x, y) => [x, h - y])]],
    [[[[0, 0], [w, h], [0, h]]], [slant([0, 0], [w, h], stroke)]],
    [[[[0, 0], [w, 0], [0, h]]], [slant([w, 0], [0, h], stroke)]],
  ]
  const path = shapes[index >> 2][index & 1]
  return index & 2 ? mapPoints(path, (x, y) => [w - x, y]) : path
}

/** In the pixels of the finished picture. */
export function shapeOf(char: string, cell: CellSize, metrics: Metrics): Path | undefined {
  const code = char.codePointAt(0) as number
  if (code < 0x2500) return undefined
  if (code >= 0x2800 && code <= 0x28ff) return braille(code & 255, metrics)
  if (code >= 0xe0b0 && code <= 0xe0bf) return powerline(code & 15, metrics)
  return boxDrawing(char, metrics) ?? block(code, cell, metrics)
}
