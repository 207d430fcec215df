/** Turns what another program writes, in whatever pieces it comes, into the lines that it would have left on screen. */
import { SEQUENCE, stripSequences } from '../../core/ansi/neutralize.ts'
import { Carry, sanitize } from '../../core/unicode/carry.ts'

/** Where a line is begun again: at a move to its first column, or before all of it is erased. */
const FRESH_START = /\x1b\[[01]?G|(?=\x1b\[[12]K)/
const ERASES_LINE = /\x1b\[[012]?K/
/** A backspace, or a move to the left (CUB) with its count. */
const STEPS_BACK = /\x08|\x1b\[(\d*)D/
const COLOUR_OR_LINK = /^\x1b(?:\[[\d;:]*m|\]8;.*)$/s
const BELL = '\x07'

/** Spinners and counters step back over what they last wrote, and manual pages overstrike it. What is passed over goes. */
function withoutStepsBack(text: string): string {
  if (!STEPS_BACK.test(text)) return text
  const kept: string[] = []
  const printed: number[] = []
  for (const [token] of text.matchAll(new RegExp(`${SEQUENCE.source}|.`, 'gsu'))) {
    const back = STEPS_BACK.exec(token)
    if (back) for (const index of printed.splice(-(Number(back[1]) || 1))) kept[index] = ''
    else {
      if (!token.startsWith('\x1b')) printed.push(kept.length)
      kept.push(token)
    }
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
    for (const pass of this.#pending.split(FRESH_START)) {
      const text = this.#carry.line(sanitize(coloursOnly(withoutStepsBack(pass))))
      const visible = stripSequences(text)
      const blanksOut = this.#shown !== '' && visible.trim() === ''
      if (visible !== '') this.#shown = blanksOut ? '' : text
      else if (ERASES_LINE.test(pass)) this.#shown = ''
    }
    this.#pending = ''
  }
}
