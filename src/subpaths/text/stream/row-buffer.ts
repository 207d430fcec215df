/** Wraps text as it arrives, to the rows that `wrap` would give the whole of it. */
import { TAB_STOP } from '../../../core/ansi/moves.ts'
import { stripSequences, tokenize } from '../../../core/ansi/sequences.ts'
import { Carry } from '../../../core/unicode/carry.ts'
import { lineWidth } from '../../../core/unicode/width.ts'
import { breakLine, type Continuation, rowText } from '../../../core/unicode/wrap.ts'

/** The characters that one row may take, sequences included. Only endless spaces, marks or colours get this far. */
const LONGEST_ROW = 16_384

/** A row of real text, emoji included, has fewer characters than this for each cell. */
const DENSEST = 8

const isBlank = (text: string): boolean => stripSequences(text).trim() === ''

export class RowBuffer {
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

  /** Takes text from a `DataDecoder`, and returns the rows that it finishes. */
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

  /** The rows that are not finished, as they would be if no more came. */
  unfinished(cols: number): string[] {
    if (isBlank(this.#pending)) return []
    const carry = new Carry()
    carry.skip(this.#carry.opening)
    return Array.from(breakLine(this.#pending, cols, {}, this.#continuation), (row) => rowText(row, carry))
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
    this.#finished.push(...this.unfinished(cols))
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
    let next = 0
    for (const row of breakLine(this.#pending, cols, {}, this.#continuation)) {
      if (!row.isSettled) break
      this.#finished.push(rowText(row, this.#carry))
      this.#continuation = row
      next = row.next
    }
    this.#known = { offset: Math.max(0, this.#known.offset - next), column: this.#columnAt(next) }
    this.#pending = this.#pending.slice(next)
    this.#readAgainAt = stripSequences(this.#pending).length > DENSEST * cols ? this.#pending.length * 1.25 : 0
  }

  #finishLine(cols: number): void {
    for (const row of breakLine(this.#pending, cols, {}, this.#continuation))
      this.#finished.push(rowText(row, this.#carry))
    this.#startLine()
  }

  #startLine(): void {
    this.#pending = ''
    this.#continuation = undefined
    this.#readAgainAt = 0
    this.#known = { offset: 0, column: 0 }
  }
}
