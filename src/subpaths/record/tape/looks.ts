/** The settings of a tape that say how its pictures look, as export options. */
import { between, describe } from '../../../core/check.ts'
import { MAX_CELLS } from '../../../media/emulator/emulator.ts'
import { BAR_SIZE, LOWEST_BAR, MAX_RADIUS, MAX_SIDE, type WithBarSize } from '../export/layout.ts'
import type { AnimationOptions } from '../export/options.ts'
import { MAX_FILES } from '../fonts/font-file.ts'
import { opaqueCode, readThemeFile, suggestThemes, themeOrName } from '../themes/themes.ts'
import type { Scanner } from './scanner.ts'

/** A value that is well formed, but cannot be drawn. It costs a warning, and the tape goes on. */
export class UnsupportedLook extends Error {}

function orUnsupported<T>(make: () => T): T {
  try {
    return make()
  } catch (error) {
    throw new UnsupportedLook((error as Error).message)
  }
}

/** A number, which may be in quotes and may have its unit after it. */
function readNumber(scanner: Scanner, min: number, max: number, unit = 'px'): number {
  const text = scanner.value('a number')
  const [, amount, suffix] = /^(-?(?:\d+(?:\.\d*)?|\.\d+))([a-z%]*)$/.exec(text) ?? []
  if (!amount) throw new Error(`expected a number, got ${describe(text)}`)
  const given = suffix || scanner.take(/%|(?:px|em)\b/y) || unit
  if (given !== unit) throw new UnsupportedLook(`it takes no ${describe(given)}`)
  return orUnsupported(() => between('the value', +amount, min, max))
}

function readTheme(scanner: Scanner): AnimationOptions {
  const text = (scanner.object() ?? scanner.value('a theme')).trim()
  if (text.startsWith('{')) return orUnsupported(() => ({ theme: readThemeFile(new TextEncoder().encode(text)) }))
  try {
    return { theme: themeOrName(text) }
  } catch {
    throw new UnsupportedLook(
      `there is no theme ${describe(text)}: give another name${suggestThemes(text)}, or its colours as JSON`,
    )
  }
}

/** Gives the files of an installed family. */
type FindFont = (family: string) => Uint8Array[]

/** The built-in font is never looked for, so that a tape that names it gives the same bytes everywhere. */
const BUILT_IN_FONT = /^(?:jetbrains\s*mono|(?:ui-)?monospace)$/i

/** A family has up to four files. */
const MOST_FAMILIES = MAX_FILES / 4

/** A list as in CSS. Each font that is installed is used for what those before it lack, up to the built-in one. */
function readFontFamily(scanner: Scanner, findFont: FindFont): AnimationOptions {
  const list = scanner.value('the name of a font')
  const names = list.split(',').map((name) => name.replace(/["']/g, '').trim())
  const builtIn = names.findIndex((name) => BUILT_IN_FONT.test(name))
  if (builtIn === 0) return {}
  const font = [...new Set(builtIn < 0 ? names : names.slice(0, builtIn))].slice(0, MOST_FAMILIES).flatMap(findFont)
  if (font.length > 0) return { font }
  throw new UnsupportedLook(`${describe(list)} is not installed, so the text is in JetBrains Mono`)
}

function readMarginFill(scanner: Scanner): AnimationOptions {
  const fill = scanner.take(/#[\da-f]{6}\b/iy) ?? scanner.value('a colour')
  if (/\.\w+$/.test(fill))
    throw new UnsupportedLook(`only a colour can fill the margin, not the file ${describe(fill)}`)
  orUnsupported(() => opaqueCode('the value', fill))
  return { backdrop: fill }
}

function readWindowBar(scanner: Scanner): AnimationOptions {
  const style = scanner.value('a style of bar')
  if (style === '') return { window: false }
  if (!/^(?:Colorful|Rings)(?:Right)?$/.test(style))
    throw new Error(`expected Colorful, ColorfulRight, Rings or RingsRight, got ${describe(style)}`)
  const window = style.endsWith('Right') ? 'windows' : 'mac'
  if (style !== 'Colorful') scanner.warn(`Set WindowBar ${style} is drawn as the nearest window, ${window}`)
  return { window }
}

function readCursorBlink(scanner: Scanner): AnimationOptions {
  const value = scanner.value('true or false')
  if (value !== 'true' && value !== 'false') throw new Error(`expected true or false, got ${describe(value)}`)
  return { cursorBlink: value === 'true' }
}

/** A tape's line height is a multiple of a font's own, which is about this many times its size. */
const NATURAL_LINE = 1.2

/** The `LineHeight` that a tape gave, to the six places that VHS keeps. */
export const linesOf = ({ lineHeight = NATURAL_LINE }: AnimationOptions): number =>
  +(lineHeight / NATURAL_LINE).toFixed(6)

export const LOOKS: Record<string, (scanner: Scanner, findFont: FindFont) => AnimationOptions & WithBarSize> = {
  Width: (scanner) => ({ width: Math.floor(readNumber(scanner, 1, MAX_SIDE)) }),
  Height: (scanner) => ({ height: Math.floor(readNumber(scanner, 1, MAX_SIDE)) }),
  Columns: (scanner) => ({ cols: Math.floor(readNumber(scanner, 2, MAX_CELLS)) }),
  Rows: (scanner) => ({ rows: Math.floor(readNumber(scanner, 1, MAX_CELLS)) }),
  FontSize: (scanner) => ({ fontSize: readNumber(scanner, 4, 200) }),
  FontFamily: readFontFamily,
  LineHeight: (scanner) => ({ lineHeight: readNumber(scanner, 0.5, 3) * NATURAL_LINE }),
  LetterSpacing: (scanner) => ({ letterSpacing: readNumber(scanner, -20, 100) }),
  Theme: readTheme,
  Padding: (scanner) => ({ padding: readNumber(scanner, 0, 1000) }),
  Margin: (scanner) => ({ margin: readNumber(scanner, 0, 1000) }),
  MarginFill: readMarginFill,
  BorderRadius: (scanner) => ({ radius: readNumber(scanner, 0, MAX_RADIUS) }),
  WindowBar: readWindowBar,
  WindowBarSize: (scanner) => ({ [BAR_SIZE]: readNumber(scanner, LOWEST_BAR, 1000) }),
  Framerate: (scanner) => ({ fps: readNumber(scanner, 0.01, 1000) }),
  PlaybackSpeed: (scanner) => ({ speed: readNumber(scanner, 0.001, 1000) }),
  LoopOffset: (scanner) => ({ loopOffset: readNumber(scanner, 0, Infinity, '%') % 100 }),
  CursorBlink: readCursorBlink,
}

const MARGIN_COLOR = '#171717'

/** A tape's fill brings no margin of its own, as a backdrop does, and its margin always has a fill. */
export function withMargin(look: AnimationOptions): AnimationOptions {
  if (look.backdrop !== undefined) return { margin: 0, ...look }
  return look.margin ? { backdrop: MARGIN_COLOR, ...look } : look
}
