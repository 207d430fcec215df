/**
 * The round moments of the local calendar. `Date` knows the months and the changes of the clock, which leaves too
 * little for `d3-time` to do: it would add three packages and 190 kB to every install.
 */
import type { Range } from './range.ts'

export const DAY = 86_400_000

/** Each unit's usual length, from the shortest, and the counts of it that may lie between two ticks. */
const UNITS = {
  millisecond: { length: 1, counts: [1, 2, 5, 10, 20, 50, 100, 200, 500] },
  second: { length: 1000, counts: [1, 2, 5, 10, 15, 30] },
  minute: { length: 60_000, counts: [1, 2, 5, 10, 15, 30] },
  hour: { length: 3_600_000, counts: [1, 2, 3, 6, 12] },
  day: { length: DAY, counts: [1, 2, 7, 14] },
  month: { length: 30 * DAY, counts: [1, 2, 3, 6] },
  year: { length: 365 * DAY, counts: [1, 10, 100, 1000, 10_000].flatMap((years) => [years, 2 * years, 5 * years]) },
}
export type Unit = keyof typeof UNITS
const UNIT_NAMES = Object.keys(UNITS) as Unit[]

/** Days are counted from 5 January 1970, so that weeks start on a Monday. */
const FIRST_MONDAY = 5

const modulo = (value: number, divisor: number): number => ((value % divisor) + divisor) % divisor

/** What the local clock reads at a time, in milliseconds since it read 1970. */
function clockAt(time: number): number {
  const date = new Date(time)
  const clock = new Date(0)
  clock.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate())
  return clock.setUTCHours(date.getHours(), date.getMinutes(), date.getSeconds(), date.getMilliseconds())
}

/** The units that vary in length are numbered: which one a time is in, and when one of them starts. */
const NUMBERED: Partial<Record<Unit, { numberAt(date: Date): number; startOf(number: number): number }>> = {
  day: {
    numberAt: (date) => Math.floor(clockAt(date.getTime()) / DAY) + 1 - FIRST_MONDAY,
    startOf: (day) => new Date(1970, 0, FIRST_MONDAY + day).getTime(),
  },
  month: {
    numberAt: (date) => 12 * (date.getFullYear() - 1970) + date.getMonth(),
    startOf: (month) => new Date(1970, month).getTime(),
  },
  year: {
    numberAt: (date) => date.getFullYear(),
    startOf: (year) => new Date(1970, 12 * (year - 1970)).getTime(),
  },
}

/** Whether a unit is a day or longer, so that a date alone names its start. */
export const isDateUnit = (unit: Unit): boolean => unit in NUMBERED

function starts(unit: Unit, time: number): boolean {
  const numbered = NUMBERED[unit]
  if (numbered) return numbered.startOf(numbered.numberAt(new Date(time))) === time
  return modulo(clockAt(time), UNITS[unit].length) === 0
}

/** The longest unit that each of these times is the start of. Gaps are passed over. */
export function unitOf(...lists: Iterable<number>[]): Unit {
  let index = UNIT_NAMES.length - 1
  for (const times of lists) {
    for (const time of times) while (index > 0 && Number.isFinite(time) && !starts(UNIT_NAMES[index], time)) index--
  }
  return UNIT_NAMES[index]
}

/** The moments in a range, and a few around it, at which a multiple of `count` units starts. */
function momentsAround({ min, max }: Range, unit: Unit, count: number): number[] {
  const moments: number[] = []
  const numbered = NUMBERED[unit]
  if (numbered) {
    const [first, last] = [numbered.numberAt(new Date(min)), numbered.numberAt(new Date(max))]
    for (let n = first - modulo(first, count); n <= last; n += count) moments.push(numbered.startOf(n))
    return moments
  }
  // The clock may change between a sample and the moment beside it, so each moment is looked for from both sides.
  const step = count * UNITS[unit].length
  for (let sample = Math.floor(min); sample < max + step; sample += step) {
    const before = sample - modulo(clockAt(sample), step)
    moments.push(before, before + step)
  }
  return moments.filter((time) => modulo(clockAt(time), step) === 0)
}

export interface CalendarTicks {
  readonly unit: Unit
  /** In rising order. */
  readonly ticks: number[]
}

/** The ways to mark a range with about `most` ticks or fewer, and in no unit shorter than `shortest`. The densest is first. */
export function calendarTicks(range: Range, shortest: Unit, most: number): CalendarTicks[] {
  return UNIT_NAMES.slice(UNIT_NAMES.indexOf(shortest)).flatMap((unit) =>
    UNITS[unit].counts
      .filter((count) => (range.max - range.min) / (count * UNITS[unit].length) <= most)
      .map((count) => {
        const inside = momentsAround(range, unit, count).filter((time) => time >= range.min && time <= range.max)
        return { unit, ticks: [...new Set(inside)].sort((a, b) => a - b) }
      }),
  )
}
