/** A table's input, as rows of values. */
import { expected } from '../../core/check.ts'

interface Row {
  /** As the caller gave it. */
  readonly given: unknown
  /** One for each column. */
  readonly values: readonly unknown[]
}

export interface Rows {
  /** The key of each column, if the rows are objects. */
  readonly keys: readonly unknown[]
  readonly titles: readonly unknown[] | undefined
  readonly body: readonly Row[]
  readonly footer: Row | undefined
}

const isRecord = (row: unknown): row is object => typeof row === 'object' && row !== null && !Array.isArray(row)

/**
 * Whether a header names the keys to show, rather than giving the columns new titles. One key is enough to tell, since
 * another may happen to be missing from every row. But new titles, one for each column, may leave some as they were.
 */
function choosesColumns(header: readonly unknown[], keys: readonly unknown[]): boolean {
  const known = new Set(keys)
  return header.some((title, x) => known.has(title) && (title !== keys[x] || header.length !== keys.length))
}

const toMap = (row: object): Map<unknown, unknown> => (row instanceof Map ? row : new Map(Object.entries(row)))

function toRow(given: object, keys: readonly unknown[]): Row {
  if (Array.isArray(given)) return { given, values: given }
  const record = toMap(given)
  return { given, values: keys.map((key) => record.get(key)) }
}

type Header = readonly unknown[] | boolean

function fromObjects(objects: readonly object[], header: Header, footer: object | undefined): Rows {
  const records = isRecord(footer) ? [...objects, footer] : objects
  const found = [...new Set(records.flatMap((row) => (row instanceof Map ? [...row.keys()] : Object.keys(row))))]
  const titles = typeof header === 'boolean' ? found : header
  const keys = choosesColumns(titles, found) ? titles : found
  const body = objects.map((row) => toRow(row, keys))
  return { keys, titles: header ? titles : undefined, body, footer: footer && toRow(footer, keys) }
}

function fromArrays(arrays: readonly (readonly unknown[])[], header: Header, footer: object | undefined): Rows {
  if (isRecord(footer)) throw expected('table: footer', 'an array, as the rows are', footer)
  const titles = header === true ? arrays[0] : header || undefined
  const body = arrays.slice(header === true ? 1 : 0).map((row) => toRow(row, []))
  return { keys: [], titles, body, footer: footer && toRow(footer, []) }
}

/** The first row decides whether all are arrays or objects. */
export function readRows(rows: unknown, header: unknown, footer: unknown): Rows {
  if (!Array.isArray(rows)) throw expected('table', 'an array of rows', rows)
  if (header !== undefined && typeof header !== 'boolean' && !Array.isArray(header))
    throw expected('table: header', 'an array of titles, or true', header)
  if (footer !== undefined && (typeof footer !== 'object' || footer === null))
    throw expected('table: footer', 'a row', footer)
  const areObjects = isRecord(rows[0] ?? footer)
  for (const [i, row] of rows.entries()) {
    if (!(areObjects ? isRecord(row) : Array.isArray(row)))
      throw expected('table', `rows[${i}] to be ${areObjects ? 'an object' : 'an array of values'}`, row)
  }
  return areObjects ? fromObjects(rows, header ?? true, footer) : fromArrays(rows, header ?? false, footer)
}
