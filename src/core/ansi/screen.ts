/** Erasing, scrolling and screen modes (ECMA-48, and xterm's control sequences). */
import { choose } from '../check.ts'
import { position, step } from './cursor.ts'

const LINE_PARTS = { end: '\x1b[K', start: '\x1b[1K', all: '\x1b[2K' }
const SCREEN_PARTS = { down: '\x1b[J', up: '\x1b[1J', all: '\x1b[2J' }
/** From the cursor to the `end` of its row, from the `start` to the cursor, or `all` of the row. */
export type LinePart = keyof typeof LINE_PARTS
/** From the cursor `down`, from the cursor `up`, or `all` of the screen. */
export type ScreenPart = keyof typeof SCREEN_PARTS

/** Erases part of the cursor's row (EL, `CSI n K`). */
export const clearLine = (part: LinePart = 'end'): string => choose('clearLine: part', part, LINE_PARTS)
/** Erases part of the screen (ED, `CSI n J`). The cursor stays. */
export const clearScreen = (part: ScreenPart = 'all'): string => choose('clearScreen: part', part, SCREEN_PARTS)
/** Erases cells from the cursor on (ECH, `CSI n X`). The cursor stays. */
export const eraseCells = (count: number): string => `\x1b[${count}X`
/** Deletes rows from the cursor's on (DL, `CSI n M`). Those below move up. */
export const deleteLines = (count: number): string => `\x1b[${count}M`
/** Inserts blank rows at the cursor's (IL, `CSI n L`). Those below move down, and off the screen. */
export const insertLines = (count: number): string => `\x1b[${count}L`
/** Erases the screen and moves to its first cell. */
export const cls = '\x1b[2J\x1b[H'

/** Switches to the alternate screen, or back to the main one and its cursor (`CSI ? 1049 h` / `l`). */
export const alt = (on = true): string => (on ? '\x1b[?1049h' : '\x1b[?1049l')
/** Whether text continues on the next row at the right margin (DECAWM, `CSI ? 7 h` / `l`). */
export const autoWrap = (on = true): string => (on ? '\x1b[?7h' : '\x1b[?7l')

/**
 * Confines scrolling to some rows, or frees it (DECSTBM, `CSI top ; bottom r`). Either way the cursor goes home. A
 * missing `bottom` is the last row.
 */
export function scrollRegion(): string
export function scrollRegion(top: number, bottom?: number | undefined): string
export function scrollRegion(top?: number, bottom?: number): string {
  if (top === undefined && bottom === undefined) return '\x1b[r'
  const first = position('scrollRegion: top', top as number)
  if (bottom === undefined) return `\x1b[${first}r`
  const last = position('scrollRegion: bottom', bottom)
  if (first > last) throw new RangeError(`scrollRegion: top ${top} is below bottom ${bottom}`)
  return `\x1b[${first};${last}r`
}

/** Moves the content up (SU, `CSI n S`). */
export const scrollUp = (rows = 1): string => step('scrollUp: rows', rows, 'S', 'T')
/** Moves the content down (SD, `CSI n T`). */
export const scrollDown = (rows = 1): string => step('scrollDown: rows', rows, 'T', 'S')

/** Holds back drawing until `endSync` (mode 2026). A terminal without the mode ignores both. */
export const beginSync = '\x1b[?2026h'
/** Shows at once all that was sent since `beginSync`. */
export const endSync = '\x1b[?2026l'

/** Returns the terminal to its first state (RIS). Most also drop their scrollback. */
export const fullReset = '\x1bc'
