/**
 * Keeps pictures up to date in sixel and in iTerm2's protocol, where pixels become part of the cells that they land in.
 * Printing a cell erases its pixels, and pixels erase its text. So rectangles of changed cells are sent, and any text
 * in them is printed again.
 */

import { UNKNOWN } from '../../../core/output/column.ts'
import { clear, crop, intersection, sameSize, signed, union } from '../../../media/raster/areas.ts'
import { Canvas } from '../../../media/raster/canvas.ts'
import { Enlarged } from '../../../media/raster/enlarged.ts'
import type { Area } from '../../../media/raster/geometry.ts'
import type { Grid } from '../../../render/cells/grid.ts'
import { printCells } from '../../../render/cells/print.ts'
import type { Changes } from '../../../render/diff/layer.ts'
import { type Printer, resetPen, setWrap } from '../../../render/diff/printer.ts'
import type { Place } from '../../../render/pixels/fixed-viewport.ts'
import { inPlace } from '../placement.ts'
import { iterm2 } from '../protocols/iterm2.ts'
import { sixel } from '../protocols/sixel.ts'
import type { Display } from '../target.ts'
import { cellAt, type Placed, pixelsIn } from './placed.ts'

/** What a cell needs: nothing, its pixels, or erasing first, since old pixels would show through the new. */
const [NOTHING, PIXELS, ERASING] = [0, 1, 2]
/** Changes that are no more cells apart than this share a rectangle. */
const LONGEST_GAP = 2
/** Each rectangle has a palette to send and an image for the terminal to make. Past this many, one is sent for all. */
const MOST_RECTANGLES = 12

/** Several pictures as one, the later over the earlier. */
function merge(pictures: readonly Placed[]): Placed | undefined {
  if (pictures.length < 2) return pictures[0]
  const { x, y, width, height } = pictures.reduce<Area>(union, pictures[0])
  const { display } = pictures[0]
  const { cell } = display
  const canvas = new Canvas(width * cell.width, height * cell.height)
  for (const picture of pictures)
    canvas.blit(picture.bitmap, (picture.x - x) * cell.width, (picture.y - y) * cell.height)
  const bitmap = new Enlarged(canvas)
  return { x, y, width, height, bitmap, source: bitmap, display }
}

/** Returns a function that says what a cell of `next` needs, if the screen shows `shown`. */
function comparer(shown: Placed | undefined, next: Placed): (x: number, y: number) => number {
  const { cell } = next.display
  if (!shown || !sameSize(shown.display.cell, cell)) return () => ERASING
  if (shown.bitmap === next.bitmap && shown.x === next.x && shown.y === next.y) return () => NOTHING
  const [before, after] = [signed(shown.bitmap), signed(next.bitmap)]
  const start = (picture: Placed, x: number, y: number): number =>
    (y - picture.y) * cell.height * picture.bitmap.width + (x - picture.x) * cell.width
  return (x, y) => {
    if (x < shown.x || x >= shown.x + shown.width || y < shown.y || y >= shown.y + shown.height) return PIXELS
    let need = NOTHING
    let a = start(shown, x, y)
    let b = start(next, x, y)
    for (let row = 0; row < cell.height; row++, a += shown.bitmap.width, b += next.bitmap.width) {
      for (let i = 0; i < cell.width; i++) {
        if (before[a + i] === after[b + i]) continue
        if (after[b + i] >> 24 !== -1) return ERASING
        need = PIXELS
      }
    }
    return need
  }
}

/** A few rectangles that hold all the cells of `area` which pass `test`. */
function rectanglesOf(area: Area, test: (x: number, y: number) => boolean): Area[] {
  let found: Area[] = []
  for (let y = area.y; y < area.y + area.height; y++) {
    for (let x = area.x; x < area.x + area.width; x++) {
      if (!test(x, y)) continue
      const start = x
      while (x + 1 < area.x + area.width && test(x + 1, y)) x++
      const isNear = (other: Area): boolean =>
        other.y + other.height >= y && other.x <= x + 1 + LONGEST_GAP && other.x + other.width >= start - LONGEST_GAP
      const grown = found.filter(isNear).reduce(union, { x: start, y, width: x + 1 - start, height: 1 })
      found = [...found.filter((other) => !isNear(other)), grown]
    }
  }
  return found.length > MOST_RECTANGLES ? [found.reduce(union)] : found
}

/** A rectangle in pieces that are each within the terminal's limit. */
function tiles(area: Area, { display: { cell, largest } }: Placed): Area[] {
  const columns = Math.max(1, Math.floor(largest.width / cell.width))
  const rows = Math.max(1, Math.floor(largest.height / cell.height))
  const [right, bottom] = [area.x + area.width, area.y + area.height]
  const found: Area[] = []
  for (let y = area.y; y < bottom; y += rows) {
    for (let x = area.x; x < right; x += columns)
      found.push({ x, y, width: Math.min(columns, right - x), height: Math.min(rows, bottom - y) })
  }
  return found
}

/** Only sixel in cells of a known size can be sent in parts that meet. */
export const joinsUp = ({ protocol, cell }: Display): boolean => protocol === 'sixel' && cell.known === 'both sides'

