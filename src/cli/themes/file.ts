/** The file that `--theme` names: JSON, or the file of another terminal. */
import { existsSync, realpathSync, statSync } from 'node:fs'
import { homedir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { describe } from '../../core/check.ts'
import { decodeText } from '../../subpaths/record/decode-text.ts'
import {
  BASED_ON,
  type NamedColors,
  readThemeFile,
  SHAPES,
  type ThemeInput,
  themeOrName,
} from '../../subpaths/record/themes/themes.ts'
import { causeOf, warn } from '../files.ts'
import { readFlagFile } from '../input.ts'
import { alacritty } from './alacritty.ts'
import type { Settings, ThemeFormat } from './colors.ts'
import { ghostty } from './ghostty.ts'
import { iterm2 } from './iterm2.ts'
import { kitty } from './kitty.ts'

export const THEME_FILES =
  "kitty's .conf, Ghostty's, Alacritty's .toml, iTerm2's .itermcolors, or JSON as in VHS or Windows Terminal"

const FORMATS = [iterm2, ghostty, kitty, alacritty]

/** An object, a name, a comment, a list of objects, or nothing. A table of TOML starts with a bracket too. */
const LOOKS_LIKE_JSON = /^\s*(?:[{"]|\/[/*]|\[\s*[{"\]/]|$)/

const readText = (path: string): string => decodeText('theme', readFlagFile(path, 'a theme'), true)
const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile()

/** Reads a file with those that it names. Like the terminals, this passes over one that is missing or was read before. */
function readSettings(format: ThemeFormat, path: string, text: string, seen = new Set<string>()): Settings {
  return format.read(text, (name) => {
    const other = resolve(dirname(path), name.replace(/^~(?=[/\\])/, homedir))
    if (!isFile(other)) warn(`--theme: ${path} names ${name}, which is not there`)
    if (!isFile(other) || seen.has(realpathSync(other))) return {}
    seen.add(realpathSync(other))
    try {
      return readSettings(format, other, readText(other), seen)
    } catch (error) {
      throw new SyntaxError(causeOf(error, name))
    }
  })
}

/** The theme that Ghostty's configuration names is a file in the folder `themes` beside it, or else one that it ships. */
function onTopOf(name: string, colors: Settings, path: string): ThemeInput {
  const own = resolve(join(dirname(path), 'themes'), name)
  if (isFile(own)) return { ...readSettings(ghostty, own, readText(own)), ...colors }
  try {
    themeOrName(name)
  } catch {
    throw new SyntaxError(`its theme ${describe(name)} is not one of ours: give that theme's own file`)
  }
  return { ...colors, [BASED_ON]: name } as NamedColors
}

/** JSON of another shape, such as an editor's theme, is one more format that we do not read. */
function readJson(bytes: Uint8Array): ThemeInput {
  try {
    return readThemeFile(bytes)
  } catch (error) {
    if (!(error as Error).message.includes(SHAPES)) throw error
    throw new SyntaxError(`expected ${SHAPES}: a theme file is ${THEME_FILES}`)
  }
}

export function readTheme(path: string): ThemeInput {
  const bytes = readFlagFile(path, 'a theme')
  const text = decodeText('theme', bytes, true)
  if (LOOKS_LIKE_JSON.test(text)) return readJson(bytes)
  const format = FORMATS.find(({ recognizes }) => recognizes(text))
  const { theme, ...colors } = format ? readSettings(format, path, text) : ({} as Settings)
  if (theme) return onTopOf(theme, colors, path)
  if (Object.keys(colors).length === 0) throw new SyntaxError(`no colours were found: a theme file is ${THEME_FILES}`)
  return colors
}
