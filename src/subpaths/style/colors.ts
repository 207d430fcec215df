/** The arguments of chalk's colour functions, as the sequences that they start. Like chalk's, these refuse nothing. */
import { sgr, underline } from '../../core/ansi/style.ts'
import {
  type ColorRole,
  colorParams,
  colorSequence,
  DEFAULT,
  fromHex,
  INDEXED,
  LINE,
  rgb,
  toByte,
} from '../../core/color/code.ts'
import { reduceText } from '../../core/color/reduce.ts'
import { sixHexDigits } from '../../core/color/resolve.ts'
import { factsIn, type Settings, type Start } from './chain.ts'

/** Rounded and clamped, since a terminal would misread `127.5` or `300`. */
const byte = (value: number): number => toByte(value / 255)

/** The terminal is known to misread an underline's shape or colour. */
const needsPlainUnderline = (settings: Settings): boolean => factsIn(settings).colons === false

export const startUnderline =
  (shape: string): Start =>
  (_level, settings) =>
    needsPlainUnderline(settings) ? underline : sgr(shape)

/** With semicolons, as chalk writes it. */
const startUnderlineColor =
  (code: number): Start =>
  (level, settings) =>
    needsPlainUnderline(settings) ? '' : sgr(colorParams(LINE, reduceText(code, level)).replace(/:+/g, ';'))

export function startColor(role: ColorRole, code: number): Start {
  if (role === LINE) return startUnderlineColor(code)
  return (level) =>
    code === DEFAULT || level === 0 ? sgr(colorParams(role, DEFAULT)) : colorSequence(role, reduceText(code, level))
}

export const startRgb = (role: ColorRole, red: number, green: number, blue: number): Start =>
  startColor(role, rgb(byte(red), byte(green), byte(blue)))

/** The first run of six hex digits, or of three, wherever it stands. Text that has none is black. */
export function startHex(role: ColorRole, color: string | number): Start {
  const text = typeof color === 'number' ? color.toString(16) : String(color)
  let value = sixHexDigits(text)
  if (value < 0) {
    const [digits] = /[\da-f]{3}(?:[\da-f]{3})?/i.exec(text) ?? ['000']
    value = Number.parseInt(digits.length === 3 ? digits.replace(/./g, '$&$&') : digits, 16)
  }
  return startColor(role, fromHex(value))
}

/** Where there are 256 colours, even the first sixteen keep the long form (`38;5;n`). */
export function startIndexed(role: ColorRole, index: number): Start {
  const code = INDEXED | byte(index)
  if (role === LINE) return startUnderlineColor(code)
  return (level) => sgr(level > 1 ? `${role + 8};5;${byte(index)}` : colorParams(role, reduceText(code, level)))
}
