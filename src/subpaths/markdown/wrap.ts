/** Wrapping that never breaks code or a URL. Until they have their rows, those hold placeholders that `wrap` keeps together. */
import { splitGraphemes } from 'unicode-segmenter/grapheme'
import { mapText } from '../../core/ansi/sequences.ts'
import { lineWidth } from '../../core/unicode/width.ts'
import { wrapLines } from '../../core/unicode/wrap.ts'

/** Stands for a space. Unicode keeps this code point for a program's own use. */
const FIXED_SPACE = '\ufdd0'
/** The word joiner. It forbids a break between Chinese or Japanese characters, and marks a word that must stay whole. */
const JOINER = '\u2060'

const ASCII = /^[ -~]*$/

export const withoutPlaceholders = (source: string): string => source.replaceAll(FIXED_SPACE, '\ufffd')

/** ASCII is broken only at spaces, so one joiner is enough to mark it. Other text needs one after each character. */
const joined = (text: string): string =>
  ASCII.test(text) ? text[0] + JOINER + text.slice(1) : Array.from(splitGraphemes(text)).join(JOINER) + JOINER

/** Styled text that will stay on one row. */
export const keepWhole = (text: string): string => mapText(text, (part) => joined(part).replace(/[ \t]/g, FIXED_SPACE))

/** For text in which the parser has not looked for links. */
export const withWholeUrls = (text: string): string => text.replace(/\bhttps?:\/\/\S+/g, keepWhole)

export const mustStayWhole = (word: string): boolean => word.includes(JOINER)

/** A row as it is printed. */
export const revealed = (row: string): string => row.replaceAll(JOINER, '').replaceAll(FIXED_SPACE, ' ')

/** Rows that still have their placeholders. Only one that must stay whole is wider than `cols`. */
export function wrapProse(text: string, cols: number): string[] {
  const rows: string[] = []
  for (const row of wrapLines(text, cols, { hard: false })) {
    if (mustStayWhole(row) || lineWidth(row) <= cols) rows.push(row)
    else for (const part of wrapLines(row, cols)) rows.push(part)
  }
  return rows
}
