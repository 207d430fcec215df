/** Sequences that some terminals lack, in forms that work in all of them. */

import { attributesOf, LINE_SLOT } from './attributes.ts'
import { restoreCursor, saveCursor, scoRestoreCursor, scoSaveCursor } from './cursor.ts'
import { alt, clearScreen } from './screen.ts'
import { mapSequences } from './sequences.ts'
import { sgr } from './style.ts'
import type { Facts } from './terminals.ts'
import { isCsi, isSgr, urlOf } from './token.ts'

/** Mosh has no SCOSC, SCORC, CNL or CPL. Nor has it an alternate screen, which GNU screen lacks by default too. */
export const inCommonForm = (sequences: string): string =>
  mapSequences(sequences, (token) => {
    const { text, params } = token
    if (text === scoSaveCursor) return saveCursor
    if (text === scoRestoreCursor) return restoreCursor
    if (isCsi(token, 'E')) return `\r\x1b[${params}B`
    if (isCsi(token, 'F')) return `\r\x1b[${params}A`
    return text === alt(true) ? text + clearScreen() : text
  })

/** Text whose underlines have no colour and are straight, for a terminal that would misread the request. */
const withPlainUnderlines = (text: string): string =>
  mapSequences(text, (token) => {
    if (!isSgr(token) || !/58|4:/.test(token.params)) return token.text
    const kept = attributesOf(token.params).filter(({ slot }) => slot !== LINE_SLOT)
    return sgr(kept.map(({ text, n, ends }) => (n === 4 ? (ends ? '24' : '4') : text)).join(';'))
  })

const withoutLinks = (text: string): string =>
  mapSequences(text, (token) => (urlOf(token) === undefined ? token.text : ''))

/** A program's text, less what this terminal would misread. */
export function adaptText(text: string, terminal: Facts | undefined): string {
  const readable = terminal?.printsLinks ? withoutLinks(text) : text
  return terminal?.colons === false ? withPlainUnderlines(readable) : readable
}
