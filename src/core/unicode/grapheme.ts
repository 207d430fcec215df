/**
 * How many cells one grapheme takes. Terminals do not shape text: they move on by each character's own width, as
 * `wcwidth` gives it, so a conjunct is as wide as its letters. Only an emoji is measured as a whole.
 */
import { eastAsianWidth } from 'get-east-asian-width'
import { isExtendedPictographic } from 'unicode-segmenter/emoji'

/** Marks that sit on a letter, controls, and the vowels and final consonants of a Korean syllable that is spelt out. */
const TAKES_NO_CELL = /[\p{Mn}\p{Me}\p{Cc}\p{Cf}\p{Cs}\u1160-\u11ff\ud7b0-\ud7ff]/u
/** Format characters that are drawn: the soft hyphen, and signs that stand before a number, such as a verse's. */
const DRAWN_FORMAT = /[\u00ad\u0600-\u0605\u06dd\u070f\u0890\u0891\u08e2\u{110bd}\u{110cd}]/u
const KEYCAP_OR_FLAG = /^(?:[\d#*]\ufe0f?\u20e3|\p{Regional_Indicator}{2})/u
/** A selector or a skin tone asks for a picture, where the character has one. */
const ASKS_FOR_PICTURE = /^(?:\p{Emoji}\ufe0f|\p{Emoji_Modifier_Base}\p{Emoji_Modifier})/u

const codePoint = (char: string): number => char.codePointAt(0) as number

const charWidth = (char: string): number =>
  TAKES_NO_CELL.test(char) && !DRAWN_FORMAT.test(char) ? 0 : eastAsianWidth(codePoint(char))

/** The grapheme is an emoji of several characters, which is drawn as one picture. */
export function isJoinedEmoji(grapheme: string): boolean {
  if (KEYCAP_OR_FLAG.test(grapheme)) return true
  const pictures = Array.from(grapheme).filter((char) => isExtendedPictographic(codePoint(char))).length
  return pictures > 1 || (pictures === 1 && ASKS_FOR_PICTURE.test(grapheme))
}

const measure = (grapheme: string): number =>
  isJoinedEmoji(grapheme) ? 2 : Array.from(grapheme).reduce((sum, char) => sum + charWidth(char), 0)

const CACHE_LIMIT = 8192
const LONGEST_CACHED = 32
const cache = new Map<string, number>()

export function graphemeWidth(grapheme: string): number {
  let width = cache.get(grapheme)
  if (width !== undefined) return width
  width = measure(grapheme)
  if (cache.size === CACHE_LIMIT) cache.clear()
  // The key is rebuilt, since a slice would keep the whole text that it came from alive.
  if (grapheme.length <= LONGEST_CACHED) cache.set(Array.from(grapheme).join(''), width)
  return width
}
