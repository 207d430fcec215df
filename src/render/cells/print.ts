/** The printer's loop for cells of any glyph and style. */
import { SLOTS } from '../../core/ansi/attributes.ts'
import { endLink } from '../../core/ansi/osc.ts'
import { clearLine, eraseCells } from '../../core/ansi/screen.ts'
import { DEFAULT } from '../../core/color/code.ts'
import { ByteBuffer } from '../../core/output/bytes.ts'
import { UNKNOWN } from '../../core/output/column.ts'
import { graphemeWidth, isJoinedEmoji } from '../../core/unicode/grapheme.ts'
import { Printer, resetPen, setWrap } from '../diff/printer.ts'
import {
  CSI,
  FORWARD,
  LONGEST_GAP,
  putColor,
  putParam,
  putSequence,
  SEMICOLON,
  SGR_FINAL,
  SPILL,
} from '../diff/words.ts'
import {
  BACK,
  BLANK,
  BOLD_OR_DIM,
  CELL_SIZE,
  FIRST_GRAPHEME,
  FORE,
  GLYPH,
  SHOWS_ON_SPACE,
  SPACE,
  STYLE,
  STYLE_COUNT,
  TAIL,
} from './cell.ts'
import type { Grid } from './grid.ts'
import type { Grapheme, Tables } from './intern.ts'

/** A move, two colours, a parameter for every style, and a four-byte glyph. */
const WORST_CELL = 96

const FIRST_NON_ASCII = 0x80

const STARTS = Uint8Array.from(SLOTS, ({ starts }) => starts[0])
const ENDS = Uint8Array.from(SLOTS, ({ end }) => end)
const ERASE_LINE = clearLine()

const lowestBit = (bits: number): number => 31 - Math.clz32(bits & -bits)

/** Stores the one SGR sequence that takes the printer to this pen. Their extras must be the same. */
function putPen(printer: Printer, view: DataView, start: number, ink: number, paper: number, style: number): number {
  let at = start + 1
  if (style !== printer.style) {
    let ended = printer.style & ~style
    let started = style & ~printer.style
    if (ended & BOLD_OR_DIM) {
      // They share their end, which is sent once, and the one that stays starts again.
      ended = (ended & ~BOLD_OR_DIM) | (BOLD_OR_DIM & -BOLD_OR_DIM)
      started |= style & BOLD_OR_DIM
    }
    for (; ended !== 0; ended &= ended - 1) at = putParam(view, at, ENDS[lowestBit(ended)])
    for (; started !== 0; started &= started - 1) at = putParam(view, at, STARTS[lowestBit(started)])
  }
  if (ink !== printer.ink) {
    view.setUint8(at, SEMICOLON)
    at = putColor(view, at + 1, 0, ink)
  }
  if (paper !== printer.paper) {
    view.setUint8(at, SEMICOLON)
    at = putColor(view, at + 1, 1, paper)
  }
  // The bracket goes over the first separator.
  view.setInt16(start, CSI, true)
  view.setUint8(at, SGR_FINAL)
  printer.ink = ink
  printer.paper = paper
  printer.style = style
  return at + 1
}

/** Takes up a style whose extras differ from those in force. They are rare, so it starts from a reset. */
function changeExtras(printer: Printer, { extras }: Tables, style: number): void {
  const [before, after] = [printer.style, style].map((each) =>
    each >> STYLE_COUNT ? extras.at(each >> STYLE_COUNT) : undefined,
  )
  let params = '0'
  for (let slot = 0; slot < STYLE_COUNT; slot++) if (style & (1 << slot)) params += `;${STARTS[slot]}`
  if (before?.link && before.link !== after?.link) printer.out.append(endLink)
  printer.out.append(`\x1b[${params}${after?.params ?? ''}m`)
  if (after?.link && before?.link !== after.link) printer.out.append(after.link)
  printer.ink = DEFAULT
  printer.paper = DEFAULT
  printer.style = style
}

const hasOtherExtras = (printer: Printer, style: number): boolean => (style ^ printer.style) >> STYLE_COUNT !== 0

