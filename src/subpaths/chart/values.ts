/** Reading what a chart is given. Inside, every gap is NaN. */
import { callable, expected } from '../../core/check.ts'
import type { ColorInput } from '../../core/color/color.ts'
import { toCode } from '../../core/color/resolve.ts'
import { asLabel } from '../../core/unicode/label.ts'

/** A number to draw. `NaN`, `null` and `undefined` are gaps. */
export type ChartValue = number | bigint | null | undefined

/** In cells. It leaves room for a box or a label in a window of 80. */
export const DEFAULT_WIDTH = 60

export const isList = (value: unknown): value is Iterable<unknown> =>
  typeof value === 'object' && value !== null && Symbol.iterator in value

export function toList(call: string, list: unknown, what: string): readonly unknown[] {
  if (!isList(list)) throw expected(call, what, list)
  return Array.isArray(list) ? list : Array.from(list)
}

export function toNumber(call: string, value: unknown): number {
  if (typeof value === 'number') return value
  if (typeof value === 'bigint') return Number(value)
  if (value === null || value === undefined) return Number.NaN
  throw expected(call, 'a number, or null for a gap', value)
}

export function toNumbers(call: string, values: unknown): Float64Array {
  const list = toList(call, values, 'an array of numbers')
  return new Float64Array(list.length).map((_, i) => toNumber(call, list[i]))
}

export function toColors(call: string, colors: readonly ColorInput[]): readonly ColorInput[] {
  if (!Array.isArray(colors) || colors.length === 0) throw expected(call, 'an array of at least one colour', colors)
  for (const color of colors) toCode(call, color)
  return colors
}

export const toLabel = (value: unknown): string => asLabel(String(value))

/** The caller's `format`, with its results made into labels. */
export function toFormat(call: string, format: (value: number) => string): (value: number) => string {
  callable(call, format)
  return (value) => toLabel(format(value))
}
