/** A table's input, as rows of values. */
import { expected } from '../../core/check.ts'

interface Rows {
  /** From the top, the titles included. */
  values: readonly (readonly unknown[])[]
  hasHeader: boolean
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

function fromObjects(objects: readonly object[], header: readonly unknown[] | boolean): Rows {
  const records = objects.map((row): Map<unknown, unknown> => (row instanceof Map ? row : new Map(Object.entries(row))))
  const found = [...new Set(records.flatMap((record) => [...record.keys()]))]
  const titles = typeof header === 'boolean' ? found : header
  const keys = choosesColumns(titles, found) ? titles : found
  const values = records.map((record) => keys.map((key) => record.get(key)))
  return header === false ? { values, hasHeader: false } : { values: [titles, ...values], hasHeader: true }
}

/** The first row decides whether all are arrays or objects. */
export function readRows(rows: unknown, header: unknown): Rows {
  if (!Array.isArray(rows)) throw expected('table', 'an array of rows', rows)
  if (header !== undefined && typeof header !== 'boolean' && !Array.isArray(header))
    throw expected('table: header', 'an array of titles, or true', header)
  const areObjects = isRecord(rows[0])
  for (const [i, row] of rows.entries()) {
    if (!(areObjects ? isRecord(row) : Array.isArray(row)))
      throw expected('table', `rows[${i}] to be ${areObjects ? 'an object' : 'an array of values'}`, row)
  }
  if (areObjects) return fromObjects(rows, header ?? true)
  return { values: Array.isArray(header) ? [header, ...rows] : rows, hasHeader: Boolean(header) }
}
