/** Sequences that some terminals lack, in forms that work in all of them. */
import { restoreCursor, saveCursor, scoRestoreCursor, scoSaveCursor } from './cursor.ts'
import { alt, clearScreen } from './screen.ts'

const TO_LINE = /\x1b\[(\d+)([EF])/

/** Mosh has no SCOSC, SCORC, CNL or CPL. Nor has it an alternate screen, which GNU screen lacks by default too. */
export const inCommonForm = (sequence: string): string =>
  sequence
    .replace(scoSaveCursor, saveCursor)
    .replace(scoRestoreCursor, restoreCursor)
    .replace(TO_LINE, (_, rows, final) => `\r\x1b[${rows}${final === 'E' ? 'B' : 'A'}`)
    .replace(alt(true), alt(true) + clearScreen())
