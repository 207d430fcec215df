/** The printer's loops for pixels, two to a cell. They know three glyphs and no styles, which makes them fast. */
import { type ColorLevel, DEFAULT } from '../../core/color/code.ts'
import type { Printer } from '../diff/printer.ts'
import {
  CSI,
  double,
  FORWARD,
  LONGEST_GAP,
  putColor,
  putRgb,
  putSequence,
  SEMICOLON,
  SGR_FINAL,
  SPACES,
  SPILL,
  word,
} from '../diff/words.ts'

const LOWER_HALF = word('\xe2\x96\x84')
const UPPER_HALF = word('\xe2\x96\x80')
const START_INK_RGB = double('\x1b[38;2')
const START_PAPER_RGB = double('\x1b[48;2')
const THEN_PAPER_RGB = double(';48;2')
const END_WITH_LOWER_HALF = word('m\xe2\x96\x84')

/** `CSI 38;2;255;255;255;48;2;255;255;255 m` and a three-byte glyph. Skipping a cell never takes more. */
const WORST_CELL = 39

interface Halves {
  readonly shown: Int32Array
  readonly changed: Int32Array
  readonly columns: number
  readonly options: { readonly level: ColorLevel }
}

/** Gets past `count` cells from index `from`. A few that are flat in the `paper` in force are shorter as spaces. */
function putGap(view: DataView, at: number, halves: Halves, from: number, count: number, paper: number): number {
  if (count > LONGEST_GAP) return putSequence(view, at, count, FORWARD)
  const { shown, columns } = halves
  for (let i = from; i < from + count; i++)
    if (shown[i] !== paper || shown[i + columns] !== paper) return putSequence(view, at, count, FORWARD)
  view.setInt32(at, SPACES, true)
  return at + count
}

/** As `printHalfBlocks`, and with the same bytes, where every colour is RGB. It takes the fewest stores. */
export function printRgbHalfBlocks(printer: Printer, cells: Halves, y: number, count: number): void {
  const { shown, changed, columns } = cells
  const top = y * columns * 2
  const { out } = printer
  out.reserve(columns * WORST_CELL + SPILL)
  const { view } = out
  let at = out.length
  let { ink, paper } = printer
  let cursor = changed[0]
  for (let n = 0; n < count; n++) {
    const x = changed[n]
    if (x !== cursor) at = putGap(view, at, cells, top + cursor, x - cursor, paper)
    cursor = (x + 1) | 0
    const upper = shown[(top + x) | 0]
    const lower = shown[(top + columns + x) | 0]
    if (lower !== upper && lower !== ink) {
      view.setFloat64(at, START_INK_RGB, true)
      at = putRgb(view, (at + 6) | 0, lower)
      if (upper !== paper) {
        view.setFloat64(at, THEN_PAPER_RGB, true)
        at = putRgb(view, (at + 5) | 0, upper)
      }
      view.setInt32(at, END_WITH_LOWER_HALF, true)
      at = (at + 4) | 0
      ink = lower
    } else {
      if (upper !== paper) {
        view.setFloat64(at, START_PAPER_RGB, true)
        at = putRgb(view, (at + 6) | 0, upper)
        view.setUint8(at++, SGR_FINAL)
      }
      view.setInt32(at, lower === upper ? SPACES : LOWER_HALF, true)
      at = (at + (lower === upper ? 1 : 3)) | 0
    }
    paper = upper
  }
  out.length = at
  printer.ink = ink
  printer.paper = paper
  printer.col += cursor - changed[0]
}

/** Prints the `count` changed cells of row `y`. The cursor is on the first of them. */
export function printHalfBlocks(printer: Printer, cells: Halves, y: number, count: number): void {
  const { shown, changed, columns } = cells
  const { level } = cells.options
  const top = y * columns * 2
  const { out } = printer
  out.reserve(columns * WORST_CELL + SPILL)
  const { view } = out
  let at = out.length
  let { ink, paper } = printer
  let cursor = changed[0]
  for (let n = 0; n < count; n++) {
    const x = changed[n]
    if (x !== cursor) at = putGap(view, at, cells, top + cursor, x - cursor, paper)
    cursor = x + 1
    const upper = shown[top + x]
    const lower = shown[top + columns + x]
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
        at = putColor(view, at, 0, nextInk)
        if (nextPaper !== paper) view.setUint8(at++, SEMICOLON)
      }
      if (nextPaper !== paper) at = putColor(view, at, 1, nextPaper)
      view.setUint8(at++, SGR_FINAL)
      ink = nextInk
      paper = nextPaper
    }
    view.setInt32(at, flat ? SPACES : flipped ? UPPER_HALF : LOWER_HALF, true)
    at += flat ? 1 : 3
  }
  out.length = at
  printer.ink = ink
  printer.paper = paper
  printer.col += cursor - changed[0]
}
