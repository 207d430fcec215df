/**
 * Storing sequences as UTF-8. Room for a row's worst case is reserved once, and everything is then stored as whole
 * words: a store may spill past what it means to write, and the next one overwrites the excess.
 */
import { colorParams, INDEXED, INK, PAPER } from '../../core/color/code.ts'

const scratch = new DataView(new ArrayBuffer(8))

/** Up to four bytes as one little-endian word. */
export function word(bytes: string): number {
  for (let i = 0; i < 8; i++) scratch.setUint8(i, bytes.charCodeAt(i) || 0)
  return scratch.getInt32(0, true)
}

/** Up to eight ASCII bytes as the double that has those bits: engines store a number faster than a BigInt. */
export function double(bytes: string): number {
  word(bytes)
  return scratch.getFloat64(0, true)
}

export const CSI = word('\x1b[')
export const SPACES = word('    ')
export const SEMICOLON = word(';')
export const SGR_FINAL = word('m')
export const FORWARD = word('C')
const ZERO = 0x30
const INK_RGB = word('38;2')
const PAPER_RGB = word('48;2')

/** `;0` to `;255` as words. The separator leads, so that `m` can follow the last one directly. */
const DIGITS = new Int32Array(256)
/** The parameters for each palette entry and the default, as ink at even places and as paper at odd ones. */
const PARAMS = new Float64Array(2 * 257)
const PARAM_LENGTHS = new Uint8Array(2 * 257)

/** Call this before any store. Filling at import would slow that. */
export function fillTables(): void {
  if (DIGITS[0] !== 0) return
  for (let n = 0; n < PARAMS.length; n++) {
    const params = colorParams(n & 1 ? PAPER : INK, INDEXED + (n >> 1))
    PARAMS[n] = double(params)
    PARAM_LENGTHS[n] = params.length
    DIGITS[n & 255] = word(`;${n & 255}`)
  }
}

/** The most that a store writes past its meaning. */
export const SPILL = 8

// Each of these stores at `at` and returns where it ended. `| 0` spares the engine a check for overflow.

function putNumber(view: DataView, at: number, n: number): number {
  const digits = DIGITS[n]
  view.setInt32(at, digits, true)
  const unusedBytes = Math.clz32(digits) >> 3
  return (at + 4 - unusedBytes) | 0
}

export function putRgb(view: DataView, at: number, code: number): number {
  return putNumber(view, putNumber(view, putNumber(view, at, code & 255), (code >> 8) & 255), (code >> 16) & 255)
}

export function putColor(view: DataView, at: number, isPaper: 0 | 1, code: number): number {
  if (code < INDEXED) {
    view.setInt32(at, isPaper ? PAPER_RGB : INK_RGB, true)
    return putRgb(view, (at + 4) | 0, code)
  }
  const entry = ((code & 511) << 1) | isPaper
  view.setFloat64(at, PARAMS[entry], true)
  return (at + PARAM_LENGTHS[entry]) | 0
}

/** A number of any size, after its separator. */
export function putParam(view: DataView, start: number, n: number): number {
  if (n <= 255) return putNumber(view, start, n)
  const at = putParam(view, start, (n / 10) | 0)
  view.setUint8(at, ZERO + (n % 10))
  return (at + 1) | 0
}

/** `CSI n final`, where 1 is the default and is left out. */
export function putSequence(view: DataView, start: number, n: number, final: number): number {
  const at = n > 1 ? putParam(view, (start + 1) | 0, n) : (start + 2) | 0
  // The bracket goes over the number's separator.
  view.setInt16(start, CSI, true)
  view.setUint8(at, final)
  return (at + 1) | 0
}

/** Up to this many blank cells are no longer as spaces than as a move. */
export const LONGEST_GAP = 3
