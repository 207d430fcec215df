/** A screen as it is to be drawn: the theme, inverse, dim and the cursor are already worked into its colours. */

import type { IBufferCell } from '@xterm/headless'
import { DEFAULT, fromHex, INDEXED } from '../../../core/color/code.ts'
import { type Emulator, inkOf, paperOf } from '../../../media/emulator/emulator.ts'
import { over } from '../../../media/raster/blend.ts'
import type { Area } from '../../../media/raster/geometry.ts'
import { BOLD, cursorLine, FACE, ITALIC, OVERLINE, STRIKE, underlined } from '../fonts/style.ts'
import type { Source } from './source.ts'

export interface Row {
  /** `''` is the right half of a wide character. */
  readonly glyphs: string[]
  /** For each cell: its ink and its paper as 0xBBGGRR, and its style, which fonts/style.ts lays out. */
  readonly looks: Int32Array
}

/** A row that has not changed is the same object as in the screen before. */
export type Screen = readonly Row[]

/** `share` of one colour, and the rest of another. */
export const mix = (color: number, other: number, share: number): number =>
  over(color | (Math.round(share * 255) << 24), other | 0xff000000) & 0xffffff

const sameCell = (a: Row, b: Row, x: number): boolean =>
  a.glyphs[x] === b.glyphs[x] &&
  a.looks[3 * x] === b.looks[3 * x] &&
  a.looks[3 * x + 1] === b.looks[3 * x + 1] &&
  a.looks[3 * x + 2] === b.looks[3 * x + 2]

/** Plain ASCII and straight shapes keep to their cell. Any other glyph may reach into the next on each side. */
export const mayOverhang = ({ glyphs, looks }: Row, x: number): boolean =>
  glyphs[x] > '~' ? !/^[\u2500-\u2570\u2574-\u259f]/.test(glyphs[x]) : (looks[3 * x + 2] & FACE) !== 0

/** What `Typesetter.glyph` is asked for, to draw a cell. */
export const glyphAt = ({ glyphs, looks }: Row, x: number): [string, number, number, boolean] => [
  glyphs[x],
  glyphs[x + 1] === '' ? 2 : 1,
  looks[3 * x + 2] & FACE,
  glyphs[x + 1] === ' ' && looks[3 * x + 4] === looks[3 * x + 1],
]

/** What xterm.js knows of an underline, and does not declare. */
interface UnderlinedCell extends IBufferCell {
  getUnderlineStyle(): number
  extended: { underlineColor: number }
  hasExtendedAttrs(): number
}

/** The kind of a cell's underline, and its colour code. Above a colour's 24 bits are two that say what it is. */
function underlineOf(cell: UnderlinedCell): { kind: number; code: number } {
  const color = cell.hasExtendedAttrs() ? cell.extended.underlineColor : -1
  const mode = color === -1 ? 0 : (color >> 24) & 3
  const code = mode === 0 ? DEFAULT : mode === 3 ? fromHex(color & 0xffffff) : INDEXED | (color & 255)
  return { kind: cell.getUnderlineStyle() || 1, code }
}

const brightened = (code: number): number => (code >= INDEXED && code < INDEXED + 8 ? code + 8 : code)

export function blankRow({ cols, colors }: Source): Row {
  return {
    glyphs: Array(cols).fill(' '),
    looks: new Int32Array(3 * cols).map((_, i) => (i % 3 === 1 ? colors.background : 0)),
  }
}

