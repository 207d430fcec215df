/** Sequences that some terminals lack, in forms that work in all of them. */
import { attributesOf, LINE_SLOT } from './attributes.ts'
import { restoreCursor, saveCursor, scoRestoreCursor, scoSaveCursor } from './cursor.ts'
import { alt, clearScreen } from './screen.ts'
import { sgr } from './style.ts'

const TO_LINE = /\x1b\[(\d+)([EF])/

/** Mosh has no SCOSC, SCORC, CNL or CPL. Nor has it an alternate screen, which GNU screen lacks by default too. */
export const inCommonForm = (sequence: string): string =>
  sequence
    .replace(scoSaveCursor, saveCursor)
    .replace(scoRestoreCursor, restoreCursor)
    .replace(TO_LINE, (_, rows, final) => `\r\x1b[${rows}${final === 'E' ? 'B' : 'A'}`)
    .replace(alt(true), alt(true) + clearScreen())

/** An SGR sequence that may colour or shape an underline. */
const MAY_BE_FANCY = /\x1b\[(?=[\d;:]*(?:58|4:))([\d;:]*)m/g

/** Text whose underlines have no colour and are straight, for a terminal that would misread the request. */
export const withPlainUnderlines = (text: string): string =>
  text.replace(MAY_BE_FANCY, (_, params: string) => {
    const kept = attributesOf(params).filter(({ slot }) => slot !== LINE_SLOT)
    return sgr(kept.map(({ text, n, ends }) => (n === 4 ? (ends ? '24' : '4') : text || '0')).join(';'))
  })
