/** The labels of an axis whose values are dates. */
import type { Range } from './range.ts'

const SECOND = 1000
const MINUTE = 60 * SECOND
const DAY = 24 * 60 * MINUTE

const digits = (value: number, count = 2): string => String(value).padStart(count, '0')

/** Writes times in the local time zone, in as much detail as ticks across this range need to differ. */
export function dateFormatFor({ min, max }: Range): (time: number) => string {
  const span = max - min
  return (time) => {
    const date = new Date(time)
    const day = `${digits(date.getMonth() + 1)}-${digits(date.getDate())}`
    const minute = `${digits(date.getHours())}:${digits(date.getMinutes())}`
    const second = `${minute}:${digits(date.getSeconds())}`
    if (span === 0) return `${date.getFullYear()}-${day} ${minute}`
    if (span >= 5 * DAY) return `${date.getFullYear()}-${day}`
    if (span >= DAY) return `${day} ${minute}`
    if (span >= 5 * MINUTE) return minute
    return span >= 5 * SECOND ? second : `${second}.${digits(date.getMilliseconds(), 3)}`
  }
}
