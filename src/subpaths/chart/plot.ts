/** The lines of a line chart, in braille. */
import type { Paint } from '../../core/ansi/painter.ts'
import { Canvas } from '../../media/raster/canvas.ts'
import type { Size } from '../../media/raster/geometry.ts'
import { GLYPHS } from '../../render/cells/glyph-sets.ts'
import { type Range, shareOf } from './range.ts'
import type { Points } from './series.ts'

export interface Line extends Points {
  readonly paint: Paint
  /** Stands on the line and in the legend, so that several lines can be told apart without colour. */
  readonly marker: string | undefined
}

const DOTS = GLYPHS.braille
const DOT = 0xffffffff
/** A line has a marker for about this many cells of width. */
const MARKER_SPACING = 24

const dotAcross = (share: number, cols: number): number => Math.round(share * (cols * DOTS.width - 1))

/** The column of the plot that a share of its width falls in. */
export const columnOf = (share: number, cols: number): number => Math.floor(dotAcross(share, cols) / DOTS.width)

/** The scale runs between the middles of the first row and the last, since a label stands for the middle of its row. */
function dotDown(share: number, rows: number): number {
  const middle = (DOTS.height - 1) / 2
  return Math.round(rows === 1 ? (1 - share) * (DOTS.height - 1) : middle + (1 - share) * (rows - 1) * DOTS.height)
}

/** The row of the plot that a share of its height falls in. */
export const rowOf = (share: number, rows: number): number => Math.floor(dotDown(share, rows) / DOTS.height)

/** The points that fall in one column of dots, one after the other. */
interface Stroke {
  readonly x: number
  readonly first: number
  top: number
  bottom: number
  last: number
}

/** Draws a stroke from its least point to its greatest, and joins it to the stroke before. */
function drawStroke(canvas: Canvas, { x, first, top, bottom }: Stroke, before: Stroke | undefined): void {
  const isLevel = before !== undefined && before.last === first && Math.abs(before.x - x) === 1
  if (before && !isLevel) canvas.line(before.x, before.last, x, first, DOT)
  // A dot that is level with its neighbour's would make a slope twice as thick, so a longer stroke leaves it out.
  const spare = isLevel && top < bottom ? first : undefined
  canvas.line(x, top === spare ? top + 1 : top, x, bottom === spare ? bottom - 1 : bottom, DOT)
}

/** Joins each point to the next. A column is drawn once for all the points that follow each other in it. */
function trace({ xs, ys }: Points, across: Range, up: Range, { width, height }: Size): Canvas {
  const canvas = new Canvas(width * DOTS.width, height * DOTS.height)
  let before: Stroke | undefined
  let stroke: Stroke | undefined
  for (let i = 0; i < xs.length; i++) {
    const x = dotAcross(shareOf(xs[i], across), width)
    const y = dotDown(shareOf(ys[i], up), height)
    const isGap = Number.isNaN(x + y)
    if (!isGap && stroke?.x === x) {
      stroke.top = Math.min(stroke.top, y)
      stroke.bottom = Math.max(stroke.bottom, y)
      stroke.last = y
      continue
    }
    if (stroke) drawStroke(canvas, stroke, before)
    before = stroke
    stroke = isGap ? undefined : { x, first: y, top: y, bottom: y, last: y }
  }
  if (stroke) drawStroke(canvas, stroke, before)
  return canvas
}

/** The pattern of dots in each cell, row by row. */
function patternsOf({ pixels, width }: Canvas, size: Size): Uint8Array {
  const patterns = new Uint8Array(size.width * size.height)
  for (const [i, pixel] of pixels.entries()) {
    if (pixel !== DOT) continue
    const [x, y] = [i % width, Math.floor(i / width)]
    const cell = Math.floor(y / DOTS.height) * size.width + Math.floor(x / DOTS.width)
    patterns[cell] |= 1 << ((y % DOTS.height) * DOTS.width + (x % DOTS.width))
  }
  return patterns
}

/** Some of these cells, spread across the plot. `phase`, from 0 to 1, keeps one line's markers apart from another's. */
function spread(cells: readonly number[], cols: number, phase: number): number[] {
  if (cells.length === 0) return []
  const count = Math.max(1, Math.round(cols / MARKER_SPACING))
  return Array.from({ length: count }, (_, i) => {
    const distance = (cell: number): number => Math.abs((cell % cols) - ((i + phase) / count) * cols)
    return cells.reduce((nearest, cell) => (distance(cell) < distance(nearest) ? cell : nearest))
  })
}

/** The rows of the plot. Where lines cross, the cell has the dots of all and the colour of the last. */
export function plot(lines: readonly Line[], across: Range, up: Range, size: Size): string[] {
  const layers = lines.map((line) => patternsOf(trace(line, across, up, size), size))
  const cells = Array.from({ length: size.width * size.height }, (_, cell) => {
    const pattern = layers.reduce((all, layer) => all | layer[cell], 0)
    const line: Line | undefined = lines[layers.findLastIndex((layer) => layer[cell])]
    const isShared = layers.filter((layer) => layer[cell]).length > 1
    return { glyph: pattern ? String.fromCharCode(DOTS.glyph(pattern)) : ' ', line, isShared }
  })
  for (const [i, line] of lines.entries()) {
    if (!line.marker) continue
    const all = [...cells.keys()].filter((cell) => layers[i][cell])
    const own = all.filter((cell) => !cells[cell].isShared)
    for (const cell of spread(own.length > 0 ? own : all, size.width, (i + 1) / (lines.length + 1)))
      Object.assign(cells[cell], { glyph: line.marker, line })
  }

  return Array.from({ length: size.height }, (_, y) => {
    let row = ''
    let run = ''
    for (let x = 0; x < size.width; x++) {
      const { glyph, line } = cells[y * size.width + x]
      run += glyph
      if (x + 1 < size.width && cells[y * size.width + x + 1].line === line) continue
      row += line ? line.paint(run) : run
      run = ''
    }
    return row
  })
}
