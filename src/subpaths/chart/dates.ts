/** Writing dates, in the local time zone. */
import { isDateUnit, type Unit, unitOf } from './calendar.ts'

const digits = (value: number, count = 2): string => String(value).padStart(count, '0')

/** As in `+05:30`. */
function offsetOf(date: Date): string {
  const minutes = Math.round(Math.abs(date.getTimezoneOffset()))
  return `${date.getTimezoneOffset() > 0 ? '-' : '+'}${digits(Math.floor(minutes / 60))}:${digits(minutes % 60)}`
}

/** How much of the date stands before a time of day. */
type DatePart = 'full' | 'short' | 'none'

function write(date: Date, unit: Unit, part: DatePart): string {
  const [year, month, day] = [String(date.getFullYear()), digits(date.getMonth() + 1), digits(date.getDate())]
  if (unit === 'year') return year
  if (unit === 'month') return `${year}-${month}`
  if (unit === 'day') return `${year}-${month}-${day}`
  const minute = `${digits(date.getHours())}:${digits(date.getMinutes())}`
  const second = `${minute}:${digits(date.getSeconds())}`
  const time = { hour: minute, minute, second, millisecond: `${second}.${digits(date.getMilliseconds(), 3)}` }[unit]
  return { full: `${year}-${month}-${day} `, short: `${month}-${day} `, none: '' }[part] + time
}

/**
 * Writes times down to `unit`. When the clock goes back an hour comes twice, so if two of these times would read the
 * same, all get their offset from UTC.
 */
export function dateFormatFor(times: readonly number[], unit: Unit, part: DatePart): (time: number) => string {
  const isAmbiguous = new Set(times.map((time) => write(new Date(time), unit, part))).size < new Set(times).size
  return (time) => write(new Date(time), unit, part) + (isAmbiguous ? offsetOf(new Date(time)) : '')
}

/** Writes each of these times as its date, with as much of the time of day as any of them has. */
export function exactDateFormat(times: readonly number[]): (time: number) => string {
  const unit = unitOf(times)
  return dateFormatFor(times, isDateUnit(unit) ? 'day' : unit, 'full')
}
