/** Wraps text as it arrives, to the rows that `wrap` would give the whole of it. */
import { TAB_STOP } from '../../../core/ansi/moves.ts'
import { stripSequences, tokenize } from '../../../core/ansi/sequences.ts'
import { Carry } from '../../../core/unicode/carry.ts'
import { lineWidth } from '../../../core/unicode/width.ts'
import { breakLine, type Continuation, rowText, type WrappedRow } from '../../../core/unicode/wrap.ts'
import { LONGEST_ROW } from './limits.ts'
import type { Layout } from './targets.ts'

/** A row of real text, emoji included, has fewer characters than this for each cell. */
const DENSEST = 8

/** Wider than any row, but finite, since `breakLine` subtracts one width from another. */
const UNLIMITED = 2 ** 30

const isBlank = (text: string): boolean => stripSequences(text).trim() === ''

/** Where a line that is too wide may be broken. */
type Breaks = 'anywhere' | 'between words' | 'nowhere'

export class RowBuffer implements Layout {
  readonly #carry = new Carry()
  /** What has come of the current line since its last finished row. */
  #pending = ''
  /** Undefined until the line has a finished row. */
  #continuation: Continuation | undefined
  /** An offset in `#pending` whose column in the unwrapped line is known, from which the next tab stop is found. */
  #known = { offset: 0, column: 0 }
  #finished: string[] = []
  /** A row that is swollen with what takes no room, such as endless accents, is not read again until it is this long. */
  #readAgainAt = 0
  /** The parts before `#pending` of a row that has outgrown `LONGEST_ROW`, and may not be broken. */
  #earlier: string[] = []

  constructor(private readonly breaks: Breaks) {}

  add(text: string, cols: number): string[] {
    for (const token of tokenize(text)) {
      if (token.text === '\n') this.#finishLine(cols)
      else if (token.text === '\t') this.#appendText(this.#spacesToTabStop(), cols)
      else if (token.kind === 'text') this.#appendText(token.text, cols)
      else this.#append(token.text, cols)
    }
    if (!isBlank(text) && this.#pending.length >= this.#readAgainAt) this.#finishSettledRows(cols)
    return this.#finished.splice(0)
  }

  /** Of a very long row only the end is given, which is more than a screen can show. */
  unfinished(cols: number): string[] {
    return this.#rest(this.#earlier.at(-1) ?? '', cols)
  }

  end(cols: number): string[] {
    return this.#rest(this.#earlier.join(''), cols)
  }

  #rest(start: string, cols: number): string[] {
    if (isBlank(this.#pending)) return start ? [start] : []
    const carry = new Carry()
    carry.skip(this.#carry.opening)
    return Array.from(this.#rows(cols), (row, i) => (i === 0 ? start : '') + rowText(row, carry))
  }

  #rows(cols: number): Iterable<WrappedRow> {
    const { breaks } = this
    return breakLine(
      this.#pending,
      breaks === 'nowhere' ? UNLIMITED : cols,
      { hard: breaks === 'anywhere' },
      this.#continuation,
    )
  }

  #finish(row: WrappedRow): void {
    this.#finished.push(this.#earlier.splice(0).join('') + rowText(row, this.#carry))
  }

  /** Adds text in parts that stop at the limit, so that the place of a forced break does not depend on the chunks. */
  #appendText(text: string, cols: number): void {
    for (let at = 0; at < text.length; ) {
      let end = at + LONGEST_ROW - this.#pending.length
      if ((text.codePointAt(end - 1) ?? 0) > 0xffff) end++
      this.#append(text.slice(at, end), cols)
      at = end
    }
  }

  #append(text: string, cols: number): void {
    this.#pending += text
    if (this.#pending.length >= LONGEST_ROW) this.#finishSettledRows(cols)
    if (this.#pending.length < LONGEST_ROW) return
    // Where words are broken, only endless spaces, marks or colours get this far.
    if (this.breaks === 'anywhere') this.#finished.push(...this.unfinished(cols))
    else this.#earlier.push(new Carry().line(this.#carry.opening + this.#pending))
    this.#carry.skip(this.#pending)
    this.#startLine()
  }

  #spacesToTabStop(): string {
    const column = this.#columnAt(this.#pending.length)
    this.#known = { offset: this.#pending.length, column }
    return ' '.repeat(TAB_STOP - (column % TAB_STOP))
  }

  #columnAt(offset: number): number {
    return this.#known.column + lineWidth(this.#pending.slice(this.#known.offset, offset))
  }

  #finishSettledRows(cols: number): void {
    if (this.breaks === 'nowhere') return
    let next = 0
    for (const row of this.#rows(cols)) {
      if (!row.isSettled) break
      this.#finish(row)
      this.#continuation = row
      next = row.next
    }
    this.#known = { offset: Math.max(0, this.#known.offset - next), column: this.#columnAt(next) }
    this.#pending = this.#pending.slice(next)
    this.#readAgainAt = stripSequences(this.#pending).length > DENSEST * cols ? this.#pending.length * 1.25 : 0
  }

  #finishLine(cols: number): void {
    for (const row of this.#rows(cols)) this.#finish(row)
    this.#startLine()
  }

  #startLine(): void {
    this.#pending = ''
    this.#continuation = undefined
    this.#readAgainAt = 0
    this.#known = { offset: 0, column: 0 }
  }
}
