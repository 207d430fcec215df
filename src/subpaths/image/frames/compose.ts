/** How a picture shares a frame's cells with what is drawn before it and after it. */
import { DEFAULT, rgb, rgbOf } from '../../../core/color/code.ts'
import { reduce } from '../../../core/color/reduce.ts'
import { copyOf, intersection } from '../../../media/raster/areas.ts'
import { over } from '../../../media/raster/blend.ts'
import { Enlarged } from '../../../media/raster/enlarged.ts'
import type { Area } from '../../../media/raster/geometry.ts'
import { BACK, BLANK, FORE, GLYPH, PICTURE_INK, SPACE } from '../../../render/cells/cell.ts'
import type { Grid } from '../../../render/cells/grid.ts'
import { halfway } from '../../../render/cells/mosaic.ts'
import type { Writer } from '../../../render/cells/writer.ts'
import type { Bitmap } from '../../../render/pixels/pixels.ts'
import { cellAt, type Placed, pixelsIn } from './placed.ts'

const OPAQUE = 0xff000000

/**
 * Text with no paper of its own takes the writer's backdrop, which is the mean colour of the pixels beneath. Few cells
 * get any text, so this unlikely colour stands in for the mean until the frame is whole.
 */
const MEAN = 0x030102

function backdropOf(writer: Writer): Int32Array {
  writer.backdrop ??= new Int32Array(writer.grid.columns * writer.grid.rows).fill(DEFAULT)
  return writer.backdrop
}

export const clipOf = ({ clip: { left, top, right, bottom } }: Writer): Area => ({
  x: left,
  y: top,
  width: right - left,
  height: bottom - top,
})

/** The mean of some colours, or the default if there are none. */
function meanOf(colors: readonly number[]): number {
  const channel = (shift: number): number =>
    Math.round(colors.reduce((sum, color) => sum + ((color >> shift) & 255), 0) / colors.length)
  return colors.length === 0 ? DEFAULT : rgb(channel(0), channel(8), channel(16))
}

/** Copies a picture of block characters into a frame. Where it is clear, what is beneath stays. */
export function drawBlocks(writer: Writer, blocks: Grid, left: number, top: number): void {
  const { grid, pen } = writer
  const backdrop = backdropOf(writer)
  const area = intersection({ x: left, y: top, width: blocks.columns, height: blocks.rows }, clipOf(writer))
  if (!area) return
  for (let y = area.y; y < area.y + area.height; y++) {
    for (let x = area.x; x < area.x + area.width; x++) {
      const at = blocks.indexOf(x - left, y - top)
      const [glyph, ink, paper] = [blocks.cells[at + GLYPH], blocks.cells[at + FORE], blocks.cells[at + BACK]]
      if (glyph === BLANK && paper === DEFAULT) continue
      const cell = y * grid.columns + x
      const ground = backdrop[cell] === DEFAULT ? grid.cells[grid.indexOf(x, y) + BACK] : backdrop[cell]
      grid.cut(x, y)
      grid.cut(x + 1, y)
      grid.set(x, y, glyph || SPACE, ink, paper === DEFAULT ? ground : paper)
      if (paper === DEFAULT) backdrop[cell] = ground
      else backdrop[cell] = glyph === BLANK ? paper : reduce(halfway(rgbOf(ink), rgbOf(paper)), pen.level)
    }
  }
}

function flatten({ pixels, width }: Bitmap, area: Area, color: number): void {
  for (let y = area.y; y < area.y + area.height; y++) {
    for (let x = area.x; x < area.x + area.width; x++) pixels[y * width + x] = over(pixels[y * width + x], color)
  }
}

/** The mean of four pixels of an area, which is near enough for the paper behind a letter. */
function sample(bitmap: Enlarged, area: Area): number {
  const at = (across: number, down: number): number =>
    bitmap.at(area.x + ((across * area.width) >> 2), area.y + ((down * area.height) >> 2))
  return meanOf([at(1, 1), at(3, 1), at(1, 3), at(3, 3)].filter((pixel) => pixel >>> 31 === 1))
}

/**
 * Takes a picture's cells for it, and returns it as it looks there. Text beneath stays only where the picture is wholly
 * clear. A paper beneath becomes part of the picture.
 */
