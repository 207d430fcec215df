/** Choosing round numbers to mark on an axis, and writing them. */
import type { Limits, Range } from './range.ts'

export interface Axis extends Range {
  /** In rising order. */
  readonly ticks: readonly number[]
  /** Writes a tick with as many digits as tell it from its neighbours. */
  readonly format: (tick: number) => string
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

function formatFor(range: Range, { exponent }: Step): (tick: number) => string {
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
  return { min: range.min, max: range.max, ticks, format: formatFor(range, step) }
}

/** An axis that marks just these values, written in full. */
export const exactAxis = (range: Range, ticks: readonly number[]): Axis => ({ ...range, ticks, format: String })

/**
 * An axis over `rows` rows. An end that the caller has not fixed moves out to a round number. Of the steps that leave a
 * row between ticks, the best wastes little height, and has a tick on about every third row, evenly.
 */
export function verticalAxis(range: Range, limits: Limits, rows: number): Axis {
  let best = { cost: Infinity, axis: exactAxis(range, [range.min, range.max]) }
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
    const unevenness = spacing % 1 > 0.01 ? 0.5 / spacing : 0
    const unmarkedLimit = limits.max !== undefined && axis.ticks.at(-1) !== max ? 0.2 : 0
    const cost = (max - min) / (range.max - range.min) + 0.04 * Math.abs(spacing - 3) + unevenness + unmarkedLimit
    if (axis.ticks.length >= 2 && cost < best.cost) best = { cost, axis }
  }
  return best.axis
}

/** Axes over exactly this range, from the one with the most ticks to the one with the fewest. */
export function horizontalAxes(range: Range, wholeNumbers: boolean): Axis[] {
  const steps = stepsFor(range).filter(({ exponent }) => !wholeNumbers || exponent >= 0)
  const axes = steps.map((step) => axisOf(range, step)).filter(({ ticks }) => ticks.length >= 2)
  return [...axes, exactAxis(range, [range.min, range.max]), exactAxis(range, [range.min])]
}
