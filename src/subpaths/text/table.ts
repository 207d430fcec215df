import { type Paint, painter } from '../../core/ansi/painter.ts'
import { oneOf } from '../../core/check.ts'
import type { ColorInput } from '../../core/color/color.ts'
import { cellCount } from '../../core/unicode/cells.ts'
import { ALIGNS, type Align, pad } from '../../core/unicode/fit.ts'
import { narrow, sum } from '../../core/unicode/share.ts'
import { widest, widestGrapheme } from '../../core/unicode/width.ts'
import { wrapLines } from '../../core/unicode/wrap.ts'
import { BORDERS, type Border, edge } from './border.ts'
import { areNumbers, forMarkdown, type TableCell, toCell } from './table-cells.ts'
import { readRows } from './table-rows.ts'

/** The titles, size and look of a `table`. */
export interface TableOptions {
  /**
   * The columns' titles, or `true` if the first row holds them. Objects have their keys as titles unless this is
   * `false`, and a list of their keys chooses the columns and their order.
   */
  header?: readonly unknown[] | boolean | undefined
  /** One for all columns, or one for each. Where there is none, numbers go right and the rest left. */
  align?: Align | readonly (Align | undefined)[] | undefined
  /** The most that the outer width may be. The widest columns wrap first, and nothing is cut. Markdown never wraps. */
  width?: number | undefined
  /** A box's border, `none` or `markdown`. `single` by default. */
  border?: Border | 'none' | 'markdown' | undefined
  /** The colour of the border. */
  color?: ColorInput | undefined
  /** Draws a line between rows. The borders `none` and `markdown` have no such line. */
  rules?: boolean | undefined
}

interface Column {
  /** From the top, the title included. */
  readonly cells: readonly TableCell[]
  /** Undefined leaves it to each cell. */
  readonly align: Align | undefined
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
  const { header, align, width = Infinity, border = 'single', color, rules = false } = options ?? {}
  oneOf('table: border', border, [...Object.keys(BORDERS), 'none', 'markdown'])
  oneOf('table: rules', rules, [true, false])
  const limit = cellCount('table: width', width)
  const paint = painter('table: color', color)
  const { values, hasHeader } = readRows(rows, header)
  // Markdown has no table without a header, so it gets a blank one.
  const addsHeader = border === 'markdown' && !hasHeader
  const columns = toColumns(addsHeader ? [[], ...values] : values, hasHeader || addsHeader, align)
  if (columns.length === 0) return ''
  if (border === 'markdown') return markdown(columns, paint).join('\n')
  if (border === 'none') return borderless(columns, limit).join('\n')
  return bordered(columns, limit, rules ? Infinity : Number(hasHeader), border, paint).join('\n')
}

function toColumns(rows: readonly (readonly unknown[])[], hasHeader: boolean, align: TableOptions['align']): Column[] {
  const count = rows.reduce((most, row) => Math.max(most, row.length), 0)
  return Array.from({ length: count }, (_, x) => {
    const cells = rows.map((row) => toCell(row[x]))
    const asked = Array.isArray(align) ? align[x] : align
    if (asked !== undefined) return { cells, align: oneOf('table: align', asked, ALIGNS) }
    return { cells, align: areNumbers(hasHeader ? cells.slice(1) : cells) ? 'right' : undefined }
  })
}

const linesOf = (cells: readonly TableCell[]): string[] => cells.flatMap(({ lines }) => lines)

/** A number broken over two lines reads as two numbers, so those are broken last. No character is ever cut. */
function fitColumns(columns: readonly Column[], room: number): number[] {
  const natural = columns.map(({ cells }) => widest(linesOf(cells)))
  if (sum(natural) <= room) return natural
  const least = columns.map(({ cells }) => widestGrapheme(linesOf(cells)))
  const withWholeNumbers = columns.map(({ cells }, x) =>
    Math.max(least[x], widest(linesOf(cells.filter((cell) => areNumbers([cell]))))),
  )
  return narrow(narrow(natural, withWholeNumbers, room), least, room)
}

/** Each row as its lines, and each line as one padded piece for each column. */
function layOut(columns: readonly Column[], widths: readonly number[]): string[][][] {
  return columns[0].cells.map((_, y) => {
    const wrapped = columns.map(({ cells }, x) => wrapLines(cells[y].text, widths[x]))
    const height = wrapped.reduce((most, lines) => Math.max(most, lines.length), 0)
    return Array.from({ length: height }, (_, line) =>
      columns.map(({ cells, align = cells[y].isNumber ? 'right' : 'left' }, x) =>
        pad(wrapped[x][line] ?? '', widths[x], align),
      ),
    )
  })
}

const betweenSides = (pieces: readonly string[], side: string): string => `${side} ${pieces.join(` ${side} `)} ${side}`

/** `ruledRows` is how many rows, from the top, have a line below them. */
function bordered(columns: Column[], limit: number, ruledRows: number, border: Border, paint: Paint): string[] {
  const { top, middle, bottom, across, side } = BORDERS[border]
  const sides = columns.length + 1
  const widths = fitColumns(columns, limit - sides - columns.length * PADDING)
  const spans = widths.map((cells) => cells + PADDING)
  const ruled = (joints: string): string => paint(edge(joints, across, spans))
  const rows = layOut(columns, widths).map((lines) => lines.map((pieces) => betweenSides(pieces, paint(side))))
  for (const lines of rows.slice(0, -1).slice(0, ruledRows)) lines.push(ruled(middle))
  return [ruled(top), ...rows.flat(), ruled(bottom)]
}

function borderless(columns: Column[], limit: number): string[] {
  const widths = fitColumns(columns, limit - (columns.length - 1) * GAP.length)
  return layOut(columns, widths).flatMap((lines) => lines.map((pieces) => pieces.join(GAP).trimEnd()))
}

function markdown(plain: Column[], paint: Paint): string[] {
  const columns = plain.map((column) => ({ ...column, cells: column.cells.map(forMarkdown) }))
  const widths = fitColumns(columns, Infinity).map((cells) => Math.max(cells, NARROWEST_MARKDOWN))
  const dashes = columns.map(({ align = 'left' }, x) => {
    const [start, end] = { left: '--', center: '::', right: '-:' }[align]
    return start.padEnd(widths[x] - 1, '-') + end
  })
  const [head, ...body] = layOut(columns, widths).map(([pieces]) => betweenSides(pieces, paint('|')))
  return [head, paint(betweenSides(dashes, '|')), ...body]
}
