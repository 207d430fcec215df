/** An animation as live rows. */
import { clearLine } from '../../core/ansi/screen.ts'
import { UNKNOWN } from '../../core/output/column.ts'
import { CellBuffer } from '../../render/cells/cell-buffer.ts'
import type { Grid } from '../../render/cells/grid.ts'
import type { Layer } from '../../render/diff/layer.ts'
import { type Printer, resetPen } from '../../render/diff/printer.ts'
import type { Block } from '../../render/inline/block.ts'
import { inPlace, TRAILING_SPACE } from './placement.ts'
import type { Target } from './target.ts'

/** A frame as cells, or as the one sequence that shows it in a pixel protocol. */
export type Converted = Grid | string

/** A picture in a pixel protocol counts as one cell, its first, which changes whenever the picture does. */
class PixelLayer implements Layer {
  readonly unknown: Uint8Array
  readonly changed = Int32Array.of(0)
  next = ''
  #shown = ''

  constructor(
    readonly rows: number,
    private readonly target: Target,
  ) {
    this.unknown = new Uint8Array(rows).fill(1)
  }

  compare(y: number): number {
    if (y > 0 || (this.next === this.#shown && !this.unknown[0])) return 0
    this.#shown = this.next
    this.unknown.fill(0)
    return 1
  }

  print(printer: Printer): void {
    const { row, col } = printer
    const { protocol } = this.target
    resetPen(printer)
    // Kitty replaces a picture by its id. Under the others, the last frame would show through clear pixels.
    if (protocol === 'kitty') {
      printer.moveTo(row + this.rows - 1, col)
      printer.out.append(TRAILING_SPACE)
      printer.col = UNKNOWN
    } else {
      for (let y = 0; y < this.rows; y++) {
        printer.moveTo(row + y, col)
        printer.out.append(clearLine())
      }
    }
    // The row below is made first, so that no terminal scrolls to put the cursor there.
    printer.moveTo(row + this.rows, 1)
    printer.moveTo(row, col)
    printer.out.append(inPlace(protocol, this.next))
  }
}

export class PictureBlock implements Block {
  readonly span: { col: number; columns: number }
  readonly #buffer = new CellBuffer({})
  readonly #pixels: PixelLayer
  #room = 0

  constructor(
    private readonly target: Target,
    private readonly size: { readonly columns: number; readonly rows: number },
    public frame: Converted,
  ) {
    this.span = { col: target.left, columns: size.columns }
    this.#pixels = new PixelLayer(size.rows, target)
  }

  measure(width: number): number {
    this.#room = this.target.limit === Infinity ? Infinity : width - this.span.col + 1
    return this.#room > 0 ? this.size.rows : 0
  }

  layer(): Layer {
    const { frame } = this
    if (typeof frame !== 'string') return this.#buffer.show(frame, Math.max(0, Math.min(frame.columns, this.#room)))
    this.#pixels.next = frame
    return this.#pixels
  }
}
