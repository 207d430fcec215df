/** Where a line may break: the part of Unicode's rules (UAX #14) that needs no dictionary. */
import { mapText } from '../ansi/sequences.ts'

export const SOFT_HYPHEN = 0xad
export const ZERO_WIDTH_SPACE = 0x200b

/** Terminals would draw them, or disagree about whether to. */
export const withoutSoftHyphens = (text: string): string =>
  text.includes('\u00ad') ? mapText(text, (part) => part.replaceAll('\u00ad', '')) : text

/** The kind of a character that no rule names. Every other kind adds some of the bits below, so none is 0. */
export const LETTER = 1
/** Chinese or Japanese, which is written without spaces. Korean has spaces, and breaks at them. */
const UNSPACED = 2
/** It belongs with what follows, and so ends no line. */
const OPENS = 4
/** It belongs with what precedes, and so starts no line. */
const CLOSES = 8

const RULES: readonly (readonly [bits: number, members: RegExp])[] = [
  [UNSPACED, /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Bopomofo}]/u],
  // Their punctuation: ideographic, vertical and small, full-width and half-width.
  [UNSPACED, /[\u3000-\u303f゠・ー\ufe10-\ufe19\ufe30-\ufe6b！-／：-＠［-｀｛-･ｰ￠￡￥￦]/u],
  [OPENS, /[\p{Ps}\p{Pi}$£¥€＄￡￥￦#＃]/u],
  // Brackets, stops, dashes, and signs that follow a number.
  [CLOSES, /[\p{Pe}\p{Pf}\p{Pd}\p{Terminal_Punctuation}…‥·・･/／～%％‰°℃℉′″￠\u3000]/u],
  // Small kana, and the marks that lengthen or repeat the character before them.
  [CLOSES, /[ぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶㇰ-ㇿｧ-ｰー々〻ゝゞヽヾ゛゜]/u],
  // Straight quotes may be either. A no-break space and a word joiner are both.
  [OPENS | CLOSES, /["'\u00a0\u202f\u2060\ufeff]/u],
]

/** By code point, and 0 until it has been met. */
const KINDS = new Uint8Array(0x110000)

export function kindOf(code: number): number {
  KINDS[code] ||= RULES.reduce(
    (kind, [bits, members]) => (members.test(String.fromCodePoint(code)) ? kind | bits : kind),
    LETTER,
  )
  return KINDS[code]
}

/** A line breaks here whenever it is full. */
export const GOOD = 2
/** Inside a word: only if the line has no good place. */
export const FAIR = 1
/** Only if the line has no other place at all. */
const POOR = 0

const has = (kind: number, bits: number): boolean => (kind & bits) === bits

/** How good a break is between graphemes of two kinds, which have spaces between them or not. */
export function chanceBetween(before: number, after: number, spaced: boolean): number {
  if (spaced) return has(before, UNSPACED | OPENS) || has(after, UNSPACED | CLOSES) ? POOR : GOOD
  if (!has(before | after, UNSPACED)) return FAIR
  return has(before, OPENS) || has(after, CLOSES) ? POOR : GOOD
}
