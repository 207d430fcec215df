/** Choosing round numbers or dates to mark on an axis, and writing them. */
import { type CalendarTicks, calendarTicks, DAY, isDateUnit, unitOf } from './calendar.ts'
import { dateFormatFor, exactDateFormat } from './dates.ts'
import { numberFormatFor } from './numbers.ts'
import type { Limits, Range } from './range.ts'

export type Format = (tick: number) => string

export interface Axis extends Range {
  /** In rising order. */
  readonly ticks: readonly number[]
  /** Writes a tick with as many digits as tell it from its neighbours. */
  readonly format: Format
  /** What the last digit of a tick is worth, if the ticks are round numbers. */
  readonly lastDigit?: number
}

/** A distance between ticks. `exponent` is the power of ten of its last digit. */
interface Step {
  size: number
  exponent: number
}

/** Each as its digits, and the power of ten of the last one: 1, 2, 2.5 and 5. */
const ROUND_STEPS = [
  [1, 0],
  [2, 0],
  [25, -1],
  [5, 0],
]
const SUFFIXES = ['', 'k', 'M', 'G', 'T']
/** Absorbs the error of dividing decimals, as in 0.3 / 0.1. */
const EPSILON = 1e-9
/** The most that a vertical axis spans, as a multiple of what its data spans. */
const LONGEST_REACH = 2

const magnitudeOf = ({ min, max }: Range): number => Math.max(Math.abs(min), Math.abs(max))
const powerOf = (value: number): number => Math.floor(Math.log10(value))
const multiple = (count: number, { size }: Step): number => Number((count * size).toPrecision(15))

/** The round steps that may suit a range, from the smallest. There are none where a float has no digits to spare. */
function stepsFor(range: Range): Step[] {
  const span = range.max - range.min
  if (span > 1e300 || span < 1e-300 || span < magnitudeOf(range) * 1e-11) return []
  return [-2, -1, 0, 1].flatMap((offset) =>
    ROUND_STEPS.map(([digits, shift]) => {
      const exponent = powerOf(span) + offset + shift
      return { size: Number(`${digits}e${exponent}`), exponent }
    }),
  )
}

function formatFor(range: Range, { exponent }: Step): Format {
  const power = powerOf(magnitudeOf(range))
  if (power >= 3 * SUFFIXES.length || power < -4)
    return (tick) => (tick === 0 ? '0' : Number(tick.toPrecision(15)).toExponential())
  // A suffix is used where the ticks then need at most one decimal: 20k and 1.5M, but 2500 and 1000020.
  const thousands = power >= 4 ? Math.min(Math.floor(power / 3), Math.floor((exponent + 1) / 3)) : 0
  const unit = Math.max(0, thousands)
  const decimals = Math.max(0, 3 * unit - exponent)
  return (tick) => (tick === 0 && unit > 0 ? '0' : (tick / 1000 ** unit).toFixed(decimals) + SUFFIXES[unit])
}

function axisOf(range: Range, step: Step): Axis {
  const first = Math.ceil(range.min / step.size - EPSILON)
  const count = Math.floor(range.max / step.size + EPSILON) - first + 1
  const ticks = Array.from({ length: count }, (_, i) => multiple(first + i, step))
  return { min: range.min, max: range.max, ticks, format: formatFor(range, step), lastDigit: 10 ** step.exponent }
}

/** An axis that marks just these values. They are written to a thousandth of its length, or better. */
export function exactAxis(range: Range, ticks: readonly number[]): Axis {
  const digits = powerOf(magnitudeOf(range)) - powerOf(range.max - range.min) + 4
  return { ...range, ticks, format: numberFormatFor(ticks, digits || 0) }
}

/**
 * Whether a caller's format shows the last digit of each tick. One that does not would put `3` at 2.5. The format may
 * scale its numbers or add a unit, so it is asked to tell each tick from the numbers next to it.
 */
export function showsEveryDigit({ ticks, lastDigit }: Axis, format: Format): boolean {
  if (lastDigit === undefined) return true
  const differs = (tick: number, by: number): boolean => format(tick) !== format(Number((tick + by).toPrecision(15)))
  return ticks.slice(1).every((tick, i) => differs(ticks[i], lastDigit) && differs(tick, -lastDigit))
}

const labelsDiffer = ({ ticks }: Axis, format: Format): boolean =>
  new Set(ticks.map((tick) => format(tick))).size === ticks.length

