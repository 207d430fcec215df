/** Follows the cursor through raw text, to find the screen that it needs and where it starts to redraw itself. */
import { type Move, moveOf, type Point, restoresCursor } from '../../../core/ansi/moves.ts'
import { tokenize } from '../../../core/ansi/sequences.ts'
import { isCsi, modeSetBy, numbersOf, SYNC, type Token } from '../../../core/ansi/token.ts'
import { CursorTracker } from '../../../core/unicode/cursor-tracker.ts'

/** A move this far only means the edge of the screen. */
const FAR = 900

export interface Survey {
  /** The cells of the widest row. */
  widest: number
  rows: number
  /** Where each redraw starts in the text: at 0, and wherever it goes back over what it has shown. */
  starts: number[]
}

/** The screen has no edges yet, so a move to one of them must not make it larger. */
const withoutFarMoves = (move: Move): Move =>
  Object.fromEntries(Object.entries(move).map(([key, count]) => [key, count < FAR ? count : 0]))

/** Whether a token that has just been followed moves or erases back over the text that ended at `printed`. */
function goesBack(token: Token, cursor: Point, printed: Point): boolean {
  const inSameRow = cursor.y === printed.y
  const erases = isCsi(token, 'J') || isCsi(token, 'K')
  if (erases && numbersOf(token)[0] > 0 && (inSameRow || token.name === 'J')) return true
  if (!erases && !moveOf(token) && !restoresCursor(token)) return false
  return cursor.y < printed.y || (inSameRow && cursor.x < printed.x)
}

export function survey(text: string, cols: number): Survey {
  const cursor = new CursorTracker(cols)
  const starts = [0]
  let [widest, rows, offset] = [0, 1, 0]
  /** Where the last text of this redraw ended. */
  let printed: Point | undefined
  let inSync = false
  /** Where a carriage return went back. That starts a redraw only if no line feed follows. */
  let returned: number | undefined

  function startRedraw(at: number): void {
    if (printed) starts.push(at)
    printed = undefined
  }

  for (const token of tokenize(text)) {
    if (returned !== undefined && token.text !== '\r') {
      if (token.text !== '\n') startRedraw(returned)
      returned = undefined
    }
    const { x, y } = cursor
    const move = token.kind === 'csi' ? moveOf(token) : undefined
    if (move) cursor.move(withoutFarMoves(move))
    else cursor.follow(token)
    const sync = modeSetBy(token, SYNC)
    inSync = sync ?? inSync
    if ((token.kind === 'text' || token.text === '\t') && (cursor.x !== x || cursor.y !== y)) {
      printed = { x: cursor.x, y: cursor.y }
      widest = Math.max(widest, cursor.x)
    } else if (sync || (printed && !inSync && goesBack(token, cursor, printed))) {
      if (token.text === '\r') returned ??= offset
      else startRedraw(offset)
    }
    rows = Math.max(rows, cursor.y + 1)
    offset += token.text.length
  }
  // A last move that shows nothing new is no frame of its own.
  if (!printed && starts.length > 1) starts.pop()
  return { widest, rows, starts }
}
