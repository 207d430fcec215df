/** Sorts characters by how much care they need, so that most text is never segmented. */
import { isExtendedPictographic } from 'unicode-segmenter/emoji'
import { countGraphemes } from 'unicode-segmenter/grapheme'
import { graphemeWidth } from '../../core/unicode/grapheme.ts'
import type { Grapheme } from './intern.ts'

/** It starts a grapheme wherever it stands, and terminals agree that it takes one cell, or two. These are its width. */
export const NARROW = 1
export const WIDE = 2
/** It starts a grapheme, but terminals disagree about its width. */
export const DISPUTED = 3
/** A mark, a joiner, half of a pair, a control: anything else. */
export const COMPLEX = 4

/** By code point, and 0 until it has been met. Memory that is never touched costs nothing. */
export const KINDS = new Uint8Array(0x110000)

/** Blocks and mosaics are the only characters past the basic plane that are not suspect. */
const MOSAIC = /[\u{1cd00}-\u{1ceaf}\u{1fb00}-\u{1fbef}]/u
const LAST_BASIC = 0xffff

function classify(code: number): number {
  const char = String.fromCodePoint(code)
  const width = graphemeWidth(char)
  // Doubled, since jamo and the letters of flags join their like.
  if (width === 0 || countGraphemes(`a${char}${char}a`) !== 4) return COMPLEX
  if (isExtendedPictographic(code) || (code > LAST_BASIC && !MOSAIC.test(char))) return DISPUTED
  return width === 1 ? NARROW : WIDE
}

export function kindOf(code: number): number {
  KINDS[code] ||= classify(code)
  return KINDS[code]
}

/** Every terminal puts these on the letter before them. */
const ONLY_ACCENTS = /^.[\u0300-\u036f]+$/u

export function describe(text: string): Grapheme {
  const chars = Array.from(text)
  const width = graphemeWidth(text)
  const agreed = ONLY_ACCENTS.test(text) && kindOf(text.codePointAt(0) as number) <= WIDE
  // A terminal that joins nothing draws each character on its own, at worst two cells wide.
  const reach = agreed ? 0 : Math.max(width, 2 * chars.filter((char) => graphemeWidth(char) > 0).length)
  // The text is rebuilt, since a slice would keep all that it came from alive.
  return { text: chars.join(''), width, reach }
}
