import type { Driver } from '../../../core/output/driver.ts'
import type { CellBuffer } from '../../../render/cells/cell-buffer.ts'
import type { Changes, Layer } from '../../../render/diff/layer.ts'
import type { Printer } from '../../../render/diff/printer.ts'
import type { Place } from '../../../render/pixels/fixed-viewport.ts'
import { CellPainter } from './cell-painter.ts'
import { KittyPainter } from './kitty-painter.ts'
import { clipTo, type Placed } from './placed.ts'
import { inTiles } from './tiles.ts'

/** Cells, and real pixels over them. It is the one way that a picture is kept up to date, in a screen or by itself. */
export class PictureLayer implements Layer {
  readonly #kitty: KittyPainter
  readonly #inCells = new CellPainter()
  #forKitty: Placed[] = []
  #forCells: Placed[] = []

  /** With `makesRowBelow`, the cursor first visits the row below, so that no terminal scrolls to put it there. */
  constructor(
    driver: Driver,
    private readonly cells: CellBuffer,
    private readonly makesRowBelow = false,
  ) {
    this.#kitty = new KittyPainter(driver)
  }

  /** No picture is on screen, and none is to be. */
  get isEmpty(): boolean {
    return this.#forKitty.length + this.#forCells.length === 0 && this.#kitty.isEmpty && this.#inCells.isEmpty
  }

  get savesCursor(): boolean {
    return !this.#inCells.isEmpty
  }

  get rows(): number {
    return this.cells.rows
  }

  get unknown(): Uint8Array {
    return this.cells.unknown
  }

  get changed(): Int32Array {
    return this.cells.changed
  }

  get reach(): number {
    return this.cells.reach
  }

  /** Takes the pictures that go with the next frame of the cells. Rows above `first` are not on screen. */
  show(pictures: readonly Placed[], first: number): this {
    const { columns, rows } = this.cells.next
    const bounds = { x: 0, y: first, width: columns, height: rows - first }
    const visible = pictures.flatMap((picture) => clipTo(picture, bounds) ?? [])
    this.#forKitty = inTiles(visible.filter(({ display }) => display.protocol === 'kitty'))
    this.#forCells = visible.filter(({ display }) => display.protocol !== 'kitty')
    return this
  }

  compare(y: number): number {
    const { cells } = this
    if (cells.unknown[y]) this.#kitty.displace()
    const count = cells.compare(y)
    if (this.#forCells.length > 0 || !this.#inCells.isEmpty) this.#inCells.printed(cells.next, y, cells.changed, count)
    return count
  }

  print(printer: Printer, y: number, count: number): void {
    this.cells.print(printer, y, count)
  }

  upload(): string {
    return this.#kitty.upload(this.#forKitty)
  }

  pictureChanges(): Changes | undefined {
    const inCells = this.#inCells.changes(this.#forCells, this.cells.next)
    const kitty = this.#kitty.changes(this.#forKitty)
    if (!inCells && !kitty) return undefined
    return (printer, row, col) => {
      if (this.makesRowBelow) printer.moveTo(row + this.rows, 1)
      return (inCells?.(printer, row, col) ?? 0) + (kitty?.(printer, row, col) ?? 0)
    }
  }

  erased(printer: Printer, origin?: Place): void {
    this.#inCells.erase(printer, origin)
    this.#kitty.hide(printer)
  }

  invalidate(): void {
    this.#kitty.invalidate()
  }
}
