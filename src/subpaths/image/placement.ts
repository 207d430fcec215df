/**
 * Putting a picture in a pixel protocol at the cursor. Terminals differ in where one leaves the cursor: on its last
 * row, below it, or either by its width. So wherever its rows are known, the cursor is held still and we move it.
 */
import { INDEX, restoreCursor, saveCursor, up } from '../../core/ansi/cursor.ts'
import type { Driver } from '../../core/output/driver.ts'
import type { Still } from './still.ts'
import type { Protocol } from './target.ts'

/** A sequence that leaves the cursor where it was. Kitty's asks for that itself; the others get DECSC and DECRC. */
export const inPlace = (protocol: Protocol, sequence: string): string =>
  protocol === 'kitty' ? sequence : saveCursor + sequence + restoreCursor

/**
 * Goes on the last row of a kitty picture, which covers it. On a resize kitty pulls the cursor up over rows that hold
 * no text, and a picture does not count as text.
 */
const TRAILING_SPACE = ' '

/** A still, and the way to the start of the row below it. */
export function placeStill(
  { sink, modes, newline, holdsSavedCursor }: Driver,
  { protocol, sequence, rows, rowsAreKnown }: Still,
): string {
  const ending = (protocol === 'kitty' ? TRAILING_SPACE : '') + newline
  if (!rowsAreKnown) return sequence + ending
  // The rows are made first, since a saved place does not follow the screen as it scrolls.
  const fits = rows < sink.height() && !modes.hasRegion
  const makeRows = fits ? INDEX.repeat(rows) + up(rows) : ''
  if (protocol !== 'kitty' && (!fits || holdsSavedCursor)) return sequence + ending
  return makeRows + inPlace(protocol, sequence) + INDEX.repeat(rows - 1) + ending
}