/** `above` is how many of the rows that have scrolled off come first. */
export function readScreen(emulator: Emulator, source: Source, before: Screen, above = 0): Screen {
  const { colors, cursorShape } = emulator
  const [foreground, background, cursorColor] = [
    colors.get('foreground'),
    colors.get('background'),
    colors.get('cursor'),
  ]
  const resolve = (code: number, standard: number): number =>
    code === DEFAULT ? standard : code < INDEXED ? code : colors.get(code & 255)
  const cursor = source.cursor && emulator.cursorVisible ? emulator.cursor : undefined
  const blank = blankRow(source)

  return Array.from({ length: above + source.rows }, (_, line) => {
    const y = line - above
    const row = { glyphs: blank.glyphs.slice(), looks: blank.looks.slice() }
    emulator.eachCell(y, (cell, x) => {
      let glyph = cell.isInvisible() ? ' ' : cell.getChars() || (cell.getWidth() ? ' ' : '')
      let ink = resolve(source.brightBold && cell.isBold() ? brightened(inkOf(cell)) : inkOf(cell), foreground)
      let paper = resolve(paperOf(cell), background)
      const underCursor = y === cursor?.y && (x === cursor.x || (glyph === '' && x === cursor.x + 1))
      if (cell.isInverse()) [ink, paper] = [paper, ink]
      if (cell.isDim()) ink = mix(ink, paper, 0.5)
      // On a cell of its own colour, a cursor is drawn in the background's.
      const cursorInk = paper === cursorColor ? background : cursorColor
      if (underCursor && cursorShape === 'block') [ink, paper] = [paper === cursorColor ? paper : background, cursorInk]
      // The three shades are flat tints, which have no pattern to break at a cell's edge.
      if (glyph >= '░' && glyph <= '▓') [glyph, paper] = [' ', mix(ink, paper, (glyph.charCodeAt(0) - 0x2590) / 4)]
      let lines = (cell.isStrikethrough() && STRIKE) | (cell.isOverline() && OVERLINE)
      if (underCursor && (cursorShape === 'underline' || (cursorShape === 'bar' && glyph !== '')))
        lines |= cursorLine(cursorShape, cursorInk)
      else if (cell.isUnderline()) {
        const { kind, code } = underlineOf(cell as UnderlinedCell)
        lines |= underlined(kind, resolve(code, ink))
      }
      const inked = glyph !== ' '
      row.glyphs[x] = glyph
      row.looks[3 * x] = inked || lines ? ink : 0
      row.looks[3 * x + 1] = paper
      row.looks[3 * x + 2] = inked ? lines | (cell.isBold() && BOLD) | (cell.isItalic() && ITALIC) : lines
    })
    return before[line]?.glyphs.every((_, x) => sameCell(before[line], row, x)) ? before[line] : row
  })
}

/** The smallest area that holds every cell in which two screens differ, with wide characters whole. */
export function changedArea(before: Screen, after: Screen): Area | undefined {
  let [left, right, top, bottom] = [Infinity, 0, Infinity, 0]
  after.forEach((row, y) => {
    for (let x = 0; row !== before[y] && x < row.glyphs.length; x++) {
      if (sameCell(before[y], row, x)) continue
      left = Math.min(left, x)
      right = Math.max(right, row.glyphs[x + 1] === '' || before[y].glyphs[x + 1] === '' ? x + 2 : x + 1)
      top = Math.min(top, y)
      bottom = y + 1
    }
  })
  return right ? { x: left, y: top, width: right - left, height: bottom - top } : undefined
}

/** The cells whose pixels may differ between two screens: those that changed, and those that their glyphs reach into. */
export function damagedArea(before: Screen, after: Screen): Area | undefined {
  const area = changedArea(before, after)
  if (!area) return undefined
  const rows = [before, after].flatMap((screen) => screen.slice(area.y, area.y + area.height))
  const overhangs = (x: number): boolean => rows.some((row) => mayOverhang(row, x))
  const end = area.x + area.width
  // An icon's size depends on the cell after it, so the one before the change may have changed too.
  const left = Math.max(0, area.x - (overhangs(area.x - 1) ? 2 : overhangs(area.x) ? 1 : 0))
  const right = Math.min(after[0].glyphs.length, overhangs(end - 1) || overhangs(end - 2) ? end + 1 : end)
  return { ...area, x: left, width: right - left }
}