/** A code point as UTF-8. */
function putCodePoint(view: DataView, at: number, code: number): number {
  if (code < FIRST_NON_ASCII) {
    view.setUint8(at, code)
    return at + 1
  }
  const length = code < 0x800 ? 2 : code < 0x10000 ? 3 : 4
  // Six bits to a byte, each marked as a continuation. The first byte then gets the marks of its length.
  const bytes = (code & 63) | ((code << 2) & 0x3f00) | ((code << 4) & 0x3f0000) | ((code << 6) & 0x3f000000)
  const marks = length === 2 ? 0xc080 : length === 3 ? 0xe08080 : 0xf0808080 | 0
  view.setInt32(at, (bytes | marks) << (32 - 8 * length))
  return at + length
}

/** Gets past `count` cells from index `from`. A few that are ASCII in the pen in force are shorter than a move. */
function putGap(printer: Printer, view: DataView, at: number, cells: Int32Array, from: number, count: number): number {
  if (count > LONGEST_GAP) return putSequence(view, at, count, FORWARD)
  for (let n = 0, i = from; n < count; n++, i += CELL_SIZE) {
    const glyph = cells[i + GLYPH]
    const inPen =
      glyph === BLANK
        ? (printer.style & SHOWS_ON_SPACE) === 0 && cells[i + FORE] === DEFAULT
        : glyph > BLANK &&
          glyph < FIRST_NON_ASCII &&
          cells[i + FORE] === printer.ink &&
          cells[i + STYLE] === printer.style
    if (!inPen || cells[i + BACK] !== printer.paper) return putSequence(view, at, count, FORWARD)
    view.setUint8(at + n, glyph || SPACE)
  }
  return at + count
}

/** Blanks `width` cells from column `col`, and goes back. After ECH, tmux drops an emoji that covers half of a wide character. */
function blankAhead(printer: Printer, width: number, col: number): void {
  printer.out.append(' '.repeat(width))
  printer.col = col + width
  printer.moveTo(printer.row, col)
}

/** Prints a grapheme whose width is disputed, in column `col`, so that a terminal which differs spoils no other cell. */
function printDisputed(printer: Printer, { text, width, reach }: Grapheme, col: number): void {
  const { out, conditions, wraps } = printer
  // One that draws it narrower would leave what was in its other cells. One that draws it wider might wrap.
  if (width > 1) blankAhead(printer, width, col)
  if (col + reach > conditions.width + 1) {
    // With wrap off, Ghostty would join the rest of it to what is in the last column. Those cells are printed again anyway.
    out.append(eraseCells(reach))
    setWrap(printer, false)
  }
  out.append(text)
  setWrap(printer, wraps)
  printer.col = UNKNOWN
}

const LAST_LETTER_WITH_MARKS = /[^\p{Mn}\p{Me}\p{Cf}][\p{Mn}\p{Me}\p{Cf}]+$/u

/**
 * Prints a grapheme in column `col` if it ends at the right margin with a mark, and says whether it did. With wrap off,
 * tmux would put that mark on the letter before. So its letter is placed, where it cannot wrap, and sent with wrap on.
 */
function printAtMargin(printer: Printer, { text, width, reach }: Grapheme, col: number): boolean {
  const { out, conditions, wraps } = printer
  const end = conditions.width + 1
  if (col + width !== end || (wraps && reach === 0) || isJoinedEmoji(text)) return false
  const last = LAST_LETTER_WITH_MARKS.exec(text)
  if (!last) return false
  if (last.index > 0) {
    blankAhead(printer, width, col)
    setWrap(printer, false)
    out.append(text.slice(0, last.index))
  }
  printer.col = UNKNOWN
  printer.moveTo(printer.row, end - graphemeWidth(last[0]))
  setWrap(printer, true)
  out.append(last[0])
  setWrap(printer, wraps)
  printer.col = UNKNOWN
  return true
}

export interface Manner {
  /** The rows reach the right margin, so a blank end is erased rather than printed. */
  readonly erases?: boolean
  /** A row is printed whole, as ordinary text is. No cell is placed, unless the terminal's widths might make the row wrap. */
  readonly flows?: boolean
}

