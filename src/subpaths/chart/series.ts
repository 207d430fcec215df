/** A line chart's data. */
import { expected } from '../../core/check.ts'
import { withoutNoise } from './range.ts'
import { type ChartValue, isList, toLabel, toList, toNumber } from './values.ts'

/** The values of one line: numbers, whose x counts from 0, or `[x, y]` pairs. An x may be a `Date`. */
export type Series = Iterable<ChartValue | readonly (ChartValue | Date)[]>

export interface Points {
  readonly name: string
  readonly xs: Float64Array
  readonly ys: Float64Array
  /** Some x was given as a valid `Date`. */
  readonly hasDates: boolean
}

const CALL = 'lineChart: series'
const WHAT = 'numbers, [x, y] pairs, or an object of those by name'

function toPair(point: unknown): readonly unknown[] {
  if (Array.isArray(point) && point.length === 2) return point
  if (point === null || point === undefined || Number.isNaN(point)) return []
  throw expected(CALL, WHAT, point)
}

function toPoints(name: unknown, series: unknown): Points {
  const list = toList(CALL, series, WHAT)
  const xs = new Float64Array(list.length)
  const ys = new Float64Array(list.length)
  const arePairs = list.some(Array.isArray)
  let hasDates = false
  for (let i = 0; i < list.length; i++) {
    const [x, y] = arePairs ? toPair(list[i]) : [i, list[i]]
    xs[i] = x instanceof Date ? x.getTime() : toNumber(CALL, x)
    hasDates ||= x instanceof Date && !Number.isNaN(xs[i])
    ys[i] = toNumber(CALL, y)
  }
  return { name: toLabel(name), xs, ys, hasDates }
}

function toLines(series: unknown): Points[] {
  if (series instanceof Map) return Array.from(series, ([name, each]) => toPoints(name, each))
  if (typeof series !== 'object' || series === null || isList(series)) return [toPoints('', series)]
  return Object.entries(series).map(([name, each]) => toPoints(name, each))
}

export function readSeries(series: unknown): Points[] {
  const lines = toLines(series)
  const values = withoutNoise(lines.map(({ ys }) => ys))
  return lines.map((points, i) => ({ ...points, ys: values[i] }))
}
