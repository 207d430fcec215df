import type { Layer } from '../diff/layer.ts'
import type { Printer } from '../diff/printer.ts'
import { NOWHERE, type Scrollable, STRIDE } from '../diff/scroll.ts'
import { BACK, CELL_SIZE, FIRST_GRAPHEME, FORE, GLYPH } from './cell.ts'
import { Grid, sweep } from './grid.ts'
import { type Manner, printCells } from './print.ts'

/** Lets some cells of a frame be shown as others that look much the same, and cost fewer bytes. */
export interface Approximation {
  /** Whether column `x` of row `was` in `shown` will do for that of row `y` in `next`. */
  accepts(next: Grid, x: number, y: number, shown: Grid, was: number): boolean
  /** Changes row `y` of `copy`, which is that of `next`, into what to show. There is no `shown` if that row is unknown. */
  approximate(next: Grid, y: number, shown: Grid | undefined, copy: Grid): void
}

/** Cells as the terminal shows them, and the grid that it should show next. */
export class CellBuffer implements Layer, Scrollable {
  unknown = new Uint8Array(0)
  changed = new Int32Array(0)
  signatures: readonly number[] = []
  approximation: Approximation | undefined
  #shown = new Grid(0, 0)
  #next = this.#shown
  /** Room for the rows of `#next` as they are approximated. */
  #near = this.#shown
  /** For each row, 1 once it is known to need nothing. */
  #settled = new Uint8Array(0)

  constructor(private readonly manner: Pick<Manner, 'erases'>) {}

  get next(): Grid {
    return this.#next
  }

  /** The grid whose rows are compared and printed. */
  get #wanted(): Grid {
    return this.approximation ? this.#near : this.#next
  }

  get rows(): number {
    return this.#next.rows
  }

  get reach(): number {
    return this.#shown.ends.reduce((most, end) => Math.max(most, end), 0)
  }

  /** Takes the next frame, cut or filled to a size. Rows that are shown stay known unless the width changes. */
  show(grid: Grid, columns = grid.columns, rows = grid.rows): this {
    const shown = this.#shown
    const comparable = shown.columns === columns && shown.tables === grid.tables
    if (!comparable || shown.rows !== rows) {
      this.#shown = comparable ? shown.resized(columns, rows) : new Grid(columns, rows, grid.tables)
      this.unknown = new Uint8Array(rows).map((_, y) => (comparable ? (this.unknown[y] ?? 1) : 1))
      this.changed = new Int32Array(columns)
      this.#settled = new Uint8Array(rows)
    }
    this.#next = grid.columns === columns && grid.rows === rows ? grid : grid.resized(columns, rows)
    this.#settled.fill(0)
    return this
  }

  /** Lets go of the graphemes and links that neither the terminal nor `grid` holds any longer. */
  sweep(grid: Grid): void {
    sweep(this.#shown.tables === grid.tables ? [grid, this.#shown] : [grid])
  }

  /** Most rows of most frames are as they were. Finding that out spares them the hash here, and `compare` later. */
  sign(): number[] {
    const signatures: number[] = []
    for (let y = 0; y < this.rows; y++) {
      const same = this.#next.sharesRow(this.#shown, y)
      this.#settled[y] = +same
      signatures.push(same && y < this.signatures.length ? this.signatures[y] : this.#hash(y))
    }
    return signatures
  }

  #hash(y: number): number {
    const { cells, ends } = this.#next
    const end = this.#next.indexOf(ends[y], y)
    let hash = 0
    // It only guides a guess, and rows seldom differ in style alone.
    for (let i = this.#next.indexOf(0, y); i < end; i = (i + CELL_SIZE) | 0) {
      hash = (Math.imul(hash, 31) + ((cells[i + BACK] << 3) ^ cells[i + FORE] ^ cells[i + GLYPH])) | 0
    }
    // Engines keep thirty bits unboxed.
    return hash & 0x3fffffff
  }

  cost(y: number, was: number): number {
    const { pairs, ends, columns } = this.#next
    if (was === NOWHERE) return ends[y] / STRIDE
    const shown = this.#shown.pairs
    let count = 0
    for (let x = y % STRIDE; x < ends[y]; x += STRIDE) {
      const i = 2 * (y * columns + x)
      const j = 2 * (was * columns + x)
      if (pairs[i] === shown[j] && pairs[i + 1] === shown[j + 1]) continue
      if (!this.approximation?.accepts(this.#next, x, y, this.#shown, was)) count++
    }
    return count
  }

  copyRows(target: number, start: number, end: number): void {
    const shown = this.#shown
    shown.cells.copyWithin(shown.indexOf(0, target), shown.indexOf(0, start), shown.indexOf(0, end))
    shown.ends.copyWithin(target, start, end)
    for (let y = target; y < target + end - start; y++) this.#settled[y] = +this.#next.sharesRow(shown, y)
  }

  compare(y: number): number {
    if (this.#settled[y] && !this.unknown[y]) return 0
    const end = this.#next.trim(y)
    if (this.approximation) this.#approximate(this.approximation, y)
    const count = this.#copyChanges(y, Math.max(end, this.#shown.ends[y]))
    this.#shown.ends[y] = end
    if (!this.unknown[y]) return count
    this.unknown[y] = 0
    const all = this.changed.length
    for (let x = 0; x < all; x++) this.changed[x] = x
    return all
  }

  #approximate(approximation: Approximation, y: number): void {
    const next = this.#next
    const { columns, rows, tables } = this.#near
    if (columns !== next.columns || rows !== next.rows || tables !== next.tables)
      this.#near = new Grid(next.columns, next.rows, next.tables)
    this.#near.cells.set(next.cells.subarray(next.indexOf(0, y), next.indexOf(0, y + 1)), next.indexOf(0, y))
    this.#near.ends[y] = next.ends[y]
    approximation.approximate(next, y, this.unknown[y] ? undefined : this.#shown, this.#near)
  }

  #copyChanges(y: number, end: number): number {
    const { pairs, cells, columns, tables } = this.#wanted
    const shown = this.#shown.pairs
    const { changed } = this
    let count = 0
    /** Cells up to here may be overrun by a grapheme that the terminal draws wider, so they are printed again. */
    let overrun = 0
    for (let x = 0, i = 2 * y * columns; x < end; x++, i += 2) {
      if (pairs[i] === shown[i] && pairs[i + 1] === shown[i + 1] && x >= overrun) continue
      shown[i] = pairs[i]
      shown[i + 1] = pairs[i + 1]
      changed[count++] = x
      const glyph = cells[2 * i + GLYPH]
      if (glyph >= FIRST_GRAPHEME) overrun = Math.max(overrun, x + tables.graphemes.at(glyph).reach)
    }
    for (let x = end; x < Math.min(overrun, columns); x++) changed[count++] = x
    return count
  }

  print(printer: Printer, y: number, count: number): void {
    printCells(printer, this.#wanted, y, this.changed, count, this.manner)
  }
}
