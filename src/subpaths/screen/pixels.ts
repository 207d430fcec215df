/** Pixels into the cells of a frame, over whatever is there. */

import { DEFAULT, rgbOf } from '../../core/color/code.ts'
import { reduce } from '../../core/color/reduce.ts'
import { BACK, FORE, GLYPH, SPACE } from '../../render/cells/cell.ts'
import { GLYPHS, type Glyphs } from '../../render/cells/glyph-sets.ts'
import type { OpenFrame } from '../../render/cells/graphics.ts'
import { type Choice, halfway, Mosaic } from '../../render/cells/mosaic.ts'
import type { Writer } from '../../render/cells/writer.ts'
import { shade } from '../../render/pixels/cells.ts'
import type { Frame } from '../../render/pixels/pixels.ts'

const OPAQUE = 0xff000000 | 0
const RGB = 0xffffff
const [UPPER_HALF, LOWER_HALF] = [0x2580, 0x2584]

/** Draws one cell of a picture, `column` and `row`, into cell `x`, `y` of the frame. */
type CellPainter = (column: number, row: number, x: number, y: number) => void

/** Is told of each cell that has been drawn, where there is a tolerance, and of the pixels behind its ink and paper. */
type Marker = ((x: number, y: number, inkPixel?: number, paperPixel?: number) => void) | undefined

function halfBlocks(writer: Writer, backdrop: Int32Array, frame: Frame, alpha: boolean, mark: Marker): CellPainter {
  const { pixels, width, height } = frame
  const { grid } = writer
  const { cells } = grid
  const { level } = writer.pen
  const codeOf = (pixel: number): number => (alpha && pixel >= 0 ? DEFAULT : pixel & RGB)

  return (column, row, x, y) => {
    let upper = codeOf(pixels[2 * row * width + column])
    let lower = 2 * row + 1 < height ? codeOf(pixels[(2 * row + 1) * width + column]) : DEFAULT
    if (upper === DEFAULT && lower === DEFAULT) return
    grid.cut(x, y)
    grid.cut(x + 1, y)
    if (level === 0) {
      grid.set(x, y, shade(upper, 2 * row + 1 < height ? lower : upper), DEFAULT, DEFAULT)
      return
    }
    if (alpha) {
      const at = grid.indexOf(x, y)
      if (upper === DEFAULT) upper = cells[at + (cells[at + GLYPH] === UPPER_HALF ? FORE : BACK)]
      if (lower === DEFAULT) lower = cells[at + (cells[at + GLYPH] === LOWER_HALF ? FORE : BACK)]
    }
    const mean = upper === DEFAULT ? lower : lower === DEFAULT ? upper : halfway(rgbOf(upper), rgbOf(lower))
    backdrop[y * grid.columns + x] = reduce(mean, level)
    const above = reduce(upper, level)
    const below = reduce(lower, level)
    // As on a terminal: a flat cell is a space, and only a background can be the default.
    if (below === DEFAULT) grid.set(x, y, UPPER_HALF, above, DEFAULT)
    else grid.set(x, y, above === below ? SPACE : LOWER_HALF, below, above)
    mark?.(x, y, rgbOf(below === DEFAULT ? upper : lower), rgbOf(upper))
  }
}

const patterns = new Map<Glyphs, Map<number, number>>()

/** For each glyph of a set, the pixels that it inks. */
function patternsOf(glyphs: Glyphs): Map<number, number> {
  const { width, height, glyph } = GLYPHS[glyphs]
  const found = patterns.get(glyphs) ?? new Map(Array.from({ length: 1 << (width * height) }, (_, n) => [glyph(n), n]))
  patterns.set(glyphs, found)
  return found
}

function mosaics(
  writer: Writer,
  backdrop: Int32Array,
  frame: Frame,
  alpha: boolean,
  mark: Marker,
  glyphs: Glyphs,
): CellPainter {
  const { grid } = writer
  const { cells } = grid
  const { level } = writer.pen
  const { glyph: glyphOf } = GLYPHS[glyphs]
  const inked = patternsOf(glyphs)
  const mosaic = new Mosaic(glyphs)

  /** Lines on a clear ground: dots are added to those that are there, and the newest colour wins. */
  function drawLines(opaque: number, beneath: number, paper: number): Choice {
    mosaic.choose(opaque)
    return [glyphOf(opaque | beneath), mosaic.colorOf(opaque), paper]
  }

  /** Blocks over blocks: the clear pixels take the colours beneath, and two are chosen for them all. */
  function composite(opaque: number, beneath: number, ink: number, paper: number): Choice {
    let filled = opaque
    for (let bit = 0; bit < mosaic.cell.length; bit++) {
      const color = (beneath >> bit) & 1 ? ink : paper
      if ((opaque >> bit) & 1 || color === DEFAULT) continue
      mosaic.cell[bit] = OPAQUE | rgbOf(color)
      filled |= 1 << bit
    }
    return mosaic.choose(filled)
  }

  return (column, row, x, y) => {
    const opaque = mosaic.load(frame, column, row, alpha ? 0 : OPAQUE)
    if (opaque === 0) return
    grid.cut(x, y)
    grid.cut(x + 1, y)
    const at = grid.indexOf(x, y)
    const cell = y * grid.columns + x
    const beneath = alpha ? (inked.get(cells[at + GLYPH]) ?? 0) : 0
    const ground = !alpha ? DEFAULT : beneath || backdrop[cell] === DEFAULT ? cells[at + BACK] : backdrop[cell]
    const isLine = alpha && (glyphs === 'braille' || level === 0 || (beneath === 0 && opaque !== mosaic.all))
    const [glyph, ink, paper] = isLine
      ? drawLines(opaque, beneath, ground)
      : composite(opaque, beneath, cells[at + FORE], ground)
    if (level === 0 && !isLine) {
      grid.set(x, y, shade(mosaic.colorOf(opaque), mosaic.colorOf(opaque)), DEFAULT, DEFAULT)
      return
    }
    grid.set(x, y, glyph, reduce(ink, level), reduce(paper, level))
    const covered = !isLine && paper !== DEFAULT
    backdrop[cell] = reduce(covered ? mosaic.colorOf(mosaic.all) : paper, level)
    mark?.(x, y)
  }
}

/** Draws a picture at the writer's cursor, which ends on its last row, past it. */
export function drawPixels(open: OpenFrame, frame: Frame, glyphs: Glyphs, alpha: boolean): void {
  const { writer } = open
  const { tolerance } = open.screen
  const marks = open.pixelCells(tolerance)
  const mark: Marker = marks && ((x, y, inkPixel, paperPixel) => marks.mark(x, y, tolerance, inkPixel, paperPixel))
  const { grid, clip, x: left, y: top } = writer
  const columns = Math.ceil(frame.width / GLYPHS[glyphs].width)
  const rows = Math.ceil(frame.height / GLYPHS[glyphs].height)
  writer.backdrop ??= new Int32Array(grid.columns * grid.rows).fill(DEFAULT)
  const paint = (glyphs === 'half' ? halfBlocks : mosaics)(writer, writer.backdrop, frame, alpha, mark, glyphs)
  const right = Math.min(clip.right, left + columns)
  for (let y = Math.max(clip.top, top); y < Math.min(clip.bottom, top + rows); y++) {
    for (let x = Math.max(clip.left, left); x < right; x++) paint(x - left, y - top, x, y)
  }
  writer.x += columns
  writer.y += rows - 1
}
