import { DIRECTION_CONTROL, Directions } from '../ansi/directions.ts'
import { endLink } from '../ansi/osc.ts'
import { Pen } from '../ansi/pen.ts'
import { tokenize } from '../ansi/sequences.ts'
import { resetText } from '../ansi/style.ts'
import { urlOf } from '../ansi/token.ts'

const DEFAULT_PEN = new Pen()

/** Text that takes nothing from the pen in force, and leaves it as it was. */
export const withCleanPen = ({ opening }: Pen, text: string): string =>
  opening && text ? resetText + text + opening : text

/** Carries styles, links and changes of direction from one line to the next, so that each line can stand alone. */
export class Carry {
  readonly #pen = new Pen()
  #directions: Directions | undefined
  #link = ''
  #opening = ''
  #closing = ''

  /** What the next line starts with. */
  get opening(): string {
    return this.#opening + (this.#directions?.opening ?? '')
  }

  /** Takes note of text that is not shown. */
  skip(text: string): void {
    if (DIRECTION_CONTROL.test(text)) {
      this.#directions ??= new Directions()
      this.#directions.follow(text)
    }
    if (!text.includes('\x1b')) return
    for (const token of tokenize(text)) {
      this.#pen.take(token)
      const url = urlOf(token)
      if (url !== undefined) this.#link = url && token.text
    }
    this.#opening = this.#pen.opening + this.#link
    this.#closing = (this.#link && endLink) + (this.#opening && this.#pen.to(DEFAULT_PEN))
  }

  /** The next line, which reopens what was in force before it and closes what is in force after it. */
  line(text: string): string {
    const { opening } = this
    this.skip(text)
    return text && opening + text + (this.#directions?.closing ?? '') + this.#closing
  }

  /** A change of direction lasts through the rows that a line is broken into, but not into the next line. */
  endLine(): void {
    this.#directions = undefined
  }
}

/** Lines that each close their own styles. */
export function standAlone(lines: readonly string[]): string[] {
  const carry = new Carry()
  return lines.map((line) => carry.line(line))
}
