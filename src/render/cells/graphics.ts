/**
 * Where real pixels meet a screen. `inkpaper/screen` knows only these types, and `inkpaper/image` implements them, so a
 * program that draws no picture carries no pixel protocol.
 */
import type { Point } from '../../core/ansi/moves.ts'
import type { Driver } from '../../core/output/driver.ts'
import type { Layer } from '../diff/layer.ts'
import type { Printer } from '../diff/printer.ts'
import type { Place } from '../pixels/fixed-viewport.ts'
import type { Tolerance } from '../pixels/tolerance.ts'
import type { CellBuffer } from './cell-buffer.ts'
import type { PixelCells } from './pixel-cells.ts'
import type { Writer } from './writer.ts'

/** The pictures of one screen, from frame to frame. */
export interface Graphics {
  /** Sending them takes the terminal's one slot for a saved cursor. */
  readonly savesCursor: boolean
  /** The frame that `writer` drew is whole, and is the one to show from now on. */
  endFrame(writer: Writer): void
  /**
   * The cells with the pictures over them, or `cells` itself while there are none. Rows above `first` are not on screen.
   * With `releases`, the process is ending or stopping.
   */
  layer(cells: CellBuffer, first: number, releases: boolean): Layer
  /** The rows are being taken away for a while. Their first cell is at `origin`, if that is known. */
  erased(printer: Printer, origin?: Place): void
  /** The terminal may have lost what it was sent. */
  invalidate(): void
}

/** What a screen keeps between frames. It has no graphics until a picture is drawn. */
export interface ScreenState {
  readonly driver: Driver
  readonly buffer: CellBuffer
  readonly tolerance: Tolerance
  graphics?: Graphics
  /** Those of the last whole frame, if any of its pixels have a tolerance. */
  pixelCells?: PixelCells | undefined
}

/** A frame that is being drawn, and the rectangle of it that is being drawn in. */
export interface OpenFrame {
  readonly screen: ScreenState
  readonly writer: Writer
  /** Where to mark pixels that have been drawn with this tolerance. A frame that is all exact has no such place. */
  pixelCells(tolerance: Tolerance): PixelCells | undefined
  readonly area: Point & { readonly width: number; readonly height: number }
}

/** The key of a drawing's `OpenFrame`. Registered, as `DRIVER` is. */
export const OPEN_FRAME: unique symbol = Symbol.for('inkpaper.frame')
