import { painter } from '../../core/ansi/painter.ts'
import { between, expected } from '../../core/check.ts'
import type { ColorInput } from '../../core/color/color.ts'
import { cellsToFill } from '../../core/unicode/cells.ts'
import { pad, truncate } from '../../core/unicode/fit.ts'
import { widest } from '../../core/unicode/width.ts'
import { exactDateFormat } from './dates.ts'
import { faint } from './faint.ts'
import { numberFormatFor } from './numbers.ts'
import { extentOf, shareOf } from './range.ts'
import { type ChartValue, DEFAULT_WIDTH, isList, toFormat, toLabel, toList, toNumber } from './values.ts'

/** The size, scale and look of a `barChart`. */
export interface BarChartOptions {
  /** The most cells that a row takes, with its label and value. 60 by default. */
  width?: number | undefined
  /** The size of a value that fills its bar, on either side of zero. By default the longest bar is full. */
  max?: number | undefined
  /** The colour of the bars, or a function that gives each its own. */
  color?: ColorInput | ((value: number, label: string) => ColorInput | undefined) | undefined
  /** The text of a value. */
  format?: ((value: number) => string) | undefined
}

/** The end of a bar, by the eighths of its last cell that it fills. */
const RIGHTWARD_ENDS = ['', ...'▏▎▍▌▋▊▉']
/** Common fonts have only an eighth and a half that stand on the right of their cell, so the nearest is taken. */
const LEFTWARD_ENDS = ['', ...'▕▕▐▐▐▐█']
const ZERO_LINE = '│'
const NO_VALUE = '–'

interface Entry {
  readonly label: string
  readonly value: number
  /** All the digits of a bigint, which are more than `value` may hold. */
  readonly digits: string | undefined
}

function toEntries(entries: unknown): Entry[] {
  const what = '[label, value] pairs, or an object'
  const isRecord = typeof entries === 'object' && entries !== null && !isList(entries)
  const pairs = Array.from(toList('barChart: entries', isRecord ? Object.entries(entries) : entries, what), (entry) => {
    if (!Array.isArray(entry)) throw expected('barChart: entries', what, entry)
    return entry
  })
  const isDate = (label: unknown): label is Date => label instanceof Date && !Number.isNaN(label.getTime())
  const formatDate = exactDateFormat(pairs.flatMap(([label]) => (isDate(label) ? label.getTime() : [])))
  return pairs.map(([label, value]) => ({
    label: isDate(label) ? formatDate(label.getTime()) : String(label),
    value: toNumber('barChart: entries', value),
    digits: typeof value === 'bigint' ? String(value) : undefined,
  }))
}

function figuresOf(entries: readonly Entry[], format: BarChartOptions['format']): string[] {
  const own = format === undefined ? undefined : toFormat('barChart: format', format)
  const textOf = own ?? numberFormatFor(entries.map(({ value }) => value))
  return entries.map(({ value, digits }) => (Number.isNaN(value) ? NO_VALUE : digits && !own ? digits : textOf(value)))
}

/** A bar of up to `cells`. Any value but zero has at least an eighth of a cell, so that it can be told from zero. */
function barOf(value: number, length: number, cells: number): string {
  if (!value) return ''
  const eighths = Math.min(8 * cells, Math.max(1, Math.round(8 * length)))
  const whole = '█'.repeat(Math.floor(eighths / 8))
  return value > 0 ? whole + RIGHTWARD_ENDS[eighths % 8] : LEFTWARD_ENDS[eighths % 8] + whole
}

/** Divides `room` between the two sides of zero, which have the same scale. */
function scaleOf(values: Float64Array, max: number | undefined, room: number) {
  const extent = extentOf([values]) ?? { min: 0, max: 0 }
  const [hasNegative, hasPositive] = [values.some((value) => value < 0), values.some((value) => value > 0)]
  const range = {
    min: hasNegative ? Math.min(0, max === undefined ? extent.min : -max) : 0,
    max: hasPositive ? Math.max(0, max ?? extent.max) : 0,
  }
  const cells = Math.max(0, hasNegative ? room - ZERO_LINE.length : room)
  const zero = hasNegative && !hasPositive ? 1 : shareOf(0, range)
  const left = Math.min(
    Math.max(Math.round(zero * cells), Number(hasNegative)),
    Math.max(0, cells - Number(hasPositive)),
  )
  const right = cells - left
  // Zero stands between two cells, so one side may have less than its share. The scale is the one that fits both.
  const span = Math.min(zero > 0 ? left / zero : Infinity, zero < 1 ? right / (1 - zero) : Infinity)
  const lengthOf = (value: number): number =>
    Number.isFinite(value) ? Math.abs(shareOf(value, range) - zero) * span : Infinity
  return { hasNegative, left, right, lengthOf }
}

/**
 * Draws a labelled bar for each entry, with its value. Negative values go left from a line at zero.
 *
 * @example
 * ```ts
 * import { barChart } from 'inkpaper/chart'
 *
 * console.log(barChart({ parse: 120, check: 480, emit: 75 }, { format: (ms) => `${ms} ms` }))
 * ```
 */
export function barChart(
  entries: Iterable<readonly (string | Date | ChartValue)[]> | Readonly<Record<string, ChartValue>>,
  options?: BarChartOptions,
): string {
  const { width, max, color, format } = options ?? {}
  const bars = toEntries(entries)
  const cols = cellsToFill('barChart: width', width) ?? DEFAULT_WIDTH
  if (max !== undefined) between('barChart: max', max, 0)
  const colorOf = typeof color === 'function' ? color : () => color
  const labels = bars.map(({ label }) => toLabel(label))
  const figures = figuresOf(bars, format)

  // The values are kept whole. The labels take what they need of the rest, but leave a third of it to the bars.
  const figureCols = widest(figures)
  const rest = Math.max(0, cols - figureCols - 2)
  const labelCols = Math.min(widest(labels), Math.ceil((rest * 2) / 3))
  const values = Float64Array.from(bars, ({ value }) => value)
  const { hasNegative, left, right, lengthOf } = scaleOf(values, max, rest - labelCols)

  const row = ({ label, value }: Entry, i: number): string => {
    const paint = painter('barChart: color', value ? colorOf(value, label) : undefined)
    const bar = paint(barOf(value, lengthOf(value), value < 0 ? left : right))
    const [before, after] = value < 0 ? [bar, ''] : ['', bar]
    const sides =
      pad(before, left, 'right') + (hasNegative && left + right > 0 ? faint(ZERO_LINE) : '') + pad(after, right)
    const parts = [pad(truncate(labels[i], labelCols), labelCols), sides, pad(figures[i], figureCols, 'right')]
    return truncate(parts.filter(Boolean).join(' '), cols)
  }
  return bars.map(row).join('\n')
}
