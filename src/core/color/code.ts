/**
 * A colour code is whatever a terminal can be asked to paint with, in one small integer:
 * 0xBBGGRR (a pixel less its alpha), `INDEXED | n` for palette entry n, or `DEFAULT`.
 */
export const INDEXED = 0x1000000
export const DEFAULT = INDEXED + 256

/** Where a `Color` has its code. Reading it needs no import of the class, and works across copies of the library. */
export const CODE: unique symbol = Symbol.for('inkpaper.code')

/** 0 is no colour, 1 sixteen colours, 2 256 colours, 3 24-bit. */
export type ColorLevel = 0 | 1 | 2 | 3
export const COLOR_LEVELS: readonly ColorLevel[] = [0, 1, 2, 3]

export const rgb = (r: number, g: number, b: number): number => r | (g << 8) | (b << 16)

/** Swaps red and blue, which turns 0xRRGGBB into a code and back. */
export const fromHex = (hex: number): number => rgb((hex >> 16) & 255, (hex >> 8) & 255, hex & 255)

export const toHex = (code: number): string => `#${fromHex(code).toString(16).padStart(6, '0')}`

/** A channel in 0..1 as a byte, clamped and rounded. */
export const toByte = (channel: number): number => (channel > 0 ? (channel < 1 ? (channel * 255 + 0.5) | 0 : 255) : 0)

/** The six steps of each axis of xterm's colour cube. */
export const CUBE = [0, 95, 135, 175, 215, 255]

/** The first sixteen entries of xterm's palette, as codes. */
// biome-ignore format: the normal row, then the bright row
export const XTERM_THEME = [
  0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5,
  0x7f7f7f, 0xff0000, 0x00ff00, 0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff,
].map(fromHex)

/** What xterm shows for a palette entry, as 0xBBGGRR. A user's theme may differ in the first sixteen. */
export function paletteColor(index: number): number {
  if (index < 16) return XTERM_THEME[index]
  if (index >= 232) return (8 + 10 * (index - 232)) * 0x010101
  const cell = index - 16
  return rgb(CUBE[(cell / 36) | 0], CUBE[((cell / 6) | 0) % 6], CUBE[cell % 6])
}

/** The red, green and blue that stand for a code. The default colour counts as black. */
export const rgbOf = (code: number): number => (code < INDEXED ? code : code === DEFAULT ? 0 : paletteColor(code & 255))

/** The SGR parameter that starts each role's family: 30-39 ink, 40-49 paper, 58-59 underline. */
export const INK = 30
export const PAPER = 40
export const LINE = 50
/** What a colour is for: text, its background, or its underline. */
export type ColorRole = typeof INK | typeof PAPER | typeof LINE

/**
 * The SGR parameters that set one role to a code, such as `38;2;255;0;0`, `41` or `39`. An underline's colour has
 * colons, so that a terminal without it skips it whole: xterm reads `58;5;9` as blink and strike.
 */
export function colorParams(role: ColorRole, code: number): string {
  if (code === DEFAULT) return `${role + 9}`
  const low = code & 255
  if (role === LINE) return code < INDEXED ? `58:2::${low}:${(code >> 8) & 255}:${code >> 16}` : `58:5:${low}`
  if (code < INDEXED) return `${role + 8};2;${low};${(code >> 8) & 255};${code >> 16}`
  return low < 16 ? `${role + (low < 8 ? low : low + 52)}` : `${role + 8};5;${low}`
}

/** Pieces of sequences, made as they are first needed: joining three costs far less than printing three numbers. */
const STARTS = new Array<string>(2 * 512)
const GREENS = new Array<string>(256)
const BLUES = new Array<string>(256)

/** Joined from an array, which gives one flat string. A template gives a tree that is walked at every use. */
const flat = (...parts: unknown[]): string => parts.join('')

/** The whole sequence that sets the ink or the paper to a code other than the default. */
export function colorSequence(role: ColorRole, code: number): string {
  const start = (role === INK ? 0 : 512) | ((code >> 16) & 256) | (code & 255)
  STARTS[start] ??=
    code < INDEXED ? flat('\x1b[', role + 8, ';2;', code & 255, ';') : flat('\x1b[', colorParams(role, code), 'm')
  if (code >= INDEXED) return STARTS[start]
  const green = (code >> 8) & 255
  const blue = code >> 16
  GREENS[green] ??= `${green};`
  BLUES[blue] ??= `${blue}m`
  return STARTS[start] + (GREENS[green] + BLUES[blue])
}
