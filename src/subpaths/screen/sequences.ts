/** A program's own strings may hold moves and erasures, from `inkpaper/ansi` for one. They act as their methods do. */
import type { Drawing } from '../../drawing.ts'

const CSI = /^\x1b\[(\d{0,9});?(\d{0,9})([A-Za-z])$/

type Action = (drawing: Drawing, first: number, second: number) => unknown

/** By final byte. A missing number is 0, which a move reads as 1. */
const ACTIONS: Record<string, Action | undefined> = {
  A: (drawing, n) => drawing.up(n || 1),
  B: (drawing, n) => drawing.down(n || 1),
  C: (drawing, n) => drawing.right(n || 1),
  D: (drawing, n) => drawing.left(n || 1),
  E: (drawing, n) => drawing.nextLine(n || 1),
  F: (drawing, n) => drawing.prevLine(n || 1),
  G: (drawing, n) => drawing.column(n),
  H: (drawing, row, col) => drawing.moveTo(row, col),
  // 3 is the scrollback.
  J: (drawing, n) => (n < 3 ? drawing.clearScreen((['down', 'up', 'all'] as const)[n]) : drawing),
  K: (drawing, n) => drawing.clearLine((['end', 'start'] as const)[n] ?? 'all'),
  d: (drawing, n) => drawing.row(n),
  f: (drawing, row, col) => drawing.moveTo(row, col),
  s: (drawing) => drawing.saveCursor(),
  u: (drawing) => drawing.restoreCursor(),
}

/** Any other sequence means nothing to cells, and is dropped. */
export function obey(drawing: Drawing, sequence: string): void {
  if (sequence === '\x1b7') drawing.saveCursor()
  if (sequence === '\x1b8') drawing.restoreCursor()
  const match = CSI.exec(sequence)
  if (match) ACTIONS[match[3]]?.(drawing, Number(match[1]), Number(match[2]))
}
