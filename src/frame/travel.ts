/** The cheapest way from one row of a surface to another. */

/** Moves down a row and keeps the column, scrolling at the bottom (IND). A tty would turn a line feed into CR LF. */
export const INDEX = '\x1bD'

/** CUF or CUB, whose count is left out when it is 1. */
const sideways = (count: number): string =>
  count === 0 ? '' : `\x1b[${Math.abs(count) > 1 ? Math.abs(count) : ''}${count > 0 ? 'C' : 'D'}`

/**
 * The shortest move to a cell that lies `down` rows below the cursor. Pass 0 for `down` where a line feed might scroll
 * or the cursor's row is unknown, and 0 for `fromCol` where its column is.
 */
export function travel(row: number, col: number, down: number, fromCol: number): string {
  let best = col > 1 ? `\x1b[${row};${col}H` : `\x1b[${row}H`
  if (down < 1 || down > 3) return best
  const byLine = `\r${'\n'.repeat(down)}${sideways(col - 1)}`
  if (byLine.length < best.length) best = byLine
  const byIndex = fromCol ? INDEX.repeat(down) + sideways(col - fromCol) : best
  return byIndex.length < best.length ? byIndex : best
}