/** The sequence for some cells of a picture. Those that hold text are left clear, so that the text does not flicker. */
function encode(picture: Placed, area: Area, grid: Grid): string {
  const { protocol, sizing } = picture.display
  const part = { ...picture, ...area, bitmap: crop(picture.bitmap, pixelsIn(picture, area)) }
  for (let y = area.y; y < area.y + area.height && joinsUp(picture.display); y++) {
    for (let x = area.x; x < area.x + area.width; x++)
      if (!grid.showsPicture(x, y)) clear(part.bitmap, pixelsIn(part, cellAt(x, y)))
  }
  return protocol === 'sixel' ? sixel(part.bitmap) : iterm2(part.bitmap, area, sizing)
}

/** Prints the cells of `area` that pass `test`. The grid's first cell is at `row` and `col`. */
function reprint(
  printer: Printer,
  { row, col }: Place,
  grid: Grid,
  area: Area,
  test: (x: number, y: number) => boolean,
): void {
  for (let y = area.y; y < area.y + area.height; y++) {
    const columns: number[] = []
    for (let x = area.x; x < area.x + area.width; x++)
      if (test(x, y)) columns.push(x === area.x ? grid.headOf(x, y) : x)
    if (columns.length === 0) continue
    printer.moveTo(row + y, col + columns[0])
    printCells(printer, grid, y, Int32Array.from(columns), columns.length, {})
  }
}

export class CellPainter {
  #shown: Placed | undefined
  /** All that has had pixels. Some of it may lie outside a screen that has shrunk, and come back when that grows. */
  #used: Area | undefined
  /** The pictures that `#shown` was merged from. */
  #parts: readonly Placed[] = []
  /** The cells that have been printed since the pictures were last sent, as places in the grid. */
  readonly #printed = new Set<number>()

  get isEmpty(): boolean {
    return this.#shown === undefined
  }

  /** Is told of the first `count` columns in `changed`, of row `y`. */
  printed(grid: Grid, y: number, changed: Int32Array, count: number): void {
    for (let n = 0; n < count; n++) this.#printed.add(y * grid.columns + changed[n])
  }

  /** Takes the pictures off the screen, as `#vacated` does. The first cell of their rows is at `origin`. */
  erase(printer: Printer, origin: Place | undefined): void {
    const shown = this.#shown
    this.#settle(undefined, [])
    if (!shown || !origin) return
    resetPen(printer)
    setWrap(printer, false)
    for (let y = shown.y; y < shown.y + shown.height; y++) {
      printer.moveTo(origin.row + y, origin.col + shown.x)
      printer.out.append(' '.repeat(shown.width))
      printer.col = UNKNOWN
    }
  }

  #settle(shown: Placed | undefined, parts: readonly Placed[]): void {
    this.#shown = shown
    this.#used = shown && union(shown, this.#used ?? shown)
    this.#parts = parts
    this.#printed.clear()
  }

  /**
   * Prints spaces where a picture has gone from the blank end of a row, which was erased rather than printed. xterm keeps
   * the pixels of an erased cell, and shows them again when it next paints its window.
   */
  #vacated(grid: Grid): Changes | undefined {
    const area = this.#used && intersection(this.#used, { x: 0, y: 0, width: grid.columns, height: grid.rows })
    const wasErased = (x: number, y: number): boolean => x >= grid.ends[y] && this.#printed.has(y * grid.columns + x)
    if (!area || this.#printed.size === 0) return undefined
    return (printer, row, col) => {
      reprint(printer, { row, col }, grid, area, wasErased)
      return 0
    }
  }

  changes(pictures: readonly Placed[], grid: Grid): Changes | undefined {
    const isAsBefore = ({ bitmap, x, y }: Placed, i: number): boolean =>
      bitmap === this.#parts[i].bitmap && x === this.#parts[i].x && y === this.#parts[i].y
    const next = pictures.length === this.#parts.length && pictures.every(isAsBefore) ? this.#shown : merge(pictures)
    const [vacated, drawn] = [this.#vacated(grid), next && this.#drawn(next, grid)]
    if (!vacated && !drawn) return void this.#settle(next, pictures)
    return (printer, row, col) => {
      vacated?.(printer, row, col)
      drawn?.(printer, row, col)
      this.#settle(next, pictures)
      return 0
    }
  }

  /** Sends the cells of `next` that differ from those on screen. */
  #drawn(next: Placed, grid: Grid): Changes | undefined {
    const compare = comparer(this.#shown, next)
    const needs = new Uint8Array(grid.columns * grid.rows)
    for (let y = next.y; y < next.y + next.height; y++) {
      for (let x = next.x, at = y * grid.columns + x; x < next.x + next.width; x++, at++)
        if (grid.showsPicture(x, y)) needs[at] = this.#printed.has(at) ? PIXELS : compare(x, y)
    }
    const changed = rectanglesOf(next, (x, y) => needs[y * grid.columns + x] !== NOTHING)
    if (changed.length === 0) return undefined
    const areas: Area[] = joinsUp(next.display) ? changed.flatMap((area) => tiles(area, next)) : [next]
    const erasesAll = !joinsUp(next.display) && needs.includes(ERASING)

    return (printer, row, col) => {
      reprint(printer, { row, col }, grid, next, (x, y) => erasesAll || needs[y * grid.columns + x] === ERASING)
      for (const area of areas) {
        resetPen(printer)
        printer.moveTo(row + area.y, col + area.x)
        printer.out.append(inPlace(next.display.protocol, encode(next, area, grid)))
        reprint(printer, { row, col }, grid, area, (x, y) => !grid.showsPicture(x, y))
      }
      return 0
    }
  }
}
