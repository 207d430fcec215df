import { describe, expected, printable } from '../../../core/check.ts'
import { Color, type ColorInput, toColor } from '../../../core/color/color.ts'
import { HUES } from '../../../core/color/names.ts'
import { parseColor } from '../../../core/color/parse.ts'
import { unpack } from '../../../media/codecs/asset.ts'
import type { Colors } from '../../../media/emulator/colors.ts'
import { decodeText } from '../decode-text.ts'
import { CATALOG_NAMES } from './catalog-names.ts'
import { ALIASES, CURSORS, THEMES } from './table.ts'

/** A terminal's colours. */
export interface Theme {
  /** The colour of text that asks for none. */
  readonly foreground: ColorInput
  /** The colour behind text that asks for none. */
  readonly background: ColorInput
  /** The sixteen theme colours; or eight, which then serve as the bright ones too. */
  readonly palette: readonly ColorInput[]
  /** The colour of the cursor. By default that of the text. */
  readonly cursor?: ColorInput | undefined
}

type Hue = (typeof HUES)[number] | 'Purple'

/** A theme as VHS and Windows Terminal write it. What is missing comes from the default theme. */
export type NamedColors = {
  readonly [Name in 'foreground' | 'background' | 'cursor' | 'cursorColor' | Lowercase<Hue> | `bright${Hue}`]?:
    | ColorInput
    | undefined
}

/** The key under which `NamedColors` may name another theme than the default one, for what is missing. */
export const BASED_ON = Symbol('basedOn')

/** The best known themes. Some three hundred more go by their names in VHS. */
export type ThemeName = keyof typeof THEMES | keyof typeof ALIASES

/** A name in any case and spelling, or colours. */
export type ThemeInput = Theme | NamedColors | ThemeName | (string & {})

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

const unaliased = (name: string): string => lookUp(ALIASES, name) ?? name

/** From the background, the foreground, the palette and perhaps the cursor, with spaces between. */
function themeFrom(line: string): Theme {
  const [background, foreground, ...palette] = line.split(' ')
  const [cursor] = palette.splice(16)
  return { background, foreground, palette, ...(cursor && { cursor }) }
}

/** Where a theme is in the catalog, or -1. A name that the table has too is the table's. */
function catalogIndexOf(name: string): number {
  const wanted = bare(unaliased(name))
  return lookUp(THEMES, wanted) ? -1 : CATALOG_NAMES.findIndex((each) => bare(each) === wanted)
}

const MOST_SUGGESTED = 5
/** Names that start with this many of the same letters are taken to be alike. */
const ALIKE = 4

/** Words to end an error with, which name the themes that may have been meant. */
export function suggestThemes(name: string): string {
  const start = bare(name).slice(0, ALIKE)
  const alike = CATALOG_NAMES.filter((each) => start.length === ALIKE && bare(each).startsWith(start)).sort()
  return alike.length === 0 ? '' : ` (such as ${alike.slice(0, MOST_SUGGESTED).join(', ')})`
}

function builtIn(name: string): Theme {
  const colors = lookUp(THEMES, unaliased(name))
  if (colors) return themeFrom(`${colors} ${lookUp(CURSORS, unaliased(name)) ?? ''}`)
  const others = catalogIndexOf(name) < 0 ? `, or a name from VHS${suggestThemes(name)}` : ''
  throw expected('theme', `one of ${Object.keys(THEMES).join(', ')}${others}`, name)
}

/** A theme's colours; or for one in the catalog its name, which `loadTheme` takes. An unknown name throws. */
export const themeOrName = (name: string): Theme | string => (catalogIndexOf(name) < 0 ? builtIn(name) : name)

let catalog: Promise<string[]> | undefined

/** As `themeOf`, but it also knows the catalog, which is loaded when a theme in it is first named. */
export async function loadTheme(given: ThemeInput): Promise<Theme> {
  const base = (given as { [BASED_ON]?: string } | null)?.[BASED_ON]
  if (base) return fromNamedColors({ ...toNamedColors(await loadTheme(base)), ...(given as NamedColors) })
  const index = typeof given === 'string' ? catalogIndexOf(given) : -1
  if (index < 0) return themeOf(given)
  catalog ??= unpack(import('#asset/themes')).then((bytes) => new TextDecoder().decode(bytes).split('\n'))
  return themeFrom((await catalog)[index])
}

/** Other programs use the same key for a cursor's shape and the like, so what is no colour is passed over. */
function cursorOf(given: Theme | NamedColors): Pick<Theme, 'cursor'> {
  const isColor = (value: unknown): boolean =>
    value instanceof Color || (typeof value === 'string' && parseColor(value) !== undefined)
  const cursor = ['cursor', 'cursorColor'].map((key) => lookUp(given as NamedColors, key)).find(isColor)
  return cursor === undefined ? {} : { cursor }
}

export const SHAPES =
  'a name, or foreground, background and a palette of 8 or 16, or colours named as in VHS or Windows Terminal'

/** The names of the sixteen colours, in their order. */
export const PALETTE_NAMES = [...HUES.map((hue) => hue.toLowerCase()), ...HUES.map((hue) => `bright${hue}`)]

const toNamedColors = ({ palette, ...others }: Theme): NamedColors => ({
  ...others,
  ...Object.fromEntries(palette.map((color, i) => [PALETTE_NAMES[i], color])),
})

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
    ...cursorOf(given),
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
  const { cursor } = cursorOf(theme)
  return {
    cursor: cursor === undefined ? undefined : opaqueCode('theme', cursor),
    foreground: opaqueCode('theme', theme.foreground),
    background: opaqueCode('theme', theme.background),
    palette: Array.from({ length: 16 }, (_, i) => opaqueCode('theme', theme.palette[i % theme.palette.length])),
  }
}

const STRING = /("(?:[^"\\]|\\.)*"?)/.source
const STRING_OR_COMMENT = new RegExp(`${STRING}|//.*|/\\*[^]*?(?:\\*/|$)`, 'g')
const STRING_OR_LAST_COMMA = new RegExp(`${STRING}|,(?=\\s*[\\]}])`, 'g')

function parseJson(json: string): ReturnType<typeof JSON.parse> {
  if (json.trim() === '') throw new SyntaxError('it is empty')
  try {
    return JSON.parse(json)
  } catch (error) {
    const cause = /[{,]\s*[“”„]/.test(json) ? 'it has curly quotes in place of straight ones' : (error as Error).message
    throw new SyntaxError(`it is not JSON: ${printable(cause)}`)
  }
}

/** A theme's file. Windows Terminal allows comments and last commas in its JSON, and keeps themes under `schemes`. */
export function readThemeFile(bytes: Uint8Array): Theme | string {
  const json = decodeText('theme', bytes, true).replace(STRING_OR_COMMENT, '$1').replace(STRING_OR_LAST_COMMA, '$1')
  const content = parseJson(json)
  const schemes = Array.isArray(content) ? content : content?.palette || !content?.schemes ? [content] : content.schemes
  if (schemes.length !== 1) {
    throw new TypeError(`theme: the file holds ${describe(schemes.length)} themes, and must hold one`)
  }
  if (typeof schemes[0] === 'string') return themeOrName(schemes[0])
  resolveTheme(schemes[0])
  return themeOf(schemes[0])
}
