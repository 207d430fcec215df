import { describe, expected } from '../../../core/check.ts'
import { type ColorInput, toColor } from '../../../core/color/color.ts'
import { HUES } from '../../../core/color/names.ts'
import { decodeText } from '../decode-text.ts'
import { ALIASES, THEMES } from './table.ts'

/** A terminal's colours. */
export interface Theme {
  /** The colour of text that asks for none. */
  readonly foreground: ColorInput
  /** The colour behind text that asks for none. */
  readonly background: ColorInput
  /** The sixteen theme colours; or eight, which then serve as the bright ones too. */
  readonly palette: readonly ColorInput[]
}

type Hue = (typeof HUES)[number] | 'Purple'

/** A theme as VHS and Windows Terminal write it. What is missing comes from the default theme. */
export type NamedColors = {
  readonly [Name in 'foreground' | 'background' | Lowercase<Hue> | `bright${Hue}`]?: ColorInput | undefined
}

/** A theme that is built in. */
export type ThemeName = keyof typeof THEMES | keyof typeof ALIASES

/** A name in any case and spelling, or colours. */
export type ThemeInput = Theme | NamedColors | ThemeName | (string & {})

/** A theme as 0xBBGGRR. */
export interface Colors {
  foreground: number
  background: number
  palette: number[]
}

export const opaqueCode = (call: string, color: ColorInput): number => toColor(call, color).toRGBA() & 0xffffff

/** Without case, accents, spaces and punctuation. A plus stays, since `Dracula+` is another theme. */
const bare = (name: string): string =>
  name
    .normalize('NFD')
    .toLowerCase()
    .replace(/[^\p{L}\d+]/gu, '')

function lookUp<T>(table: Readonly<Record<string, T>>, name: string): T | undefined {
  return Object.entries(table).find(([key]) => bare(key) === bare(name))?.[1]
}

function builtIn(name: string): Theme {
  const colors = lookUp(THEMES, lookUp(ALIASES, name) ?? name)
  if (!colors) throw expected('theme', `one of ${Object.keys(THEMES).join(', ')}`, name)
  const [background, foreground, ...palette] = colors.split(' ')
  return { background, foreground, palette }
}

const SHAPES =
  'a name, or foreground, background and a palette of 8 or 16, or colours named as in VHS or Windows Terminal'

function fromNamedColors(given: NamedColors): Theme {
  const named = (name: string): ColorInput | undefined => {
    const color = lookUp(given, name) ?? lookUp(given, name.replace('Magenta', 'Purple'))
    if (color !== undefined) opaqueCode(`theme: ${name[0].toLowerCase() + name.slice(1)}`, color)
    return color
  }
  const own = [...HUES.map(named), ...HUES.map((hue) => named(`bright${hue}`) ?? named(hue))]
  const [foreground, background] = ['foreground', 'background'].map(named)
  if ([foreground, background, ...own].every((color) => color === undefined)) throw expected('theme', SHAPES, given)
  const standard = builtIn('default')
  return {
    foreground: foreground ?? standard.foreground,
    background: background ?? standard.background,
    palette: own.map((color, index) => color ?? standard.palette[index]),
  }
}

export function themeOf(given: ThemeInput): Theme {
  if (typeof given === 'string') return builtIn(given)
  if (typeof given !== 'object' || given === null) throw expected('theme', SHAPES, given)
  return 'palette' in given ? given : fromNamedColors(given)
}

export function resolveTheme(given: ThemeInput): Colors {
  const theme = themeOf(given)
  if (![8, 16].includes(theme.palette?.length)) throw expected('theme', SHAPES, theme)
  return {
    foreground: opaqueCode('theme', theme.foreground),
    background: opaqueCode('theme', theme.background),
    palette: Array.from({ length: 16 }, (_, i) => opaqueCode('theme', theme.palette[i % theme.palette.length])),
  }
}

const STRING = /("(?:[^"\\]|\\.)*"?)/.source
const STRING_OR_COMMENT = new RegExp(`${STRING}|//.*|/\\*[^]*?(?:\\*/|$)`, 'g')
const STRING_OR_LAST_COMMA = new RegExp(`${STRING}|,(?=\\s*[\\]}])`, 'g')

/** A theme's file. Windows Terminal allows comments and last commas in its JSON, and keeps themes under `schemes`. */
export function readThemeFile(bytes: Uint8Array): Theme {
  const json = decodeText('theme', bytes, true).replace(STRING_OR_COMMENT, '$1').replace(STRING_OR_LAST_COMMA, '$1')
  const content = JSON.parse(json)
  const schemes = Array.isArray(content) ? content : content?.palette || !content?.schemes ? [content] : content.schemes
  if (schemes.length !== 1) {
    throw new TypeError(`theme: the file holds ${describe(schemes.length)} themes, and must hold one`)
  }
  resolveTheme(schemes[0])
  return themeOf(schemes[0])
}
