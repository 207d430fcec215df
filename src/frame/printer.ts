/**
 * Printing cells as UTF-8. Room for a row's worst case is reserved once, and everything is then stored as whole
 * words: a store may spill past what it means to write, and the next one overwrites the excess.
 */
import { colorParams, DEFAULT, INDEXED, INK, PAPER } from '../color/code.ts'
import type { ByteBuffer } from '../output/bytes.ts'
import type { Cells } from './cells.ts'

const scratch = new DataView(new ArrayBuffer(8))

/** Up to four bytes as one little-endian word. */
function word(bytes: string): number {
  for (let i = 0; i < 8; i++) scratch.setUint8(i, bytes.charCodeAt(i) || 0)
  return scratch.getInt32(0, true)
}

/** Up to eight ASCII bytes as the double that has those bits: engines store a number faster than a BigInt. */
function double(bytes: string): number {
  word(bytes)
  return scratch.getFloat64(0, true)
}

const CSI = word('\x1b[')
const SPACES = word('    ')
const LOWER_HALF = word('\xe2\x96\x84')
const UPPER_HALF = word('\xe2\x96\x80')
const INK_RGB = word('38;2')
const PAPER_RGB = word('48;2')
const START_INK_RGB = double('\x1b[38;2')
const THEN_PAPER_RGB = double(';48;2')
const END_WITH_LOWER_HALF = word('m\xe2\x96\x84')

/** `;0` to `;255` as words, and their lengths. The separator leads, so that `m` can follow the last one directly. */
const DIGITS = new Int32Array(256)
const DIGIT_COUNTS = new Uint8Array(256)
/** The parameters for each palette entry and the default, as ink at even places and as paper at odd ones. */
const PARAMS = new Float64Array(2 * 257)
const PARAM_LENGTHS = new Uint8Array(2 * 257)

function fillTables(): void {
  for (let n = 0; n < PARAMS.length; n++) {
    const params = colorParams(n & 1 ? PAPER : INK, INDEXED + (n >> 1))
    PARAMS[n] = double(params)
    PARAM_LENGTHS[n] = params.length
    DIGITS[n & 255] = word(`;${n & 255}`)
    DIGIT_COUNTS[n & 255] = `;${n & 255}`.length
  }
}

/** `CSI 38;2;255;255;255;48;2;255;255;255 m` and a three-byte glyph. Skipping a cell never takes more. */
const WORST_CELL = 39
const SPILL = 8

// Each of these stores at `at` and returns where it ended. `| 0` spares the engine a check for overflow.

function putNumber(view: DataView, at: number, n: number): number {
  view.setInt32(at, DIGITS[n], true)
  return (at + DIGIT_COUNTS[n]) | 0
}

function putRgb(view: DataView, at: number, code: number): number {
  return putNumber(view, putNumber(view, putNumber(view, at, code & 255), (code >> 8) & 255), (code >> 16) & 255)
}

function putColor(view: DataView, at: number, isPaper: 0 | 1, code: number): number {
  if (code < INDEXED) {
    view.setInt32(at, isPaper ? PAPER_RGB : INK_RGB, true)
    return putRgb(view, (at + 4) | 0, code)
  }
  const entry = ((code & 511) << 1) | isPaper
  view.setFloat64(at, PARAMS[entry], true)
  return (at + PARAM_LENGTHS[entry]) | 0
}

/** A move to the right (CUF), whose count is left out when it is 1. */
function putSkip(view: DataView, start: number, count: number): number {
  let at = start + 1
  if (count > 255) for (const char of `[${count}`) view.setUint8(at++, char.charCodeAt(0))
  else at = count > 1 ? putNumber(view, at, count) : at + 1
  // The bracket goes over the number's separator.
  view.setInt16(start, CSI, true)
  view.setUint8(at, 0x43) // C
  return at + 1
}

/** Prints the cells of one frame, which starts with the default pen. No colour is sent while it is still in force. */
export class Encoder {
  ink = DEFAULT
  paper = DEFAULT

  constructor(readonly out: ByteBuffer) {
    if (DIGITS[0] === 0) fillTables()
  }

  /** Prints the `count` changed cells of row `y`. The cursor is on the first of them. */
  print({ shown, changed, columns, options: { level } }: Cells, y: number, count: number): void {
    const row = y * columns * 2
    const { out } = this
    out.reserve(columns * WORST_CELL + SPILL)
    const { view } = out
    let at = out.length
    let { ink, paper } = this
    let cursor = changed[0]
    for (let n = 0; n < count; n++) {
      const x = changed[n]
      if (x !== cursor) {
        // Up to three cells that are flat in the paper in force are shorter as spaces than as a move.
        let end = cursor
        if (x - cursor <= 3)
          while (end < x && shown[row + 2 * end] === paper && shown[row + 2 * end + 1] === paper) end++
        view.setInt32(at, SPACES, true)
        at = end === x ? at + x - cursor : putSkip(view, at, x - cursor)
      }
      cursor = x + 1
      const upper = shown[row + 2 * x]
      const lower = shown[row + 2 * x + 1]
      if (level === 0) {
        view.setUint8(at++, upper)
        continue
      }
      // In a busy picture most cells change both colours. That case takes the fewest stores and no further branch.
      if ((upper | lower) < INDEXED && upper !== lower && upper !== paper && lower !== ink) {
        view.setFloat64(at, START_INK_RGB, true)
        at = putRgb(view, (at + 6) | 0, lower)
        view.setFloat64(at, THEN_PAPER_RGB, true)
        at = putRgb(view, (at + 5) | 0, upper)
        view.setInt32(at, END_WITH_LOWER_HALF, true)
        at = (at + 4) | 0
        ink = lower
        paper = upper
        continue
      }
      // A flat cell is a space, whatever the ink. Only a background can be the default, so a clear lower half flips.
      const flat = upper === lower
      const flipped = lower === DEFAULT
      const nextInk = flat ? ink : flipped ? upper : lower
      const nextPaper = flipped ? DEFAULT : upper
      if (nextInk !== ink || nextPaper !== paper) {
        view.setInt32(at, CSI, true)
        at += 2
        if (nextInk !== ink) {
          at = putColor(view, at, 0, nextInk)
          if (nextPaper !== paper) view.setUint8(at++, 0x3b) // ;
        }
        if (nextPaper !== paper) at = putColor(view, at, 1, nextPaper)
        view.setUint8(at++, 0x6d) // m
        ink = nextInk
        paper = nextPaper
      }
      view.setInt32(at, flat ? SPACES : flipped ? UPPER_HALF : LOWER_HALF, true)
      at += flat ? 1 : 3
    }
    out.length = at
    this.ink = ink
    this.paper = paper
  }

  /** Returns to the default background, which a row that scrolls in would otherwise take. */
  liftPaper(): void {
    if (this.paper !== DEFAULT) this.out.append('\x1b[49m')
    this.paper = DEFAULT
  }
}