/**
 * The axes with round ticks over `rows` rows, from the best. An end that the caller has not fixed moves out to a round
 * number. Of the steps that leave a row between ticks, the best wastes little height, and has a tick on about every
 * third row, evenly.
 */
function roundAxes(range: Range, limits: Limits, rows: number): Axis[] {
  const found: { cost: number; axis: Axis }[] = []
  for (const step of stepsFor(range)) {
    const min = limits.min ?? multiple(Math.floor(range.min / step.size + EPSILON), step)
    let max = limits.max ?? multiple(Math.ceil(range.max / step.size - EPSILON), step)
    let spacing = ((rows - 1) * step.size) / (max - min) + EPSILON
    if (!(spacing >= (rows > 4 ? 2 : 1))) continue
    if (limits.max === undefined) {
      spacing = Math.floor(spacing)
      max = min + ((rows - 1) * step.size) / spacing
    }
    const axis = axisOf({ min, max }, step)
    const reach = (max - min) / (range.max - range.min)
    const unevenness = spacing % 1 > 0.01 ? 0.5 / spacing : 0
    const unmarkedLimit = limits.max !== undefined && axis.ticks.at(-1) !== max ? 0.2 : 0
    const cost = reach + 0.04 * Math.abs(spacing - 3) + unevenness + unmarkedLimit
    if (axis.ticks.length >= 2 && reach <= LONGEST_REACH) found.push({ cost, axis })
  }
  return found.sort((a, b) => a.cost - b.cost).map(({ axis }) => axis)
}

/** The best axis that the caller's format, if there is one, can label. Failing that, only the ends of the data are marked. */
export function verticalAxis(range: Range, limits: Limits, rows: number, format: Format | undefined): Axis {
  const axes = roundAxes(range, limits, rows)
  const ends = exactAxis(range, [range.min, range.max])
  const isLabelled = (axis: Axis): boolean => labelsDiffer(axis, format ?? axis.format)
  return (
    axes.find((axis) => isLabelled(axis) && (!format || showsEveryDigit(axis, format))) ??
    [...axes, ends].find(isLabelled) ??
    exactAxis(range, [range.min])
  )
}

/** Axes over exactly this range, from the one with the most ticks to the one with the fewest. */
export function horizontalAxes(range: Range, wholeNumbers: boolean): Axis[] {
  const steps = stepsFor(range).filter(({ exponent }) => !wholeNumbers || exponent >= 0)
  const axes = steps.map((step) => axisOf(range, step)).filter(({ ticks }) => ticks.length >= 2)
  return [...axes, exactAxis(range, [range.min, range.max]), exactAxis(range, [range.min])]
}

/** An axis that marks just these times. */
export const exactDateAxis = (range: Range, ticks: readonly number[]): Axis => ({
  ...range,
  ticks,
  format: exactDateFormat(ticks),
})

/** A day on which the clock goes forward is an hour short. */
const SHORTEST_DAY = DAY - 3_600_000

const areDaysApart = (times: Float64Array): boolean =>
  times.every((time, i) => i === 0 || !(Math.abs(time - times[i - 1]) < SHORTEST_DAY))

/**
 * As `horizontalAxes`, for times. Data that comes by the month gets no tick inside a month, and likewise for other units.
 * Daily data is marked by its days if it can be, whatever time of day it has.
 */
export function dateAxes(range: Range, times: readonly Float64Array[], mostTicks: number): Axis[] {
  const shortest = unitOf(...times)
  const part = range.max - range.min >= DAY ? 'short' : 'none'
  const toAxis = ({ unit, ticks }: CalendarTicks): Axis => ({
    ...range,
    ticks,
    format: dateFormatFor(ticks, unit, part),
  })
  const all = calendarTicks(range, shortest, mostTicks)
  const daily = times.every(areDaysApart) ? all.filter(({ unit }) => isDateUnit(unit)) : []
  const ends = isDateUnit(shortest) ? [exactDateAxis(range, [range.min, range.max])] : []
  const roundest = all.findLast(({ ticks }) => ticks.length > 0)
  const single = roundest ? [toAxis({ ...roundest, ticks: roundest.ticks.slice(0, 1) })] : []
  return [...[...daily, ...all].filter(({ ticks }) => ticks.length >= 2).map(toAxis), ...ends, ...single]
}
