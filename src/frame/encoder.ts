/**
 * Printing cells as UTF-8. Room for a row's worst case is reserved once, and everything is then stored as whole
 * words: a store may spill past what it means to write, and the next one overwrites the excess.
 */
import { DEFAULT, INDEXED, INK, PAPER } from '../color/code.ts'
import type { ByteBuffer } from '../output/bytes.ts'
import type { Cells } from './cells.ts'

/** Up to four bytes as one little-endian word. */
function word(bytes: string): number {
  let value = 0
  for (let i = bytes.length - 1; i >= 0; i--) value = (value << 8) | bytes.charCodeAt(i)
  return value
}

const CSI = word('\x1b[')
const LOWER_HALF = word('\xe2\x96\x84')
const UPPER_HALF = word('\xe2\x96\x80')
const SPACES = word('    ')
const SEPARATOR = word(';')
const FINAL_M = word('m')
const FINAL_C = word('C')
const INK_RGB = word('38;2')
const PAPER_RGB = word('48;2')
const INK_INDEXED = word('38;5')
const PAPER_INDEXED = word('48;5')

/** `;0` to `;255` as words, and their lengths. The separator leads, so that `m` can follow the last one directly. */
const DIGITS = new Int32Array(256)
const LENGTHS = new Uint8Array(256)

function fillDigits(): void {
  for (let n = 0; n < 256; n++) {
    DIGITS[n] = word(`;${n}`)
    LENGTHS[n] = `;${n}`.length
  }
}

/** `CSI 38;2;255;255;255;48;2;255;255;255 m` and a three-byte glyph. */
const WORST_CELL = 39
const SPILL = 8

function putNumber(view: DataView, at: number, n: number): number {
  view.setInt32(at, DIGITS[n], true)
  return at + LENGTHS[n]
}

/** As `putNumber`, without the separator. */
function putFirstNumber(view: DataView, at: number, n: number): number {
  view.setInt32(at, DIGITS[n] >> 8, true)
  return at + LENGTHS[n] - 1
}

/** Stores the parameters for one colour, and returns where they end. */
function putColor(view: DataView, at: number, layer: number, code: number): number {
  if (code < INDEXED) {
    view.setInt32(at, layer === INK ? INK_RGB : PAPER_RGB, true)
    return putNumber(view, putNumber(view, putNumber(view, at + 4, code & 255), (code >> 8) & 255), code >> 16)
  }
  const index = code - INDEXED
  if (index >= 16 && code !== DEFAULT) {
    view.setInt32(at, layer === INK ? INK_INDEXED : PAPER_INDEXED, true)
    return putNumber(view, at + 4, index)
  }
  return putFirstNumber(view, at, layer + (code === DEFAULT ? 9 : index < 8 ? index : index + 52))
}

/** Stores a move to the right (CUF), whose count is left out when it is 1. */
function putSkip(view: DataView, start: number, count: number): number {
  view.setInt32(start, CSI, true)
  let at = start + 2
  if (count > 255) for (const digit of `${count}`) view.setUint8(at++, digit.charCodeAt(0))
  else if (count > 1) at = putFirstNumber(view, at, count)
  view.setUint8(at, FINAL_C)
  return at + 1
}

/** Prints the cells of one frame, which starts with the default pen. No colour is sent while it is still in force. */
export class Encoder {
  ink = DEFAULT
  paper = DEFAULT

  constructor(readonly out: ByteBuffer) {
    if (LENGTHS[0] === 0) fillDigits()
  }

  /** Prints the `count` changed cells of row `y`. The cursor is on the first of them. */
  print({ shown, changed, columns, level }: Cells, y: number, count: number): void {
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
      // A flat cell is a space, whatever the ink. Only a background can be the default, so a clear lower half flips.
      const flat = upper === lower
      const flipped = lower === DEFAULT
      const nextInk = flat ? ink : flipped ? upper : lower
      const nextPaper = flipped ? DEFAULT : upper
      if (nextInk !== ink || nextPaper !== paper) {
        view.setInt32(at, CSI, true)
        at += 2
        if (nextInk !== ink) {
          at = putColor(view, at, INK, nextInk)
          if (nextPaper !== paper) view.setUint8(at++, SEPARATOR)
        }
        if (nextPaper !== paper) at = putColor(view, at, PAPER, nextPaper)
        view.setUint8(at++, FINAL_M)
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
