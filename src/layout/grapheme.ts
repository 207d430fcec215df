/** How many cells one grapheme takes. */
import { eastAsianWidth } from 'get-east-asian-width'
import { isExtendedPictographic } from 'unicode-segmenter/emoji'

const INVISIBLE = /[\p{Mn}\p{Me}\p{Cc}\p{Cf}\p{Cs}\p{Default_Ignorable_Code_Point}]/u
/** What takes room of its own after a base: spacing marks, and the voicing marks of half-width kana. */
const SPACING = /[\p{Mc}\uff9e\uff9f]/u
const KEYCAP_OR_FLAG = /^(?:[\d#*]\ufe0f?\u20e3|\p{Regional_Indicator}{2})/u
/** A selector or a skin tone asks for a picture, where the character has one. */
const ASKS_FOR_PICTURE = /^(?:\p{Emoji}\ufe0f|\p{Emoji_Modifier_Base}\p{Emoji_Modifier})/u
const JAMO = /[\u1100-\u11ff\ua960-\ua97c\ud7b0-\ud7fb]/
/** A leading consonant and a vowel, with or without a final consonant, which a terminal draws as one syllable. */
const SPELT_SYLLABLE = /[\u1100-\u115f\ua960-\ua97c][\u1160-\u11a7\ud7b0-\ud7c6][\u11a8-\u11ff\ud7cb-\ud7fb]?/g

const codePoint = (char: string): number => char.codePointAt(0) as number

function measure(grapheme: string): number {
  const chars = Array.from(grapheme).filter((char) => !INVISIBLE.test(char))
  if (chars.length === 0) return 0
  if (KEYCAP_OR_FLAG.test(grapheme)) return 2
  const pictures = chars.filter((char) => isExtendedPictographic(codePoint(char))).length
  if (pictures > 1 || (pictures === 1 && ASKS_FOR_PICTURE.test(grapheme))) return 2
  const shown = JAMO.test(chars[0])
    ? Array.from(chars.join('').replace(SPELT_SYLLABLE, '가'))
    : chars.filter((char, i) => i === 0 || SPACING.test(char))
  return shown.reduce((sum, char) => sum + eastAsianWidth(codePoint(char)), 0)
}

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
