/** Puts rows inside their quotes and lists, with blank rows between the blocks. */

import { oneLine } from '../../core/ansi/neutralize.ts'
import { slice } from '../../core/unicode/fit.ts'
import { lineWidth } from '../../core/unicode/width.ts'
import { widestIndent } from '../text/stream/limits.ts'
import type { Container } from './blocks/containers.ts'
import type { Definitions } from './inline/definitions.ts'
import type { Look } from './look.ts'
import { revealed, wrapProse } from './wrap.ts'

/** What one container puts before its first row, its other rows, and a line of code. */
interface Margin {
  readonly container: Container
  readonly first: string
  readonly other: string
  readonly blank: string
}

export class Page {
  #margins: readonly Margin[] = []
  /** How many of the margins have had their first row. */
  #started = 0
  #hasRows = false
  #owesBlankRow = false
  #cols = 0
  #rows: string[] = []

  constructor(
    readonly look: Look,
    readonly definitions: Definitions,
    /** A draft is a copy on which a stream's unfinished text is laid out for one frame. */
    readonly isDraft = false,
  ) {}

  draft(): Page {
    const copy = new Page(this.look, this.definitions.draft(), true)
    copy.#margins = this.#margins
    copy.#started = this.#started
    copy.#hasRows = this.#hasRows
    copy.#owesBlankRow = this.#owesBlankRow
    return copy
  }

  /** The rows that `work` prints at this width. */
  collect(cols: number, work: () => void): string[] {
    this.#cols = cols
    work()
    return this.#rows.splice(0)
  }

  get depth(): number {
    return this.#margins.length
  }

  /** The outermost is at 0. */
  containerAt(depth: number): Container | undefined {
    return this.#margins[depth]?.container
  }

  get isQuoted(): boolean {
    return this.#margins.some(({ container }) => container.kind === 'quote')
  }

  /** The cells that are left for text. */
  get width(): number {
    return Math.max(1, this.#cols - this.#marginWidth + this.#excess)
  }

  get #marginWidth(): number {
    return this.#margins.reduce((cells, { blank }) => cells + blank.length, 0)
  }

  /** The cells that a narrow window cuts from the outer margins. The innermost stays whole, since it may hold a number. */
  get #excess(): number {
    const innermost = this.#margins.at(-1)?.blank.length ?? 0
    const room = Math.max(widestIndent(this.#cols), innermost)
    return Math.max(0, this.#marginWidth - room)
  }

  open(container: Container): void {
    const { theme } = this.look
    const isQuote = container.kind === 'quote'
    const first = `${oneLine(isQuote ? theme.rule('│') : theme.marker(container.label))} `
    const blank = ' '.repeat(lineWidth(first))
    this.#margins = [...this.#margins, { container, first, other: isQuote ? first : blank, blank }]
  }

  /** Closes all but the outer `depth` containers. An empty one still shows its mark. */
  closeTo(depth: number): void {
    if (depth >= this.depth) return
    if (this.#started < this.depth) this.print('')
    this.#margins = this.#margins.slice(0, depth)
    this.#started = depth
  }

  /** Asks for a blank row before the next, unless that is the first of its container. */
  separate(): void {
    this.#owesBlankRow ||= this.#hasRows && this.#started === this.depth
  }

  print(row: string): void {
    this.#printAfter('other', row)
  }

  /** Wraps text that has the placeholders of `wrap.ts`, and prints its rows. */
  printWrapped(text: string): void {
    for (const row of wrapProse(text, this.width)) this.print(revealed(row))
  }

  /** Code has no bar beside it, which would be copied along with it. */
  printCode(line: string): void {
    this.#printAfter('blank', line)
  }

  #printAfter(kind: 'other' | 'blank', row: string): void {
    const margins = this.#margins
    if (this.#owesBlankRow)
      this.#push(
        margins.slice(0, this.#started).map(({ other }) => other),
        '',
      )
    const isMarked = ({ container }: Margin, i: number): boolean => i >= this.#started && container.kind === 'item'
    this.#push(
      margins.map((margin, i) => (isMarked(margin, i) ? margin.first : margin[kind])),
      row,
    )
    this.#started = this.depth
    this.#hasRows = true
    this.#owesBlankRow = false
  }

  #push(margins: readonly string[], row: string): void {
    const excess = this.#excess
    const margin = excess > 0 ? slice(margins.join(''), excess) : margins.join('')
    this.#rows.push(row === '' ? margin.trimEnd() : margin + row)
  }
}
