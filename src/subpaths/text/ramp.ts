import { expected } from '../../core/check.ts'
import { Color, type ColorInput } from '../../core/color/color.ts'
import { toCode } from '../../core/color/resolve.ts'

/** `Color.ramp`, with errors that name `call`. */
export function rampOf(call: string, stops: readonly ColorInput[]): (t: number) => Color {
  if (!Array.isArray(stops) || stops.length === 0) throw expected(call, 'an array of at least one colour', stops)
  for (const stop of stops) toCode(call, stop)
  return Color.ramp(stops)
}
