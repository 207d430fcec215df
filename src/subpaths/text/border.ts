/** The lines that boxes and tables are drawn with. */

import { ink, resetInk } from '../../core/ansi/style.ts'
import type { ColorInput } from '../../core/color/color.ts'
import { toCode } from '../../core/color/resolve.ts'

/** `top`, `middle` and `bottom` each hold a rule's left end, its joint with a column's edge, and its right end. */
export const BORDERS = {
  single: { top: '┌┬┐', middle: '├┼┤', bottom: '└┴┘', across: '─', side: '│' },
  double: { top: '╔╦╗', middle: '╠╬╣', bottom: '╚╩╝', across: '═', side: '║' },
  round: { top: '╭┬╮', middle: '├┼┤', bottom: '╰┴╯', across: '─', side: '│' },
  heavy: { top: '┏┳┓', middle: '┣╋┫', bottom: '┗┻┛', across: '━', side: '┃' },
  ascii: { top: '+++', middle: '+++', bottom: '+++', across: '-', side: '|' },
}
/** A kind of line. */
export type Border = keyof typeof BORDERS

export type Paint = (piece: string) => string

/** Gives each piece of a border its colour, if it has one. */
export function painter(call: string, color: ColorInput | undefined): Paint {
  if (color === undefined) return (piece) => piece
  toCode(call, color)
  const start = ink(color)
  return (piece) => start + piece + resetInk
}

/** A horizontal line over columns of these widths. */
export const edge = ([left, joint, right]: string, across: string, widths: readonly number[]): string =>
  left + widths.map((cells) => across.repeat(cells)).join(joint) + right
