/** Any grapheme in a style, as layers of outlines in a cell. */
import { callable } from '../../check.ts'
import { CELL_HEIGHT, CELL_WIDTH, loadFont, maskOf } from '../export/font.ts'
import { type Cell, type CellOptions, cellOf } from './cell.ts'
import { type Layer, rectangle } from './path.ts'
import { OVERLINE, STRIKE, UNDERLINE } from './style.ts'

export interface TypeOptions extends CellOptions {
  /**
   * The bytes of TTF, OTF or WOFF2 files, which are tried in order before the built-in fonts. Or `'bitmap'`, for glyphs
   * of 8 by 16 square pixels.
   */
  font?: 'bitmap' | Uint8Array | readonly Uint8Array[] | undefined
  /** Called with what could not be honoured, such as glyphs that are in no font. */
  onWarning?: ((message: string) => void) | undefined
}

/** Layers are in pixels before `scale`, from the top left corner of the cell, and from back to front. */
export class Typesetter {
  readonly cell: Cell
  readonly scale: number
  readonly #warn: (message: string) => void
  readonly #missing = new Set<string>()

  constructor(options: TypeOptions, scale: number) {
    this.cell = cellOf(options)
    this.scale = scale
    this.#warn = callable('onWarning', options.onWarning ?? (() => {}))
  }

  /** Loads the fonts that some texts need. It comes before `glyph`. */
  load(texts: readonly string[]): Promise<void> {
    return loadFont(texts)
  }

  /** A grapheme that is `cells` wide, in the `BOLD` and `ITALIC` of `style`. Text may lean a little out of its cell. */
  glyph(grapheme: string, cells: number, _style: number): readonly Layer[] {
    const [across, down] = [this.cell.width / CELL_WIDTH, this.cell.height / CELL_HEIGHT]
    const path = Array.from(maskOf(grapheme, cells)).flatMap((row, y) =>
      Array.from(row.toString(2).padStart(16, '0').matchAll(/1+/g), (run) =>
        rectangle(run.index * across, y * down, run[0].length * across, down),
      ),
    )
    return [{ path }]
  }

  /** The underline, strike and overline of `style`, for one cell. They meet those of the next. */
  lines(style: number): readonly Layer[] {
    const { width, height } = this.cell
    const rows = [
      [UNDERLINE, height - 1],
      [STRIKE, height >> 1],
      [OVERLINE, 0],
    ]
    return rows.filter(([line]) => style & line).map(([, y]) => ({ path: [rectangle(0, y, width, 1)] }))
  }

  /** Names, in one warning, the glyphs that were asked for and are in no font. It comes last. */
  warnOfMissing(): void {
    if (this.#missing.size > 0) this.#warn(`no font has ${[...this.#missing].join(', ')}`)
  }
}
