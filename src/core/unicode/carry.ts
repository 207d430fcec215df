import { endLink } from '../ansi/osc.ts'
import { Pen } from '../ansi/pen.ts'
import { tokenize } from '../ansi/sequences.ts'
import { resetText } from '../ansi/style.ts'
import { urlOf } from '../ansi/token.ts'

const DEFAULT_PEN = new Pen()

/** Text that takes nothing from the pen in force, and leaves it as it was. */
export const withCleanPen = ({ opening }: Pen, text: string): string =>
  opening && text ? resetText + text + opening : text

/** Carries styles and links from one line to the next, so that each line can stand alone. */
export class Carry {
  readonly #pen = new Pen()
  #link = ''
  #opening = ''
  #closing = ''

  /** Takes note of text that is not shown. */
  skip(text: string): void {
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
    const opening = this.#opening
    this.skip(text)
    return text && opening + text + this.#closing
  }
}

/** Lines that each close their own styles. */
export function standAlone(lines: readonly string[]): string[] {
  const carry = new Carry()
  return lines.map((line) => carry.line(line))
}
