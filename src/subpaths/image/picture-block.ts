/** An animation as live rows. */
import { DEFAULT } from '../../core/color/code.ts'
import type { Driver } from '../../core/output/driver.ts'
import { BLANK, PICTURE_INK } from '../../render/cells/cell.ts'
import { CellBuffer } from '../../render/cells/cell-buffer.ts'
import { Grid } from '../../render/cells/grid.ts'
import { OwedFrame } from '../../render/cells/owed-frame.ts'
import { PixelCells } from '../../render/cells/pixel-cells.ts'
import type { Layer } from '../../render/diff/layer.ts'
import type { Printer } from '../../render/diff/printer.ts'
import type { Block } from '../../render/inline/block.ts'
import type { Place } from '../../render/pixels/fixed-viewport.ts'
import type { Tolerance } from '../../render/pixels/tolerance.ts'
import { PictureLayer } from './frames/picture-layer.ts'
import type { Placed } from './frames/placed.ts'
import type { Target } from './target.ts'

/** The cells of a picture in real pixels. */
function cellsUnder({ width, height }: Placed): Grid {
  const grid = new Grid(width, height)
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) grid.set(x, y, BLANK, PICTURE_INK, DEFAULT)
  return grid
}

export class PictureBlock implements Block {
  readonly span: { col: number; columns: number }
  readonly #buffer = new CellBuffer({})
  readonly #pixels: PictureLayer
  /** The cells of the first frame. In real pixels, those of every frame are the same. */
  readonly #cells: Grid
  #room = 0
  readonly owed: OwedFrame
  /** This frame stays, so `auto` leaves nothing out of it. */
  isLast = false

  constructor(
    driver: Driver,
    private readonly target: Target,
    public frame: Grid | Placed,
    private readonly tolerance: Tolerance,
    redraw: () => void,
  ) {
    this.owed = new OwedFrame(driver, redraw)
    this.#cells = 'bitmap' in frame ? cellsUnder(frame) : frame
    this.span = { col: target.left, columns: this.#cells.columns }
    this.#pixels = new PictureLayer(driver, this.#buffer, true)
  }

  measure(width: number): number {
    this.#room = this.target.limit === Infinity ? Infinity : width - this.span.col + 1
    return this.#room > 0 ? this.#cells.rows : 0
  }

  layer(count: number): Layer {
    const { frame } = this
    const columns = Math.max(0, Math.min(this.span.columns, this.#room))
    this.owed.prepare(this.#buffer, this.#pixelCells(), this.isLast)
    if (!('bitmap' in frame)) return this.#buffer.show(frame, columns)
    this.#buffer.show(this.#cells, columns)
    return this.#pixels.show([frame], this.#cells.rows - count)
  }

  #pixelCells(): PixelCells | undefined {
    const { frame, tolerance, target } = this
    if ('bitmap' in frame || tolerance === 0 || target.level < 2) return undefined
    const cells = new PixelCells(frame)
    cells.markBlocks(frame, 0, 0, tolerance)
    return cells
  }

  invalidate(): void {
    this.#pixels.invalidate()
  }

  erased(printer: Printer, origin?: Place): void {
    this.#pixels.erased(printer, origin)
  }
}
