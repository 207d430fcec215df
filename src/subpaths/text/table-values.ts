/** Any value, as the text of a table's cell. */
import { describe, printable } from '../../core/check.ts'

const CIRCULAR = '[Circular]'

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null
const isList = (value: unknown): value is Iterable<unknown> => Array.isArray(value) || value instanceof Set
const hasOwnText = (value: object): boolean =>
  typeof value.toString === 'function' && value.toString !== Object.prototype.toString
const isLeftOutOfJson = (value: unknown): boolean => ['undefined', 'function', 'symbol'].includes(typeof value)

/** JSON, but for what JSON would hide or refuse: a set, a map, an error, `NaN`, a bigint, or an object inside itself. */
function jsonOf(root: object): string {
  /** The objects that are being written, and those that led back to one. A graph has too many paths to follow them all. */
  const circular = new Set<object>()
  let marks = 0

  const list = (items: Iterable<unknown>): string => `[${Array.from(items, write).join(',')}]`
  const record = (entries: [unknown, unknown][]): string =>
    `{${entries.map(([key, item]) => `${write(isObject(key) ? key : String(key))}:${write(item)}`).join(',')}}`

  function contentOf(value: object): string {
    if (isList(value) || (ArrayBuffer.isView(value) && Symbol.iterator in value)) return list(value as unknown[])
    if (value instanceof Map) return record([...value])
    const fields = Object.entries(value).filter(([, item]) => !isLeftOutOfJson(item))
    const isText = value instanceof Error || (fields.length === 0 && hasOwnText(value))
    return isText ? JSON.stringify(String(value)) : record(fields)
  }

  function write(given: unknown): string {
    const value = isObject(given) && 'toJSON' in given && typeof given.toJSON === 'function' ? given.toJSON() : given
    if (typeof value === 'number') return String(value)
    if (!isObject(value)) return JSON.stringify(typeof value === 'bigint' ? String(value) : value) ?? 'null'
    if (circular.has(given as object)) {
      marks++
      return CIRCULAR
    }
    const marksBefore = marks
    circular.add(given as object)
    const text = contentOf(value)
    if (marks === marksBefore) circular.delete(given as object)
    return text
  }

  try {
    return write(root)
  } catch (cause) {
    const reason = printable(String((cause as Error).message))
    throw new TypeError(`table: ${describe(root)} cannot be shown as text: ${reason}`, { cause })
  }
}

export function textOf(value: unknown): string {
  if (value === null || value === undefined) return ''
  if (!isObject(value)) return String(value)
  if (value instanceof Date) return value.toJSON() ?? String(value)
  // A list in a list keeps its brackets.
  if (isList(value)) return Array.from(value, (item) => (isList(item) ? jsonOf(item) : textOf(item))).join(', ')
  return hasOwnText(value) ? String(value) : jsonOf(value)
}
