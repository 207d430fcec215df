/** The numbers of a job, as a person reads them. */
import type { ProgressState } from './state.ts'

/** Each is empty where it has nothing to say. */
export interface Figures {
  readonly percent: string
  readonly amount: string
  readonly rate: string
  readonly time: string
  /** The program's own, in place of all the others. */
  readonly own: string
}

export const NO_FIGURES: Figures = { percent: '', amount: '', rate: '', time: '', own: '' }

const PREFIXES = ['', 'k', 'M', 'G', 'T', 'P']
const DIGITS = 3
/** 999.5 rounds to 1000, so it already takes the next prefix. */
const ROUNDS_UP = 0.9995

/** In milliseconds. A longer time to go says only that the job has stalled. */
const LONGEST_FORECAST = 1000 * 3_600_000
/** A rate that is under this is shown as 0, rather than with an exponent. */
const SLOWEST = 1e-6

/** Fewer digits than a float has, so that its error is not among them. */
const SURE_DIGITS = 12

/** Ten tenths add up to just under 1, and 0.29 * 100 to just under 29. This gives what was meant. */
export const tidy = (value: number): number =>
  Number.isInteger(value) ? value : Number(value.toPrecision(SURE_DIGITS))

const powerOf = (value: number): number =>
  Math.max(0, Math.min(PREFIXES.length - 1, Math.floor(Math.log10(value / ROUNDS_UP) / DIGITS)))

/** Such as `0.1`, `12` or `1.25k`. */
function compact(value: number): string {
  if (value < SLOWEST) return '0'
  const power = powerOf(value)
  return `${Number((value / 1000 ** power).toPrecision(value < 1 ? 1 : DIGITS))}${PREFIXES[power]}`
}

/** Such as `48.3 MB`, or `24.2/48.3 MB`. The last size sets the unit and the decimals for all. */
function sizes(...bytes: number[]): string {
  const last = bytes[bytes.length - 1]
  const power = powerOf(last)
  const wholeDigits = Math.floor(Math.log10(last / 1000 ** power / ROUNDS_UP)) + 1
  const decimals = power === 0 ? 0 : Math.max(0, DIGITS - wholeDigits)
  return `${bytes.map((size) => (size / 1000 ** power).toFixed(decimals)).join('/')} ${PREFIXES[power]}B`
}

/** Such as `0:07` or `1:02:03`. */
export function duration(milliseconds: number): string {
  const seconds = Math.round(milliseconds / 1000)
  const minutes = Math.floor(seconds / 60)
  const hours = Math.floor(minutes / 60)
  const two = (n: number): string => `${n % 60}`.padStart(2, '0')
  return `${hours > 0 ? `${hours}:${two(minutes)}` : minutes}:${two(seconds)}`
}

/** Such as `3/10` or `0.5/1`. A fraction shows only as far as the last count leaves digits for it, and is never rounded up. */
function numbers(counts: readonly number[]): string {
  const whole = `${Math.floor(counts[counts.length - 1])}`
  const scale = 10 ** Math.max(0, DIGITS - whole.length)
  return counts.map((count) => Math.floor(tidy(count * scale)) / scale).join('/')
}

export function amountOf(count: number, total: number | undefined, unit: string): string {
  const counts = total === undefined ? [count] : [count, total]
  if (unit !== 'bytes') return numbers(counts) + (unit && ` ${unit}`)
  return total !== undefined && powerOf(count) > powerOf(total) ? `${sizes(count)}/${sizes(total)}` : sizes(...counts)
}

export const rateOf = (rate: number, unit: string): string =>
  `${unit === 'bytes' ? sizes(rate) : compact(rate) + (unit && ` ${unit}`)}/s`

function timeOf({ share, elapsed, remaining, status }: ProgressState): string {
  if (share === undefined) return duration(elapsed)
  if (status !== 'running' || share === 1) return `in ${duration(elapsed)}`
  return `${remaining === undefined || remaining > LONGEST_FORECAST ? '-:--' : duration(remaining)} left`
}

/**
 * The state without a total that cannot be right. A missing Content-Length gives 0, which holds only for a job that is done
 * with nothing counted. And a job that runs on past its total has not finished, whatever that says.
 */
export function credible(state: ProgressState): ProgressState {
  const { count, total, status } = state
  const isWrong = total === 0 ? status !== 'done' || count > 0 : status === 'running' && count > tidy(total ?? Infinity)
  return isWrong ? { ...state, total: undefined, share: undefined, remaining: undefined } : state
}

export function figuresOf(state: ProgressState, unit: string): Figures {
  const { count, total, share, rate } = state
  const counts = count > 0 || total !== undefined
  return {
    percent: total === undefined ? '' : `${share === 1 ? 100 : Math.min(99, Math.floor(tidy((count * 100) / total)))}%`,
    amount: counts ? amountOf(count, total, unit) : '',
    rate: counts ? rateOf(rate, unit) : '',
    time: timeOf(state),
    own: '',
  }
}
