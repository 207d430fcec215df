/**
 * The sequences in a text that is all there; `tokenizer.ts` reads one that comes in pieces. A terminal would swallow what
 * follows the start of a sequence that never ends. Here only the introducer is taken, so that no text is lost.
 */
import { COMPLETE, ESC, ESCAPE, firstState, isC1, nextState } from './state-machine.ts'
import { controlToken, parseSequence, type Token, tokenOf } from './token.ts'

const C1_CSI = 0x9b
const SEQUENCE_START = /[\x1b\x80-\x9f]/g
const CONTROL = /[\x00-\x1f\x7f-\x9f]/g

export const startsSequence = (code: number): boolean => code === ESC || isC1(code)

/** Where the sequence that starts at `start` ends, or -1 if it is broken. */
function completeEnd(text: string, start: number): number {
  const first = text.charCodeAt(start)
  // Any other C1 control is far more often a wrongly decoded quotation mark than the start of a string.
  if (first !== ESC && first !== C1_CSI) return -1
  let state = firstState(first)
  let at = start + 1
  while (state > 0 && at < text.length) state = nextState(state, text.charCodeAt(at++))
  return state === COMPLETE ? at : -1
}

function introducerEnd(text: string, start: number): number {
  const hasSecond = text.charCodeAt(start) === ESC && start + 1 < text.length
  return hasSecond && text[start + 1] >= '0' && nextState(ESCAPE, text.charCodeAt(start + 1)) > 0
    ? start + 2
    : start + 1
}

/** Where the sequence that starts at `start` ends. This makes no token, for those who only step over it. */
export function sequenceEnd(text: string, start: number): number {
  const end = completeEnd(text, start)
  return end < 0 ? introducerEnd(text, start) : end
}

export function sequenceAt(text: string, start: number): Token {
  const end = completeEnd(text, start)
  if (end < 0) return tokenOf('broken', text.slice(start, introducerEnd(text, start)))
  return parseSequence(text.slice(start, end))
}

function find(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from
  return pattern.test(text) ? pattern.lastIndex - 1 : text.length
}

/** Where the next sequence starts, or the length of the text. */
export const nextSequence = (text: string, from: number): number => find(SEQUENCE_START, text, from)

/** Where the next control or sequence starts, or the length of the text. */
export const nextControl = (text: string, from: number): number => find(CONTROL, text, from)

/** The tokens of a text. Their texts add up to it. */
export function* tokenize(text: string): Generator<Token> {
  for (let at = 0; at < text.length; ) {
    const end = nextControl(text, at)
    let token: Token
    if (end > at) token = tokenOf('text', text.slice(at, end))
    else token = startsSequence(text.charCodeAt(at)) ? sequenceAt(text, at) : controlToken(text[at])
    at += token.text.length
    yield token
  }
}

/** Rewrites each sequence, and with `between` each stretch of text and controls around them. */
export function mapSequences(
  text: string,
  sequence: (token: Token) => string,
  between: (text: string) => string = (same) => same,
): string {
  let result = ''
  for (let at = 0; at < text.length; ) {
    if (startsSequence(text.charCodeAt(at))) {
      const token = sequenceAt(text, at)
      result += sequence(token)
      at += token.text.length
    } else {
      const end = nextSequence(text, at)
      result += between(text.slice(at, end))
      at = end
    }
  }
  return result
}

/** Rewrites what lies between the sequences, and leaves those as they are. */
export const mapText = (text: string, between: (text: string) => string): string =>
  mapSequences(text, (token) => token.text, between)

export const stripSequences = (text: string): string => mapSequences(text, () => '')
