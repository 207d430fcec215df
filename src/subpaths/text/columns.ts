import { sanitize } from '../../core/ansi/neutralize.ts'
import { expected, string } from '../../core/check.ts'
import { withoutSoftHyphens } from '../../core/unicode/breaks.ts'
import { standAlone } from '../../core/unicode/carry.ts'
import { cellsToFill } from '../../core/unicode/cells.ts'
import { pad } from '../../core/unicode/fit.ts'
import { toLines, widest } from '../../core/unicode/width.ts'

interface ColumnsOptions {
  /** The spaces between two blocks. 2 by default. */
  gap?: number | undefined
}

/** Puts blocks of text side by side, each as wide as its widest line. */
export function columns(blocks: readonly string[], options?: ColumnsOptions): string {
  if (!Array.isArray(blocks)) throw expected('columns: blocks', 'an array of strings', blocks)
  const space = ' '.repeat(cellsToFill('columns: gap', options?.gap) ?? 2)
  const lines = blocks.map((block) =>
    standAlone(toLines(withoutSoftHyphens(sanitize(string('columns: blocks', block))))),
  )
  const widths = lines.map(widest)
  const height = lines.reduce((most, block) => Math.max(most, block.length), 0)
  const row = (y: number): string => {
    // Nothing is padded past the last block that has text in this row.
    const last = lines.findLastIndex((block) => block[y])
    return lines
      .slice(0, last + 1)
      .map((block, i) => (i < last ? pad(block[y] ?? '', widths[i]) : block[y]))
      .join(space)
  }
  return Array.from({ length: height }, (_, y) => row(y)).join('\n')
}
