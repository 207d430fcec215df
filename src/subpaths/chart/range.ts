/** The values that a chart's two ends stand for. */
import { expected, finite } from '../../core/check.ts'

export interface Range {
  readonly min: number
  readonly max: number
}

/** The ends of a chart's scale. A value beyond one is drawn at that end. */
export interface Limits {
  /** The value at the bottom of the scale. By default the least in the data. */
  min?: number | undefined
  /** The value at the top of the scale. By default the greatest in the data. */
  max?: number | undefined
}

/** The least and greatest finite values, or undefined if there are none. */
export function extentOf(lists: readonly Float64Array[]): Range | undefined {
  let min = Infinity
  let max = -Infinity
  for (const list of lists) {
    for (const value of list) {
      if (!Number.isFinite(value)) continue
      if (value < min) min = value
      if (value > max) max = value
    }
  }
  return min <= max ? { min, max } : undefined
}

/** A float has 15 digits, and a long sum spoils the last. */
export const TRUSTED_DIGITS = 14

/**
 * Values that differ only by the error of arithmetic, as 0.3 and 0.1 + 0.2 do, are made equal. A scale that fitted them
 * would magnify that error to the whole height of the chart. Whole numbers have no such error.
 */
export function withoutNoise(lists: readonly Float64Array[]): readonly Float64Array[] {
  const { min, max } = extentOf(lists) ?? { min: 0, max: 0 }
  const isExact = min === max || (Number.isSafeInteger(min) && Number.isSafeInteger(max))
  if (isExact || max - min > Math.abs(max) * 10 ** (1 - TRUSTED_DIGITS)) return lists
  const level = Number(min.toPrecision(TRUSTED_DIGITS - 1))
  return lists.map((list) => list.map((value) => (Number.isFinite(value) ? level : value)))
}

const finiteOrLargest = (value: number): number => Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, value))

/** A range that holds the data, within the caller's limits. It is never a single value. */
export function rangeOf(call: string, extent: Range | undefined, limits: Limits): Range {
  for (const end of ['min', 'max'] as const) if (limits[end] !== undefined) finite(`${call}: ${end}`, limits[end])
  const data = extent ?? { min: 0, max: 0 }
  const min = limits.min ?? Math.min(data.min, limits.max ?? Infinity)
  const max = limits.max ?? Math.max(data.max, min)
  if (min > max) throw expected(`${call}: max`, `${min} or more`, max, RangeError)
  if (min < max) return { min, max }

  // Equal values stand at the end that the caller fixed. Otherwise zeros are at the bottom, and the rest half way up.
  const reach = Math.abs(min) || 1
  const [below, above] = [finiteOrLargest(min - reach), finiteOrLargest(max + reach)]
  if (limits.min !== undefined) return { min, max: above }
  if (limits.max !== undefined) return { min: below, max }
  return { min: min === 0 ? 0 : below, max: above }
}

/** Where a value lies in a range, from 0 to 1. A gap stays NaN. */
export function shareOf(value: number, { min, max }: Range): number {
  if (value <= min) return 0
  if (value >= max) return 1
  // Halves keep the widest ranges from overflowing.
  return Number.isFinite(max - min) ? (value - min) / (max - min) : (value / 2 - min / 2) / (max / 2 - min / 2)
}
