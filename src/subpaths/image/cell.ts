/** The size of a terminal's cell in pixels: as given, as the terminal said, or a guess. */

import type { Probe } from '../../core/ansi/probe.ts'
import { positive } from '../../core/check.ts'
import type { Size } from '../../media/raster/geometry.ts'
import { CELL_ASPECT } from './layout.ts'

export interface CellOptions {
  /** The pixels across a cell. By default what `probe` says, or 10. */
  cellWidth?: number | undefined
  /** The pixels down a cell. By default what `probe` says, or twice the width. */
  cellHeight?: number | undefined
  /** What `probe` from `inkpaper/input` found out: the real size of a cell, the background, and the protocols that work. */
  probe?: Probe | undefined
}

export interface CellSize extends Size {
  /** With `one side`, the other is inferred from it. */
  readonly known: 'nothing' | 'one side' | 'both sides'
}

const USUAL_WIDTH = 10

/** About the smallest that people use. What fits a screen of these cells fits almost any. */
export const SMALL_CELL: Size = { width: 7, height: 14 }

const pixels = (name: string, value: number | undefined): number | undefined =>
  value === undefined ? undefined : Math.ceil(positive(name, value))

export function cellSizeOf({ cellWidth, cellHeight, probe }: CellOptions): CellSize {
  const width = pixels('cellWidth', cellWidth) ?? pixels('probe.cell.width', probe?.cell?.width)
  const height = pixels('cellHeight', cellHeight) ?? pixels('probe.cell.height', probe?.cell?.height)
  if (width && height) return { width, height, known: 'both sides' }
  if (width) return { width, height: width * CELL_ASPECT, known: 'one side' }
  if (height) return { width: Math.ceil(height / CELL_ASPECT), height, known: 'one side' }
  return { width: USUAL_WIDTH, height: USUAL_WIDTH * CELL_ASPECT, known: 'nothing' }
}
