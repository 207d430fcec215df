/**
 * Where an escape sequence starts and ends, after the state machine of DEC's terminals and ECMA-48. The states of a
 * control sequence's parameters are merged into one here, and `token.ts` reads the parameters once it is whole.
 */

/** States. */
export const GROUND = 0
export const ESCAPE = 1
const ESCAPE_INTERMEDIATE = 2
const CSI = 3
const OSC = 4
/** DCS, SOS, PM or APC. */
const STRING = 5
/** An ESC in a string, which a backslash makes into its terminator (ST). */
export const STRING_ESCAPE = 6

/** Outcomes. The character was the last of the sequence. */
export const COMPLETE = -1
/** The character cancels the sequence, and is dropped with it. */
export const CANCELLED = -2
/** The character is not part of the sequence, which is dropped. It is read again. */
export const INTERRUPTED = -3
/** The character is a control that acts at once. The sequence goes on after it, in the same state. */
export const EXECUTE = -4

const BEL = 0x07
const CAN = 0x18
const SUB = 0x1a
export const ESC = 0x1b
const DEL = 0x7f
const BACKSLASH = 0x5c
const ST = 0x9c

/** A C1 control means the same as ESC followed by the character that is this much lower. */
export const C1_OFFSET = 0x40
export const isC1 = (code: number): boolean => code >= 0x80 && code <= 0x9f

const isIntermediate = (code: number): boolean => code < 0x30
const isFinal = (code: number): boolean => code >= 0x40

function afterEscape(code: number): number {
  const char = String.fromCharCode(code)
  if (char === '[') return CSI
  if (char === ']') return OSC
  if ('PX^_'.includes(char)) return STRING
  return isIntermediate(code) ? ESCAPE_INTERMEDIATE : COMPLETE
}

/** The state after ESC or a C1 control. Most C1 controls are `COMPLETE` by themselves. */
export const firstState = (code: number): number => (code === ESC ? ESCAPE : afterEscape(code - C1_OFFSET))

/** The state or the outcome after one more character of a sequence. */
export function nextState(state: number, code: number): number {
  if (state === STRING_ESCAPE) return code === BACKSLASH ? COMPLETE : INTERRUPTED
  if (code === CAN || code === SUB) return CANCELLED
  if (state === OSC || state === STRING) {
    if (code === ST || (code === BEL && state === OSC)) return COMPLETE
    return code === ESC ? STRING_ESCAPE : isC1(code) ? INTERRUPTED : state
  }
  if (code === ESC || isC1(code)) return INTERRUPTED
  if (code < 0x20 || code === DEL) return EXECUTE
  if (code > DEL) return CANCELLED
  if (state === CSI) return isFinal(code) ? COMPLETE : CSI
  if (state === ESCAPE) return afterEscape(code)
  return isIntermediate(code) ? state : COMPLETE
}
