import { tokenize } from '../ansi/sequences.ts'
import { UNKNOWN } from '../output/column.ts'
import type { Driver } from '../output/driver.ts'
import { CursorTracker } from './cursor-tracker.ts'

/**
 * The cursor's column, or one past the width after a full row. Where the core cannot tell, what has been printed since
 * it last could is followed with the width tables.
 */
export function cursorColumn({ column, sink }: Driver): number {
  const known = column.read(sink.width())
  if (known !== UNKNOWN) return known
  const cursor = new CursorTracker(sink.width(Infinity), Math.max(0, column.start - 1))
  for (const token of tokenize(column.text)) cursor.follow(token)
  return cursor.x + 1
}
