import type { ColorInput } from '../color/color.ts'
import { toCode } from '../color/resolve.ts'
import { ink, resetInk } from './style.ts'

export type Paint = (text: string) => string

/** Gives each piece of a border or a chart its colour, if it has one. */
export function painter(call: string, color: ColorInput | undefined): Paint {
  if (color === undefined) return (text) => text
  toCode(call, color)
  const start = ink(color)
  return (text) => text && start + text + resetInk
}
