/** A table's columns: the options of each, and its cells. */
import { callable, expected, oneOf } from '../../core/check.ts'
import { cellCount, cellsToFill } from '../../core/unicode/cells.ts'
import { ALIGNS, type Align, type TruncateOptions } from '../../core/unicode/fit.ts'
import { strip } from '../../core/unicode/width.ts'
import { alignDecimals, areNumbers, type TableCell, toCell } from './table-cells.ts'
import type { Rows } from './table-rows.ts'

/** Where a column's cells stand. `decimal` lines up the points of its numbers. */
export type ColumnAlign = Align | 'decimal'

/** The size and look of one column of a `table`. */
export interface TableColumn {
  /** The cells that its text takes, without the space on either side. By default it fits its content. */
  width?: number | undefined
  /** The most cells that its text takes. */
  maxWidth?: number | undefined
  /** Cuts a line that is too long, in place of wrapping it. `true` is `end`. */
  truncate?: boolean | TruncateOptions['position'] | undefined
  /** By default the table's `align`. */
  align?: ColumnAlign | undefined
  /** What to show for a value, given it and its row. It is not called for a title or a blank. */
  // biome-ignore lint/suspicious/noExplicitAny: the caller knows the types of its own values, and need not repeat them
  format?: ((value: any, row: any) => unknown) | undefined
}

export interface ColumnOptions {
  /** One for all columns, or one for each. Where there is none, numbers go right and the rest left. */
  align?: ColumnAlign | readonly (ColumnAlign | undefined)[] | undefined
  /** Options for each column: an array by position, or an object by key or title. */
  columns?: readonly (TableColumn | undefined)[] | Readonly<Record<string, TableColumn | undefined>> | undefined
}

export interface Column {
  /** From the top, with the title and the footer. */
  readonly cells: readonly TableCell[]
  /** Undefined leaves it to each cell. */
  readonly align: Align | undefined
  readonly width: number | undefined
  readonly maxWidth: number
  readonly truncate: TruncateOptions['position']
}

const COLUMN_ALIGNS: readonly ColumnAlign[] = [...ALIGNS, 'decimal']

/** The options of a column, and how an error names them. A name that no column has is no error: the data may lack it. */
function optionsAt(x: number, { keys, titles }: Rows, columns: ColumnOptions['columns'] = []): [TableColumn, string] {
  if (typeof columns !== 'object' || columns === null)
    throw expected('table: columns', 'an array, or an object by key', columns)
  const names = (Array.isArray(columns) ? [x] : [keys[x], titles?.[x], x]).filter((name) => name !== undefined)
  const name = names.map((each) => strip(toCell(each).text)).find((each) => Object.hasOwn(columns, each))
  const options = name === undefined ? {} : ((columns as Record<string, unknown>)[name] ?? {})
  const call = `table: columns: ${name}`
  if (typeof options !== 'object') throw expected(call, '{ width, maxWidth, truncate, align, format }', options)
  return [options, call]
}

/** A number is still one when it has been formatted. */
function formatted(value: unknown, row: unknown, format: TableColumn['format']): TableCell {
  if (!format || value === null || value === undefined) return toCell(value)
  const cell = toCell(format(value, row))
  return typeof value === 'number' || typeof value === 'bigint' ? { ...cell, isNumber: true } : cell
}

function toColumn(x: number, rows: Rows, { align: aligns, columns }: ColumnOptions): Column {
  const [{ width, maxWidth = Infinity, truncate = false, align: own, format }, call] = optionsAt(x, rows, columns)
  if (format !== undefined) callable(`${call}: format`, format)
  oneOf(`${call}: truncate`, truncate, [true, false, 'start', 'middle', 'end'])
  const asked = own ?? (Array.isArray(aligns) ? aligns[x] : aligns)
  const align = asked === undefined ? asked : oneOf(`${own ? call : 'table'}: align`, asked, COLUMN_ALIGNS)

  const body = rows.body.map(({ values, given }) => formatted(values[x], given, format))
  const footer = rows.footer ? [rows.footer] : []
  // A label such as "Total" may stand beneath values of another type, which are all that `format` expects.
  const isLabel = (value: unknown): boolean =>
    typeof value === 'string' && !rows.body.some(({ values }) => typeof values[x] === 'string')
  const cells = body.concat(
    footer.map(({ values, given }) => formatted(values[x], given, isLabel(values[x]) ? undefined : format)),
  )
  return {
    cells: (rows.titles ? [toCell(rows.titles[x])] : []).concat(align === 'decimal' ? alignDecimals(cells) : cells),
    align: align === 'decimal' || (align === undefined && areNumbers(body)) ? 'right' : align,
    width: cellsToFill(`${call}: width`, width, 1),
    maxWidth: cellCount(`${call}: maxWidth`, maxWidth, 1),
    truncate: truncate === true ? 'end' : truncate || undefined,
  }
}

export function toColumns(rows: Rows, options: ColumnOptions): Column[] {
  const edges = Math.max(rows.titles?.length ?? 0, rows.footer?.values.length ?? 0)
  const count = rows.body.reduce((most, { values }) => Math.max(most, values.length), edges)
  return Array.from({ length: count }, (_, x) => toColumn(x, rows, options))
}
