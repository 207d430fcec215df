/** Turns what another program writes, in whatever pieces it comes, into the lines that it would have left on screen. */
import { SEQUENCE, stripSequences } from '../ansi/neutralize.ts'
import { Carry, sanitize } from '../layout/carry.ts'

const TO_FIRST_COLUMN = /\x1b\[[01]?G/
const ERASES_LINE = /\x1b\[[02]?K/
const COLOUR_OR_LINK = /^\x1b(?:\[[\d;:]*m|\]8;.*)$/s
const BACKSPACE = '\b'
const BELL = '\x07'

/** Spinners step back over their last character, and manual pages overstrike it. */
function withoutBackspaces(text: string): string {
  if (!text.includes(BACKSPACE)) return text
  const kept: string[] = []
  const printed: number[] = []
  for (const [token] of text.matchAll(new RegExp(`${SEQUENCE.source}|.`, 'gsu'))) {
    if (token !== BACKSPACE) {
      if (!token.startsWith('\x1b')) printed.push(kept.length)
      kept.push(token)
    } else if (printed.length > 0) kept[printed.pop() as number] = ''
  }
  return kept.join('')
}

/** Moves and modes mean nothing in a log, so they are dropped rather than shown. */
const coloursOnly = (text: string): string =>
  text.replace(new RegExp(`${SEQUENCE.source}|${BELL}`, 'g'), (it) => (COLOUR_OR_LINK.test(it) ? it : ''))

export class ChildLines {
  readonly #decoder = new TextDecoder()
  readonly #carry = new Carry()
  /** What has come since the last carriage return or line end. */
  #pending = ''
  /** The line as it stood at that carriage return. */
  #shown = ''

  /** Some of a line has come, but not its end. */
  get unfinished(): boolean {
    return this.#pending !== '' || this.#shown !== ''
  }

  /** The lines that these bytes finish. Each closes its own colours. */
  push(bytes: Uint8Array): string[] {
    const lines: string[] = []
    for (const part of this.#decoder.decode(bytes, { stream: true }).split(/([\r\n])/)) {
      if (part === '\n') lines.push(this.#takeLine())
      else if (part === '\r') this.#rewind()
      else this.#pending += part
    }
    return lines
  }

  /** The last line, if it had no end. */
  end(): string[] {
    this.#pending += this.#decoder.decode()
    const line = this.#takeLine()
    return line === '' ? [] : [line]
  }

  #takeLine(): string {
    this.#rewind()
    const line = this.#shown
    this.#shown = ''
    return line
  }

  #rewind(): void {
    for (const pass of this.#pending.split(TO_FIRST_COLUMN)) {
      const text = this.#carry.line(sanitize(coloursOnly(withoutBackspaces(pass))))
      if (stripSequences(text) !== '') this.#shown = text
      else if (ERASES_LINE.test(pass)) this.#shown = ''
    }
    this.#pending = ''
  }
}