export function cover(writer: Writer, picture: Placed): Placed {
  const { grid } = writer
  const backdrop = backdropOf(writer)
  const { bitmap } = picture
  let flattened: Bitmap | undefined
  for (let y = picture.y; y < picture.y + picture.height; y++) {
    const end = grid.ends[y]
    for (let x = picture.x; x < picture.x + picture.width; x++) {
      const paper = x < end ? grid.cells[grid.indexOf(x, y) + BACK] : DEFAULT
      if (paper !== DEFAULT || (x < end && grid.cells[grid.indexOf(x, y) + GLYPH] !== BLANK)) {
        const area = pixelsIn(picture, cellAt(x, y))
        if (bitmap.every(area, (pixel) => pixel >>> 24 === 0)) continue
        if (paper !== DEFAULT && paper !== MEAN && !bitmap.every(area, (pixel) => pixel >>> 24 === 255)) {
          flattened ??= copyOf(bitmap)
          flatten(flattened, area, OPAQUE | rgbOf(paper))
        }
        grid.cut(x, y)
        grid.cut(x + 1, y)
      }
      grid.set(x, y, BLANK, PICTURE_INK, DEFAULT)
      backdrop[y * grid.columns + x] = MEAN
    }
  }
  return flattened ? { ...picture, bitmap: new Enlarged(flattened) } : picture
}

/**
 * Makes a hole for a cell in a bitmap that the terminal scales. The hole is of whole pixels, so it reaches into the cells
 * around, which get a paper to fill it. Its pixels keep their colour, which the terminal's filter mixes into the edge.
 */
function makeScaledHole(
  writer: Writer,
  picture: Placed,
  { pixels, width, height }: Bitmap,
  x: number,
  y: number,
): void {
  const [across, down] = [width / picture.width, height / picture.height]
  const [left, right] = [Math.floor((x - picture.x) * across), Math.ceil((x + 1 - picture.x) * across)]
  const [top, bottom] = [Math.floor((y - picture.y) * down), Math.ceil((y + 1 - picture.y) * down)]
  for (let v = top; v < Math.min(bottom, height); v++) {
    for (let u = left; u < Math.min(right, width); u++) pixels[v * width + u] &= ~OPAQUE
  }
  // Up to a pixel for the rounding, and half of one for the filter.
  const [columns, rows] = [Math.ceil(1.5 / across), Math.ceil(1.5 / down)]
  const around = { x: x - columns, y: y - rows, width: 2 * columns + 1, height: 2 * rows + 1 }
  const cells = intersection(around, picture) as Area
  for (let row = cells.y; row < cells.y + cells.height; row++) {
    for (let column = cells.x; column < cells.x + cells.width; column++) {
      const isBare = writer.grid.cells[writer.grid.indexOf(column, row) + BACK] === DEFAULT
      if (isBare && writer.grid.showsPicture(column, row)) setMeanPaper(writer, picture, column, row)
    }
  }
}

function setMeanPaper({ grid, pen }: Writer, picture: Placed, x: number, y: number): void {
  grid.cells[grid.indexOf(x, y) + BACK] = reduce(sample(picture.bitmap, pixelsIn(picture, cellAt(x, y))), pen.level)
}

/**
 * Makes way for all that was drawn over a picture, once the frame is whole. Text gets its paper. A picture in kitty's
 * protocol would hide it, and so is returned with holes.
 */
export function uncover(writer: Writer, picture: Placed): Placed {
  const { grid } = writer
  const { protocol, cell } = picture.display
  const { bitmap } = picture
  const holes: Area[] = []
  let copy: Bitmap | undefined
  const isScaled = bitmap.width !== picture.width * cell.width || bitmap.height !== picture.height * cell.height
  for (let y = picture.y; y < picture.y + picture.height; y++) {
    for (let x = picture.x; x < picture.x + picture.width; x++) {
      if (grid.showsPicture(x, y)) continue
      if (grid.cells[grid.indexOf(x, y) + BACK] === MEAN) setMeanPaper(writer, picture, x, y)
      if (protocol !== 'kitty') continue
      if (isScaled) {
        copy ??= copyOf(bitmap)
        makeScaledHole(writer, picture, copy, x, y)
      } else if (x > picture.x && !grid.showsPicture(x - 1, y)) holes[holes.length - 1].width += cell.width
      else holes.push(pixelsIn(picture, cellAt(x, y)))
    }
  }
  return { ...picture, bitmap: copy ? new Enlarged(copy) : bitmap.withHoles(holes) }
}
