/** Reads output that comes in pieces, as a terminal does. A piece may end anywhere. */
import { nextControl, startsSequence } from './sequences.ts'
import {
  CANCELLED,
  COMPLETE,
  ESCAPE,
  EXECUTE,
  firstState,
  GROUND,
  INTERRUPTED,
  nextState,
  STRING_ESCAPE,
} from './state-machine.ts'
import { controlToken, parseSequence, type Token, tokenOf } from './token.ts'

/** The characters that are kept of one sequence, by default. A longer one is followed to its end, and is `broken`. */
export const LONGEST_SEQUENCE = 8192

/** `end` is where the token ends in the piece that is being read. It may have started in an earlier one. */
export type TokenVisitor = (token: Token, end: number) => void

export const isHighSurrogate = (code: number): boolean => code >= 0xd800 && code <= 0xdbff

export class Tokenizer {
  #state = GROUND
  /** The sequence so far, cut off at one character over the limit. */
  #sequence = ''
  /** The first half of a surrogate pair that the last piece ended with. */
  #half = ''

  constructor(private readonly limit = LONGEST_SEQUENCE) {}

  /** The last piece ended inside a sequence or a character. */
  get isPending(): boolean {
    return this.#state !== GROUND || this.#half !== ''
  }

  /** Calls `visit` with each token that `piece` completes. Text is handed on as it comes. */
  write(piece: string, visit: TokenVisitor): void {
    const offset = this.#half.length
    const all = this.#half + piece
    this.#half = isHighSurrogate(all.charCodeAt(all.length - 1)) ? all.slice(-1) : ''
    const text = this.#half ? all.slice(0, -1) : all
    const emit: TokenVisitor = (token, end) => visit(token, end - offset)
    for (let at = 0; at < text.length; )
      at = this.#state === GROUND ? this.#readGround(text, at, emit) : this.#readSequence(text, at, emit)
  }

  #readGround(text: string, start: number, emit: TokenVisitor): number {
    const end = nextControl(text, start)
    if (end > start) {
      emit(tokenOf('text', text.slice(start, end)), end)
      return end
    }
    const code = text.charCodeAt(start)
    if (startsSequence(code)) {
      this.#state = firstState(code)
      this.#sequence = text[start]
      if (this.#state === COMPLETE) emit(this.#take(true), start + 1)
    } else emit(controlToken(text[start]), start + 1)
    return start + 1
  }

  #readSequence(text: string, start: number, emit: TokenVisitor): number {
    let at = start
    let next = this.#state
    for (; at < text.length; at++) {
      next = nextState(this.#state, text.charCodeAt(at))
      if (next < 0) break
      this.#state = next
    }
    const isAstral = next === CANCELLED && isHighSurrogate(text.charCodeAt(at))
    const end = next === COMPLETE || next === CANCELLED ? at + (isAstral ? 2 : 1) : at
    this.#sequence += text.slice(start, Math.min(end, start + this.limit + 1 - this.#sequence.length))
    if (next === EXECUTE) {
      emit(controlToken(text[at]), at + 1)
      return at + 1
    }
    if (next === INTERRUPTED && this.#state === STRING_ESCAPE) {
      // The ESC did not end the string, so it starts the next sequence.
      this.#sequence = this.#sequence.slice(0, -1)
      emit(this.#take(false), Math.max(0, end - 1))
      this.#state = ESCAPE
      this.#sequence = '\x1b'
    } else if (next < 0) emit(this.#take(next === COMPLETE), end)
    return end
  }

  #take(isComplete: boolean): Token {
    const text = this.#sequence
    this.#state = GROUND
    this.#sequence = ''
    return isComplete && text.length <= this.limit ? parseSequence(text) : tokenOf('broken', text)
  }
}
