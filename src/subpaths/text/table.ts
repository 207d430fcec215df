import { type Paint, painter } from '../../core/ansi/painter.ts'
import { oneOf } from '../../core/check.ts'
import type { ColorInput } from '../../core/color/color.ts'
import { cellCount } from '../../core/unicode/cells.ts'
import { pad, truncate } from '../../core/unicode/fit.ts'
import { wrapLines } from '../../core/unicode/wrap.ts'
import { BORDERS, type Border, edge } from './border.ts'
import { forMarkdown, type TableCell } from './table-cells.ts'
import { type Column, type ColumnOptions, toColumns } from './table-columns.ts'
import { readRows } from './table-rows.ts'
import { fitColumns, wantedWidth } from './table-widths.ts'

/** The titles, size and look of a `table`. */
export interface TableOptions extends ColumnOptions {
  /**
   * The columns' titles, or `true` if the first row holds them. Objects have their keys as titles unless this is
   * `false`, and a list of their keys chooses the columns and their order.
   */
  header?: readonly unknown[] | boolean | undefined
  /** A last row, beneath a rule. */
  footer?: readonly unknown[] | object | undefined
  /** The most that the outer width may be. The widest columns wrap first, and nothing is cut. Markdown never wraps. */
  width?: number | undefined
  /** A box's border, `none` or `markdown`. `single` by default. */
  border?: Border | 'none' | 'markdown' | undefined
  /** The colour of the border. */
  color?: ColorInput | undefined
  /** Draws a line between rows. The borders `none` and `markdown` have no such line. */
  rules?: boolean | undefined
}

/** Between the columns of a table without a border. */
const GAP = '  '
/** A space on either side of a cell. */
const PADDING = 2
/** Room for `:-:`. */
const NARROWEST_MARKDOWN = 3

/**
 * Lays out arrays or objects as rows. `null`, `undefined` and missing values are blank. A cell may have several lines,
 * and only colours, styles and links in it act.
 *
 * @example
 * ```ts
 * import { Terminal } from 'inkpaper'
 * import { table } from 'inkpaper/text'
 *
 * const rows = [['index.js', 1204], ['style.css', 87]]
 * Terminal.out.println(table(rows, { header: ['File', 'Bytes'], width: Terminal.out.width }))
 * ```
 */
export function table(rows: readonly (readonly unknown[] | object)[], options?: TableOptions): string {
  const { header, footer, width = Infinity, border = 'single', color, rules = false } = options ?? {}
  oneOf('table: border', border, [...Object.keys(BORDERS), 'none', 'markdown'])
  oneOf('table: rules', rules, [true, false])
  const limit = cellCount('table: width', width)
  const paint = painter('table: color', color)
  const read = readRows(rows, header, footer)
  // Markdown has no table without a header, so it gets a blank one.
  const titles = read.titles ?? (border === 'markdown' ? [] : undefined)
  const columns = toColumns({ ...read, titles }, options ?? {})
  if (columns.length === 0) return ''
  if (border === 'markdown') return markdown(columns, paint).join('\n')
  if (border === 'none') return borderless(columns, limit).join('\n')
  const footerAt = read.footer && columns[0].cells.length - 1
  const hasRuleAbove = (y: number): boolean => y > 0 && (rules || y === footerAt || (y === 1 && titles !== undefined))
  return bordered(columns, limit, hasRuleAbove, border, paint).join('\n')
}

/** A cell's lines, cut or wrapped to a width. */
const linesIn = (cell: TableCell, cols: number, { truncate: position }: Column): string[] =>
  position ? cell.lines.map((line) => truncate(line, cols, { position })) : wrapLines(cell.text, cols)

/** Each row as its lines, and each line as one padded piece for each column. */
function layOut(columns: readonly Column[], widths: readonly number[]): string[][][] {
  return columns[0].cells.map((_, y) => {
    const wrapped = columns.map((column, x) => linesIn(column.cells[y], widths[x], column))
    const height = wrapped.reduce((most, lines) => Math.max(most, lines.length), 0)
    return Array.from({ length: height }, (_, line) =>
      columns.map(({ cells, align = cells[y].isNumber ? 'right' : 'left' }, x) =>
        pad(wrapped[x][line] ?? '', widths[x], align),
      ),
    )
  })
}

const betweenSides = (pieces: readonly string[], side: string): string => `${side} ${pieces.join(` ${side} `)} ${side}`

function bordered(
  columns: Column[],
  limit: number,
  hasRuleAbove: (y: number) => boolean,
  border: Border,
  paint: Paint,
): string[] {
  const { top, middle, bottom, across, side } = BORDERS[border]
  const sides = columns.length + 1
  const widths = fitColumns(columns, limit - sides - columns.length * PADDING)
  const spans = widths.map((cells) => cells + PADDING)
  const ruled = (joints: string): string => paint(edge(joints, across, spans))
  const rows = layOut(columns, widths).map((lines) => lines.map((pieces) => betweenSides(pieces, paint(side))))
  for (const [y, lines] of rows.entries()) if (hasRuleAbove(y)) lines.unshift(ruled(middle))
  return [ruled(top), ...rows.flat(), ruled(bottom)]
}

function borderless(columns: Column[], limit: number): string[] {
  const widths = fitColumns(columns, limit - (columns.length - 1) * GAP.length)
  return layOut(columns, widths).flatMap((lines) => lines.map((pieces) => pieces.join(GAP).trimEnd()))
}

/** A row of Markdown is one line, so a column's width is only the least that it takes, unless it may be cut. */
function markdownColumn(column: Column): Column {
  const cols = wantedWidth(column)
  const cells = column.cells.map((cell) =>
    forMarkdown(column.truncate ? { ...cell, lines: linesIn(cell, cols, column) } : cell),
  )
  return { ...column, cells, width: undefined, maxWidth: Infinity, truncate: undefined }
}

function markdown(plain: Column[], paint: Paint): string[] {
  const columns = plain.map(markdownColumn)
  const widths = columns.map((column, x) => Math.max(wantedWidth(column), plain[x].width ?? 0, NARROWEST_MARKDOWN))
  const dashes = columns.map(({ align = 'left' }, x) => {
    const [start, end] = { left: '--', center: '::', right: '-:' }[align]
    return start.padEnd(widths[x] - 1, '-') + end
  })
  const [head, ...body] = layOut(columns, widths).map(([pieces]) => betweenSides(pieces, paint('|')))
  return [head, paint(betweenSides(dashes, '|')), ...body]
}
