/** Colours and styles (SGR, `CSI … m`). */
import { between, oneOf } from '../check.ts'
import { COLOR_LEVELS, type ColorLevel, type ColorRole, colorParams, INK, LINE, PAPER } from '../color/code.ts'
import type { ColorInput } from '../color/color.ts'
import { reduceText } from '../color/reduce.ts'
import { toCode } from '../color/resolve.ts'

/** Wraps parameters as one sequence. None gives nothing, since a bare `CSI m` would reset. */
export const sgr = (params: string): string => (params ? `\x1b[${params}m` : '')

function paint(call: string, role: ColorRole, color: ColorInput, level: ColorLevel): string {
  const code = toCode(call, color)
  if (!COLOR_LEVELS.includes(level)) oneOf(`${call}: level`, level, COLOR_LEVELS)
  return level === 0 ? '' : sgr(colorParams(role, reduceText(code, level)))
}

/** Sets the text colour (`38;2;r;g;b`, or reduced to `level`). */
export const ink = (color: ColorInput, level: ColorLevel = 3): string => paint('ink', INK, color, level)
/** Sets the background (`48;2;r;g;b`, or reduced to `level`). */
export const paper = (color: ColorInput, level: ColorLevel = 3): string => paint('paper', PAPER, color, level)
/** Sets the colour of underlines (`58:2::r:g:b`, or reduced to `level`). */
export const underlineColor = (color: ColorInput, level: ColorLevel = 3): string =>
  paint('underlineColor', LINE, color, level)

/** Goes back to the default text colour. */
export const resetInk = '\x1b[39m'
/** Goes back to the default background. */
export const resetPaper = '\x1b[49m'
/** Gives underlines the colour of the text again. */
export const resetUnderlineColor = '\x1b[59m'
/** Ends every colour and style. */
export const resetText = '\x1b[0m'

/** Starts heavier text. */
export const bold = '\x1b[1m'
/** Starts fainter text. */
export const dim = '\x1b[2m'
/** Starts slanted text. */
export const italic = '\x1b[3m'
/** Starts a line below the text. */
export const underline = '\x1b[4m'
/** Starts blinking text. */
export const blink = '\x1b[5m'
/** Swaps the colours of text and background. */
export const inverse = '\x1b[7m'
/** Starts text that takes its room, but is not shown. */
export const conceal = '\x1b[8m'
/** Starts a line through the text. */
export const strike = '\x1b[9m'
/** Starts a line above the text. */
export const overline = '\x1b[53m'

/** Ends bold and dim alike: terminals have one code for the two. */
export const noBold = '\x1b[22m'
/** Ends dim and bold alike. */
export const noDim = '\x1b[22m'
/** Also ends `fraktur`. */
export const noItalic = '\x1b[23m'
/** Ends every kind of underline. */
export const noUnderline = '\x1b[24m'
/** Also ends `rapidBlink`. */
export const noBlink = '\x1b[25m'
/** Ends `inverse`. */
export const noInverse = '\x1b[27m'
/** Ends `conceal`. */
export const noConceal = '\x1b[28m'
/** Ends `strike`. */
export const noStrike = '\x1b[29m'
/** Ends `overline`. */
export const noOverline = '\x1b[55m'

/** Starts two lines below the text. */
export const doubleUnderline = '\x1b[21m'
/** Starts a wavy line below the text. */
export const curlyUnderline = '\x1b[4:3m'
/** Starts text that blinks fast. Few terminals show it. */
export const rapidBlink = '\x1b[6m'
/** Starts blackletter. Few terminals show it. */
export const fraktur = '\x1b[20m'
/** Starts framed text. Few terminals show it. */
export const frame = '\x1b[51m'
/** Starts circled text. Few terminals show it. */
export const encircle = '\x1b[52m'
/** Also ends `encircle`. */
export const noFrame = '\x1b[54m'

/** Selects alternative font 1..9, or the primary one with 0 (`CSI 10 + n m`). */
export const font = (n = 0): string => `\x1b[${10 + Math.floor(between('font: n', n, 0, 9))}m`
