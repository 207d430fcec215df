/** chalk's names for styles and colours, in its order. */
import { BRIGHT, HUES } from '../../core/color/names.ts'

/** The parameters that start and end each style. */
export const MODIFIERS = {
  reset: [0, 0],
  bold: [1, 22],
  dim: [2, 22],
  italic: [3, 23],
  underline: [4, 24],
  underlineDouble: ['4:2', 24],
  underlineCurly: ['4:3', 24],
  underlineDotted: ['4:4', 24],
  underlineDashed: ['4:5', 24],
  overline: [53, 55],
  inverse: [7, 27],
  hidden: [8, 28],
  strikethrough: [9, 29],
}

type Hue = `${(typeof HUES)[number]}${'' | 'Bright'}` | 'Gray' | 'Grey'

/** Each colour of the theme, with its place in the palette. */
export const THEME = HUES.map((hue, index): [string, number] => [hue, index]).concat(
  ['BlackBright', 'Gray', 'Grey'].map((hue) => [hue, BRIGHT]),
  HUES.slice(1).map((hue, index) => [`${hue}Bright`, BRIGHT + 1 + index]),
)

/** `Red` as `red`, or with a prefix as `bgRed`. */
export const memberName = (prefix: string, name: string): string =>
  prefix ? prefix + name : name[0].toLowerCase() + name.slice(1)

const colorsOf = <Name>(prefix: string): Name[] => THEME.map(([hue]) => memberName(prefix, hue) as Name)

/** The name of a style, such as `bold`. */
export type ModifierName = keyof typeof MODIFIERS
/** The name of a text colour, such as `red`. */
export type ForegroundColorName = Uncapitalize<Hue>
/** The name of a background, such as `bgRed`. */
export type BackgroundColorName = `bg${Hue}`
/** The name of an underline's colour, such as `underlineRed`. */
export type UnderlineColorName = `underline${Hue}`
/** The name of a text colour or a background. */
export type ColorName = ForegroundColorName | BackgroundColorName

/** The names of the styles, such as `bold`. */
export const modifierNames = Object.keys(MODIFIERS) as readonly ModifierName[]
/** The names of the text colours, such as `red`. */
export const foregroundColorNames: readonly ForegroundColorName[] = colorsOf('')
/** The names of the backgrounds, such as `bgRed`. */
export const backgroundColorNames: readonly BackgroundColorName[] = colorsOf('bg')
/** The names of the colours of underlines, such as `underlineRed`. */
export const underlineColorNames: readonly UnderlineColorName[] = colorsOf('underline')
/** The names of the text colours, and then of the backgrounds. */
export const colorNames: readonly ColorName[] = [...foregroundColorNames, ...backgroundColorNames]
