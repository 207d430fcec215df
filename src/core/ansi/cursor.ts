/** Cursor sequences (ECMA-48, and xterm's control sequences). Rows and columns are 1-based. */
import { choose, integer } from '../check.ts'

/** `CSI n final` in one of two directions. Terminals read 0 as 1, so 0 sends nothing. */
export function step(call: string, count: number, forward: string, backward: string): string {
  const n = integer(call, count)
  return n > 0 ? `\x1b[${n}${forward}` : n < 0 ? `\x1b[${-n}${backward}` : ''
}

/** A row or column number. Below 1 becomes 1. */
export const position = (call: string, n: number): number => Math.max(1, integer(call, n))

/** Moves up (CUU, `CSI n A`). A negative count goes the other way, here and in the next five. */
export const up = (rows = 1): string => step('up: rows', rows, 'A', 'B')
/** Moves down (CUD, `CSI n B`). */
export const down = (rows = 1): string => step('down: rows', rows, 'B', 'A')
/** Moves right (CUF, `CSI n C`). */
export const right = (columns = 1): string => step('right: columns', columns, 'C', 'D')
/** Moves left (CUB, `CSI n D`). */
export const left = (columns = 1): string => step('left: columns', columns, 'D', 'C')
/** Moves to the start of a later row (CNL, `CSI n E`). */
export const nextLine = (rows = 1): string => step('nextLine: rows', rows, 'E', 'F')
/** Moves to the start of an earlier row (CPL, `CSI n F`). */
export const prevLine = (rows = 1): string => step('prevLine: rows', rows, 'F', 'E')

/** Moves to a column of this row (CHA, `CSI n G`). */
export const column = (n = 1): string => `\x1b[${position('column: n', n)}G`
/** Moves to a row, keeping the column (VPA, `CSI n d`). */
export const row = (n = 1): string => `\x1b[${position('row: n', n)}d`
/** Moves to a cell (CUP, `CSI row ; col H`). */
export const moveTo = (row: number, col: number): string =>
  `\x1b[${position('moveTo: row', row)};${position('moveTo: col', col)}H`

/** Moves down a row and keeps the column, scrolling at the bottom (IND). A tty would turn a line feed into CR LF. */
export const INDEX = '\x1bD'

/** Remembers the cursor's place, colours and styles (DECSC). A terminal has one slot for each screen. */
export const saveCursor = '\x1b7'
/** Returns to what was remembered (DECRC). */
export const restoreCursor = '\x1b8'
/** Remembers the cursor's place (SCOSC). Mosh, JetBrains' terminal and Apple Terminal ignore it: they know `ESC 7`. */
export const scoSaveCursor = '\x1b[s'
/** Returns to the remembered place (SCORC). The terminals that ignore it know `ESC 8`. */
export const scoRestoreCursor = '\x1b[u'
/** Asks where the cursor is (DSR 6). The terminal answers `CSI row ; col R` on its input. */
export const requestCursorPosition = '\x1b[6n'

/** Shows or hides the cursor (DECTCEM, `CSI ? 25 h` / `l`). */
export const cursor = (visible = true): string => (visible ? '\x1b[?25h' : '\x1b[?25l')

const BLINKING_SHAPES = { default: 0, block: 1, underline: 3, bar: 5 }
/** A shape of the cursor. `default` is the one that the user has set. */
export type CursorShape = keyof typeof BLINKING_SHAPES

/** Sets the cursor's shape (DECSCUSR, `CSI n SP q`). Each steady shape follows its blinking one. */
export function cursorShape(shape: CursorShape, blink = false): string {
  const code = choose('cursorShape: shape', shape, BLINKING_SHAPES)
  return `\x1b[${code === 0 || blink ? code : code + 1} q`
}
