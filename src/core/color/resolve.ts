import { CODE, fromHex, rgb, toByte } from './code.ts'
import type { Color, ColorInput } from './color.ts'
import { namedCode, readColor } from './parse.ts'

/** The value of `#rrggbb` as 0xRRGGBB, or a negative number. By far the commonest form, so it skips the parser. */
export function sixHexDigits(text: string): number {
  if (text.length !== 7 || text.charCodeAt(0) !== 35) return -1
  let value = 0
  for (let i = 1; i < 7; i++) {
    const char = text.charCodeAt(i)
    const letter = char | 32
    value = (value << 4) | (char >= 48 && char <= 57 ? char - 48 : letter >= 97 && letter <= 102 ? letter - 87 : -1)
  }
  return value
}

function codeOfChannels(call: string, input: ColorInput): number {
  const [r, g, b] = readColor(call, input)
  return rgb(toByte(r), toByte(g), toByte(b))
}

const CACHE_LIMIT = 512
const cache = new Map<string, number>()

/** The code of any colour input, or an error that names `call`. */
export function toCode(call: string, input: ColorInput): number {
  if (typeof input !== 'string') return (input as Color | undefined)?.[CODE] ?? codeOfChannels(call, input)
  const hex = sixHexDigits(input)
  if (hex >= 0) return fromHex(hex)
  let code = cache.get(input)
  if (code === undefined) {
    code = namedCode(input) ?? codeOfChannels(call, input)
    if (cache.size === CACHE_LIMIT) cache.clear()
    cache.set(input, code)
  }
  return code
}
