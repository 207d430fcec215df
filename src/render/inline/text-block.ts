import { Pen } from '../../core/ansi/pen.ts'
import type { ColorLevel } from '../../core/color/code.ts'
import { wrapLines } from '../../core/unicode/wrap.ts'
import { CellBuffer } from '../cells/cell-buffer.ts'
import { Grid } from '../cells/grid.ts'
import { Tables } from '../cells/intern.ts'
import { Writer } from '../cells/writer.ts'
import type { Block } from './block.ts'

/** The text for a screen of this width, or undefined while there is none. */
export type Render = (width: number) => string | undefined

/** A styled string as live rows. It is wrapped and put into cells again only when it has changed. */
export class TextBlock implements Block {
  readonly #buffer = new CellBuffer({ erases: true, flows: true })
  readonly #tables = new Tables()
  #text: string | undefined
  #width = 0
  #level: ColorLevel = 0
  #lines: string[] = []
  #grid: Grid | undefined

  constructor(
    private readonly render: Render,
    private readonly terminal: { readonly level: ColorLevel },
  ) {}

  measure(width: number, frozen = false): number {
    const text = frozen ? this.#text : this.render(width)
    const { level } = this.terminal
    if (text !== this.#text || width !== this.#width || level !== this.#level) {
      this.#text = text
      this.#width = width
      this.#level = level
      this.#lines = text === undefined ? [] : wrapLines(new Pen().follow(text, level), width)
      this.#grid = undefined
    }
    return this.#lines.length
  }

  layer(count: number): CellBuffer {
    if (this.#grid?.rows !== count) {
      this.#grid = new Grid(this.#width, count, this.#tables)
      new Writer(this.#grid, this.#level).write(this.#lines.slice(this.#lines.length - count).join('\n'))
      this.#buffer.sweep(this.#grid)
    }
    return this.#buffer.show(this.#grid)
  }

  lines(): readonly string[] {
    return this.#lines
  }
}
