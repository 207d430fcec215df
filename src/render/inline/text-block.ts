import { Pen } from '../../core/ansi/pen.ts'
import type { ColorLevel } from '../../core/color/code.ts'
import { wrapLines } from '../../core/unicode/wrap.ts'
import { CellBuffer } from '../cells/cell-buffer.ts'
import { Grid } from '../cells/grid.ts'
import { Tables } from '../cells/intern.ts'
import { Writer } from '../cells/writer.ts'
import type { Block, Role } from './block.ts'

/** The text for a screen of this width, or undefined while there is none. */
export type Render = (width: number) => string | undefined

/** Text that may change. `Block` describes the members after `level`. */
export interface TextSource {
  readonly render: Render
  /** The level that its colours are reduced to. */
  level(): ColorLevel
  readonly role?: Role | undefined
  readonly bottom?: boolean | undefined
  readonly parent?: TextSource | undefined
  readonly movedAt?: number | undefined
}

const blocks = new WeakMap<TextSource, TextBlock>()

/** A styled string as live rows. It is wrapped and put into cells again only when it has changed. */
export class TextBlock implements Block {
  /** These are made when it first shows, which most of a thousand tasks never do. */
  #cells: { readonly buffer: CellBuffer; readonly tables: Tables } | undefined
  #text: string | undefined
  #width = 0
  #level: ColorLevel = 0
  #lines: string[] = []
  #grid: Grid | undefined
  /** The grid holds these lines. */
  #isInGrid = false

  readonly role: Role | undefined
  readonly bottom: boolean | undefined
  readonly parent: Block | undefined

  constructor(private readonly source: TextSource) {
    this.role = source.role
    this.bottom = source.bottom
    this.parent = source.parent && blocks.get(source.parent)
    blocks.set(source, this)
  }

  get movedAt(): number | undefined {
    return this.source.movedAt
  }

  measure(width: number, frozen = false): number {
    const text = frozen ? this.#text : this.source.render(width)
    const level = this.source.level()
    if (text !== this.#text || width !== this.#width || level !== this.#level) {
      this.#text = text
      this.#width = width
      this.#level = level
      this.#lines = text === undefined ? [] : wrapLines(text, width)
      this.#isInGrid = false
    }
    return this.#lines.length
  }

  layer(count: number): CellBuffer {
    this.#cells ??= { buffer: new CellBuffer({ erases: true, flows: true }), tables: new Tables() }
    const { buffer, tables } = this.#cells
    if (this.#grid?.rows !== count || this.#grid.columns !== this.#width) {
      this.#grid = new Grid(this.#width, count, tables)
      this.#isInGrid = false
    }
    if (!this.#isInGrid) {
      this.#grid.clear()
      new Writer(this.#grid, this.#level).write(this.#lines.slice(this.#lines.length - count).join('\n'))
      buffer.sweep(this.#grid)
      this.#isInGrid = true
    }
    return buffer.show(this.#grid)
  }

  lines(): readonly string[] {
    return this.#level === 3 ? this.#lines : this.#lines.map((line) => new Pen().follow(line, this.#level))
  }
}
