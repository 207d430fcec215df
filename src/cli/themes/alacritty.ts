/** Alacritty's TOML: the tables `colors.primary`, `colors.normal`, `colors.bright` and `colors.cursor`. */
import { parse, TomlError } from 'smol-toml'
import { HUES } from '../../core/color/names.ts'
import { PALETTE_NAMES } from '../../subpaths/record/themes/themes.ts'
import { type Settings, setColor, type ThemeFormat } from './colors.ts'

/** Where each colour is, by its name. */
const KEYS = Object.entries({
  foreground: 'colors.primary.foreground',
  background: 'colors.primary.background',
  cursor: 'colors.cursor.cursor',
  ...Object.fromEntries(
    PALETTE_NAMES.map((name, i) => [
      name,
      `colors.${i < HUES.length ? 'normal' : 'bright'}.${PALETTE_NAMES[i % HUES.length]}`,
    ]),
  ),
})

const valueAt = (root: unknown, key: string): unknown =>
  key.split('.').reduce((table, name) => (table as Record<string, unknown> | undefined)?.[name], root)

function parseToml(text: string): unknown {
  try {
    return parse(text)
  } catch (error) {
    if (!(error instanceof TomlError)) throw error
    throw new SyntaxError(`line ${error.line}: ${error.message.split('\n')[0]}`)
  }
}

export const alacritty: ThemeFormat = {
  recognizes: (text) =>
    /\bcolors\.(?:primary|normal)\b|^[ \t]*(?:(?:general\.)?import|primary|normal)[ \t]*[=.]/m.test(text),

  read(text, include) {
    const root = parseToml(text)
    const imports = valueAt(root, 'general.import') ?? valueAt(root, 'import') ?? []
    const settings: Settings = {}
    for (const path of [imports].flat()) Object.assign(settings, include(String(path)))
    for (const [name, key] of KEYS) {
      const value = valueAt(root, key)
      if (value !== undefined) setColor(settings, name, value, key)
    }
    return settings
  },
}
