import { isBalanced } from '../../core/ansi/balanced.ts'
import type { ColorLevel } from '../../core/color/code.ts'
import { wrapLines } from '../../core/unicode/wrap.ts'
import { atLevel, LineBuffer, narrowWidth } from '../cells/line-buffer.ts'
import type { Block, Role, Status } from './block.ts'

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
  readonly status?: Status | undefined
}

const blocks = new WeakMap<TextSource, TextBlock>()

/** A task's later rows start past its mark. */
const PAST_MARK = { hangingIndent: 2 }

/** A styled string as live rows. It is wrapped again only when it has changed. */
export class TextBlock implements Block {
  /** It is made when the block first shows, which most of a thousand tasks never do. */
  #buffer: LineBuffer | undefined
  #text: string | undefined
  #width = 0
  #rows: string[] = []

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

  get status(): Status | undefined {
    return this.source.status
  }

  measure(width: number, frozen = false): number {
    const text = frozen ? this.#text : this.source.render(width)
    if (text !== this.#text || width !== this.#width) {
      this.#text = text
      this.#width = width
      if (text === undefined) this.#rows = []
      else if ((narrowWidth(text) ?? Infinity) <= width && isBalanced(text)) this.#rows = [text]
      else this.#rows = wrapLines(text, width, this.role === 'task' ? PAST_MARK : undefined)
    }
    return this.#rows.length
  }

  /** A task that is short of room keeps its first rows, where its mark is. */
  layer(count: number): LineBuffer {
    const start = this.role === 'task' ? 0 : this.#rows.length - count
    this.#buffer ??= new LineBuffer()
    return this.#buffer.show(this.#rows.slice(start, start + count), this.#width, this.source.level())
  }

  lines(): readonly string[] {
    const lines = this.#rows.length > 1 ? wrapLines(this.#text as string, Infinity) : this.#rows
    return lines.map((line) => atLevel(line, this.source.level()))
  }
}
