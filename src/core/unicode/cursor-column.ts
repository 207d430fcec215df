import { UNKNOWN } from '../output/column.ts'
import type { Driver } from '../output/driver.ts'
import { lineWidth } from './width.ts'

/**
 * The cursor's column, or one past the width after a full row. Where the core cannot tell, the line so far is measured.
 */
export function cursorColumn({ column, sink }: Driver): number {
  const known = column.read(sink.width())
  if (known !== UNKNOWN) return known
  const cells = lineWidth(column.text.split(/[\r\n]/).at(-1) as string)
  return cells > 0 ? ((cells - 1) % sink.width(Infinity)) + 2 : 1
}
