/** Turns what another program writes, in whatever pieces it comes, into the lines that it would have left on screen. */

import { moveOf } from '../../core/ansi/moves.ts'
import { sanitize } from '../../core/ansi/neutralize.ts'
import { stripSequences, tokenize } from '../../core/ansi/sequences.ts'
import { isCsi, isStyleOrLink, numbersOf, type Token } from '../../core/ansi/token.ts'
import { LONGEST_SEQUENCE } from '../../core/ansi/tokenizer.ts'
import { Carry } from '../../core/unicode/carry.ts'

const BELL = '\x07'
/** In characters. A longer line is passed on in pieces of about this length, so that it is never held whole. */
const LONGEST_LINE = 16_384

/** One pass of the cursor along a line, from its first column. */
class Pass {
  erases = false
  /** Text, and the colours and links in it. */
  readonly #parts: string[] = []
  /** Where the text is among the parts. */
  readonly #printed: number[] = []

  get text(): string {
    return this.#parts.join('')
  }

  /** Moves and modes mean nothing in a log, so they are dropped rather than shown. */
  follow(token: Token): void {
    const right = moveOf(token)?.right ?? 0
    this.erases ||= isCsi(token, 'K')
    if (right < 0) this.#stepBack(-right)
    else if (isStyleOrLink(token)) this.#parts.push(token.text)
    else if (token.kind === 'text' || (token.kind === 'control' && token.text !== BELL))
      this.#printed.push(this.#parts.push(token.text) - 1)
  }

  /** Spinners and counters step back over what they last wrote, and manual pages overstrike it. What is passed over goes. */
  #stepBack(count: number): void {
    for (let left = count; left > 0 && this.#printed.length > 0; left--) {
      const index = this.#printed[this.#printed.length - 1]
      const text = this.#parts[index]
      this.#parts[index] = text.slice(0, (text.codePointAt(text.length - 2) ?? 0) > 0xffff ? -2 : -1)
      if (this.#parts[index] === '') this.#printed.pop()
    }
  }
}

/** A line is begun again at a move to its first column, or when all of it is erased. */
const beginsAgain = (token: Token): boolean =>
  isCsi(token, 'K') ? numbersOf(token)[0] > 0 : isCsi(token, 'G') && moveOf(token)?.x === 0

function passesOf(line: string): Pass[] {
  const passes = [new Pass()]
  for (const token of tokenize(line)) {
    if (beginsAgain(token)) passes.push(new Pass())
    passes[passes.length - 1].follow(token)
  }
  return passes
}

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
      while (this.#pending.length > LONGEST_LINE) lines.push(...this.#takePiece())
    }
    return lines
  }

  /** The last line, if it had no end. */
  end(): string[] {
    this.#pending += this.#decoder.decode()
    const line = this.#takeLine()
    return line === '' ? [] : [line]
  }

  /** The start of a line that is too long. It is cut before any sequence or surrogate pair that the limit falls in. */
  #takePiece(): string[] {
    const all = this.#pending
    const sequence = all.slice(0, LONGEST_LINE).lastIndexOf('\x1b')
    const splitsPair = (all.codePointAt(LONGEST_LINE - 1) ?? 0) > 0xffff
    const end = sequence > LONGEST_LINE - LONGEST_SEQUENCE ? sequence : LONGEST_LINE - +splitsPair
    this.#pending = all.slice(0, end)
    const line = this.#takeLine()
    this.#pending = all.slice(end)
    return line === '' ? [] : [line]
  }

  #takeLine(): string {
    this.#rewind()
    const line = this.#shown
    this.#shown = ''
    return line
  }

  #rewind(): void {
    for (const pass of passesOf(this.#pending)) {
      const text = this.#carry.line(sanitize(pass.text))
      const visible = stripSequences(text)
      const blanksOut = this.#shown !== '' && visible.trim() === ''
      if (visible !== '') this.#shown = blanksOut ? '' : text
      else if (pass.erases) this.#shown = ''
    }
    this.#pending = ''
  }
}
