/** How large a cell is. It depends on no font, so that a size can be worked out before anything is loaded. */

import { between } from '../../../core/check.ts'
import type { Size } from '../../../media/raster/geometry.ts'

export interface CellOptions {
  /** The size of the text in pixels, from 4 to 200. A cell is 0.6 of it across. By default 13⅓, which fills 8 by 16. */
  fontSize?: number | undefined
  /** The height of a cell as a multiple of `fontSize`, from 0.5 to 4. 1.2 by default. */
  lineHeight?: number | undefined
  /** Pixels added to the width of each cell, from -20 to 100. */
  letterSpacing?: number | undefined
}

/** In pixels, before `scale`. The width and height are whole numbers. */
export interface CellSize extends Size {
  fontSize: number
}

/** The width of a letter, as a share of the font's size. */
export const ADVANCE = 0.6
const FONT_SIZE = 40 / 3
const LINE_HEIGHT = 1.2

export function cellSizeOf(options: CellOptions): CellSize {
  const fontSize = between('fontSize', options.fontSize ?? FONT_SIZE, 4, 200)
  const lineHeight = between('lineHeight', options.lineHeight ?? LINE_HEIGHT, 0.5, 4)
  const letterSpacing = between('letterSpacing', options.letterSpacing ?? 0, -20, 100)
  return {
    width: Math.max(1, Math.round(fontSize * ADVANCE + letterSpacing)),
    height: Math.round(fontSize * lineHeight),
    fontSize,
  }
}

/** A cell in the pixels of the finished picture, on whose edges straight lines are put so that they are sharp. */
export interface Metrics extends Size {
  /** The size of the text. */
  em: number
  /** How far down the letters stand. */
  baseline: number
  /** The thickness of a light line. */
  stroke: number
}

/** The height above the baseline, in ems, that is put in the middle of the cell. */
export const MIDDLE = 0.33

export function metricsOf(cell: CellSize, scale: number): Metrics {
  const [width, height, em] = [Math.round(cell.width * scale), Math.round(cell.height * scale), cell.fontSize * scale]
  return {
    width,
    height,
    em,
    baseline: Math.round(height / 2 + MIDDLE * em),
    stroke: Math.max(1, Math.round(em / FONT_SIZE - 0.2)),
  }
}
