/** A cell is four integers. Reading two as one double halves the work of comparing and clearing them. */
import { STYLES, type StyleName, slotNamed } from '../../core/ansi/attributes.ts'

/**
 * Where each is kept. Colours are the high halves, and are small enough that the double is never NaN or negative zero,
 * which would not compare by their bits.
 */
export const GLYPH = 0
export const FORE = 1
export const STYLE = 2
export const BACK = 3
export const CELL_SIZE = 4

/** A glyph is a code point, or one of these. */
export const BLANK = 0
/** Covered by the wide glyph to its left. */
export const TAIL = -1
/** From here on, a number in the table of graphemes. */
export const FIRST_GRAPHEME = 0x110000

export const SPACE = 0x20

/**
 * The ink of a blank that shows a picture's real pixels. Any other blank has the default ink. So such a cell is printed
 * when a picture comes or goes, as a space, and is never erased or overprinted on the way to another cell.
 */
export const PICTURE_INK = 0xffffff

/** A style has a bit for each of `STYLES`, by slot. Above them is a number in the table of extras, or 0 for none. */
export const STYLE_COUNT = Object.keys(STYLES).length
export const STYLE_BITS = (1 << STYLE_COUNT) - 1

const bitOf = (name: StyleName): number => 1 << slotNamed(name)
export const INVERSE = bitOf('inverse')
export const BOLD_OR_DIM = bitOf('bold') | bitOf('dim')

/** Without any of these a space shows only its paper. It is then kept as `BLANK`, so its ink never needs sending. */
export const SHOWS_ON_SPACE = bitOf('underline') | INVERSE | bitOf('strike') | bitOf('overline') | ~STYLE_BITS
