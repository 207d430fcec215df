/** Writing numbers that are not round: each is rounded, and has no digit that is not its own. */
import { TRUSTED_DIGITS } from './range.ts'

const USUAL_DIGITS = 6

/** Past 2 ** 53, `String` may fill a number up with zeros in place of its last digits. */
function whole(value: number): string {
  const text = String(value)
  return Number.isSafeInteger(value) || text === String(BigInt(value)) ? text : value.toExponential()
}

/** To so many significant digits, or to all those before the point if they are more. */
function rounded(value: number, digits: number): string {
  if (Number.isInteger(value)) return whole(value)
  return String(Math.abs(value) >= 10 ** digits ? Number(value.toFixed(0)) : Number(value.toPrecision(digits)))
}

/** Writes numbers to six digits or `least`, or to as many more as it takes to tell these apart. */
export function numberFormatFor(values: readonly number[], least = 0): (value: number) => string {
  const countAt = (digits: number): number => new Set(values.map((value) => rounded(value, digits))).size
  const distinct = countAt(TRUSTED_DIGITS)
  let digits = Math.max(USUAL_DIGITS, Math.min(least, TRUSTED_DIGITS))
  while (countAt(digits) < distinct) digits++
  return (value) => rounded(value, digits)
}
