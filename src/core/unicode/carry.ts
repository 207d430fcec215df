import { neutralize, oneLine } from '../ansi/neutralize.ts'
import { endLink } from '../ansi/osc.ts'
import { Pen } from '../ansi/pen.ts'
import { resetText } from '../ansi/style.ts'

/** OSC 8 with its parameters and URL, ended by BEL or ST. An empty URL ends the link. */
const LINK = /(\x1b\]8;[^;\x00-\x1f\x7f-\x9f]*;[^\x00-\x1f\x7f-\x9f]*(?:\x07|\x1b\\))/
const ENDS_LINK = /^\x1b\]8;[^;]*;(?:\x07|\x1b\\)$/
const DEFAULT_PEN = new Pen()

/**
 * Leaves colours, styles, links, line ends and tabs, and drops what tools send along with their colours. Every other
 * control becomes visible, so it cannot break a layout.
 */
export function sanitize(text: string): string {
  return text
    .split(LINK)
    .map((part, i) => (i % 2 ? part : neutralize(part)))
    .join('')
}

/** As `sanitize`, for a title or a label, which must also stay on its line. */
export const sanitizeLine = (text: string): string => sanitize(oneLine(text))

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
    this.#pen.follow(text)
    const links = text.split(LINK)
    if (links.length > 1) this.#link = ENDS_LINK.test(links[links.length - 2]) ? '' : links[links.length - 2]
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