/** Whether a terminal that draws some graphemes wider could pass the end of row `y`, with the blank that may follow its text. */
function mayOverrun(grid: Grid, y: number): boolean {
  let extra = 0
  for (let x = 0; x < grid.ends[y]; x++) {
    const glyph = grid.cells[grid.indexOf(x, y) + GLYPH]
    if (glyph < FIRST_GRAPHEME) continue
    const { reach, width } = grid.tables.graphemes.at(glyph)
    extra += Math.max(0, reach - width)
  }
  return extra > 0 && grid.ends[y] + extra >= grid.columns
}

/** Prints the first `count` columns in `changed`, of row `y`. The cursor is on the first of them. */
export function printCells(
  printer: Printer,
  grid: Grid,
  y: number,
  changed: Int32Array,
  count: number,
  manner: Manner,
): void {
  const { cells, tables } = grid
  const { out } = printer
  const row = grid.indexOf(0, y)
  const blankFrom = manner.erases ? grid.ends[y] : grid.columns
  const left = printer.col - changed[0]
  const flows = manner.flows === true && !(printer.wraps && mayOverrun(grid, y))
  out.reserve(count * WORST_CELL + SPILL)
  let { view, length: at } = out
  let cursor = changed[0]
  let placed = true
  for (let n = 0; n < count; n++) {
    const x = changed[n]
    const i = row + x * CELL_SIZE
    const glyph = cells[i + GLYPH]
    if (glyph === TAIL) continue

    if (!placed) {
      out.length = at
      printer.moveTo(printer.row, left + x)
      out.reserve((count - n) * WORST_CELL + SPILL)
      ;({ view, length: at } = out)
      placed = true
    } else if (x !== cursor) {
      at = putGap(printer, view, at, cells, row + cursor * CELL_SIZE, x - cursor)
    }
    cursor = x

    // A blank makes do with any ink, and with any style that does not show on it.
    const style = glyph === BLANK && (printer.style & SHOWS_ON_SPACE) === 0 ? printer.style : cells[i + STYLE]
    if (hasOtherExtras(printer, style)) {
      out.length = at
      changeExtras(printer, tables, style)
      out.reserve((count - n) * WORST_CELL + SPILL)
      ;({ view, length: at } = out)
    }
    const ink = glyph === BLANK ? printer.ink : cells[i + FORE]
    const paper = cells[i + BACK]
    if (ink !== printer.ink || paper !== printer.paper || style !== printer.style) {
      at = putPen(printer, view, at, ink, paper, style)
    }

    if (x >= blankFrom && n < count - 1) {
      out.length = at
      out.append(ERASE_LINE)
      at = out.length
      break
    }
    cursor++
    while (cells[row + cursor * CELL_SIZE] === TAIL) cursor++
    if (glyph < FIRST_GRAPHEME) {
      at = putCodePoint(view, at, glyph || SPACE)
      continue
    }
    const grapheme = tables.graphemes.at(glyph)
    out.length = at
    placed = grapheme.reach === 0 || flows
    if (printAtMargin(printer, grapheme, left + x)) placed = false
    else if (placed) out.append(grapheme.text)
    else printDisputed(printer, grapheme, left + x)
    out.reserve((count - n) * WORST_CELL + SPILL)
    ;({ view, length: at } = out)
  }
  out.length = at
  printer.col = placed && !flows ? left + cursor : UNKNOWN
  // No reset ends a link, and the next row may belong to other tables.
  if (hasOtherExtras(printer, 0)) changeExtras(printer, tables, 0)
}

/** Each row as a string of at most `limit` cells, which starts and ends with the default pen. */
export function printRows(grid: Grid, limit = Infinity): string[] {
  const all = Int32Array.from({ length: Math.min(grid.columns, limit) }, (_, x) => x)
  const out = new ByteBuffer()
  return Array.from({ length: grid.rows }, (_, y) => {
    const printer = new Printer(out, { width: -1 })
    out.clear()
    printCells(printer, grid, y, all, all.length, { flows: true })
    resetPen(printer)
    return out.toString()
  })
}
