/** Turns chunks of data, cut anywhere, into text that cannot act on the terminal. */
import { Directions } from '../../../core/ansi/directions.ts'
import { neutralize, visible } from '../../../core/ansi/neutralize.ts'
import type { Token } from '../../../core/ansi/token.ts'
import { LONGEST_SEQUENCE, Tokenizer } from '../../../core/ansi/tokenizer.ts'

/** Cancels the sequence that the tokenizer is in. */
const CANCEL = '\x18'
/** No sequence that is kept holds one of these: any control but ESC and BEL. The group keeps them in a split. */
const PLAIN_CONTROL = /([\x00-\x06\x08-\x1a\x1c-\x1f\x7f-\x9f])/
const ENDS_IN_HALF_A_PAIR = /[\ud800-\udbff]$/

/**
 * A terminal would swallow all that follows the start of a sequence that never ends. Here a control ends such a
 * sequence, and so does its length, and it is then shown like any other.
 */
export class DataDecoder {
  readonly #utf8 = new TextDecoder('utf-8', { ignoreBOM: true })
  readonly #tokenizer = new Tokenizer(Infinity)
  readonly #directions = new Directions()
  /** How many characters the tokenizer holds of a sequence that has not ended. */
  #held = 0
  /** The last character was a carriage return, which is dropped if a line feed follows. */
  #afterReturn = false

  /** The text that this chunk completes. It holds only whole colour sequences, line feeds and tabs. */
  write(chunk: string | Uint8Array): string {
    if (typeof chunk !== 'string') return this.#read(this.#utf8.decode(chunk, { stream: true }))
    return chunk && this.#read(this.#utf8.decode() + chunk)
  }

  /** What was held back in case more came. */
  end(): string {
    return this.#read(this.#utf8.decode()) + this.#takeReturn() + this.#takeUnfinished()
  }

  #read(text: string): string {
    let result = ''
    for (const [i, part] of text.split(PLAIN_CONTROL).entries()) {
      if (part === '') continue
      if (part === '\n') this.#afterReturn = false
      result += this.#takeReturn()
      if (i % 2 === 0) result += this.#tokenize(part)
      else {
        this.#afterReturn = part === '\r'
        result += this.#takeUnfinished() + (this.#afterReturn ? '' : neutralize(part))
      }
    }
    return this.#directions.follow(result)
  }

  #tokenize(text: string): string {
    let result = ''
    for (let at = 0; at < text.length; ) {
      // A piece ends where a sequence would become too long, so that this place does not depend on the chunks.
      const piece = text.slice(at, at + Math.max(1, LONGEST_SEQUENCE - this.#held))
      at += piece.length
      this.#held += piece.length
      this.#tokenizer.write(piece, (token, end) => {
        result += shown(token)
        this.#held = piece.length - end
      })
      if (this.#held >= LONGEST_SEQUENCE && !ENDS_IN_HALF_A_PAIR.test(piece)) result += this.#takeUnfinished()
    }
    return result
  }

  #takeReturn(): string {
    const text = this.#afterReturn ? visible('\r') : ''
    this.#afterReturn = false
    return text
  }

  #takeUnfinished(): string {
    if (!this.#tokenizer.isPending) return ''
    let text = ''
    this.#tokenizer.write(CANCEL, (token) => {
      text += token.text
    })
    this.#held = 0
    return neutralize(text.slice(0, -CANCEL.length))
  }
}

const shown = (token: Token): string => (token.kind === 'text' ? token.text : neutralize(token.text))
