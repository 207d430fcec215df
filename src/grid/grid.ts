/** Printing cells of any glyph as text. */
import { resetText, sgr } from '../ansi/style.ts'
import { type ColorLevel, colorParams, DEFAULT, INK, PAPER } from '../color/code.ts'
import { reduce } from '../color/reduce.ts'

/** For each cell in reading order: its code point, its ink and its paper. */
export interface Grid {
  readonly cells: Int32Array
  readonly columns: number
}

/** Cells `from` up to `to`, starting and ending with the default pen. No colour is sent while it is in force. */
export function printCells({ cells }: Grid, from: number, to: number, level: ColorLevel): string {
  let text = ''
  let ink = DEFAULT
  let paper = DEFAULT
  for (let at = 3 * from; at < 3 * to; at += 3) {
    const nextInk = cells[at] === 0x20 ? ink : reduce(cells[at + 1], level)
    const nextPaper = reduce(cells[at + 2], level)
    const params = [nextInk !== ink && colorParams(INK, nextInk), nextPaper !== paper && colorParams(PAPER, nextPaper)]
    text += sgr(params.filter(Boolean).join(';')) + String.fromCodePoint(cells[at])
    ink = nextInk
    paper = nextPaper
  }
  return ink === DEFAULT && paper === DEFAULT ? text : text + resetText
}

/** Each row, cut to `limit` columns. */
export function printRows(grid: Grid, level: ColorLevel, limit = Infinity): string[] {
  const { cells, columns } = grid
  return Array.from({ length: cells.length / 3 / columns }, (_, y) =>
    printCells(grid, y * columns, y * columns + Math.min(columns, limit), level),
  )
}

/** The runs of cells in which row `y` of two grids differs, as first column and end. */
export function* changedRuns(
  before: Grid,
  after: Grid,
  y: number,
  limit: number,
): Generator<[from: number, to: number]> {
  const differs = (x: number): boolean => {
    const at = 3 * (y * after.columns + x)
    return (
      before.cells[at] !== after.cells[at] ||
      before.cells[at + 1] !== after.cells[at + 1] ||
      before.cells[at + 2] !== after.cells[at + 2]
    )
  }
  const end = Math.min(after.columns, limit)
  for (let x = 0; x < end; x++) {
    const from = x
    while (x < end && differs(x)) x++
    if (x > from) yield [from, x]
  }
}
