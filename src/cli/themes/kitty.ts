/** kitty's `.conf`: lines such as `color1 #cc0403`. */
import { PALETTE_NAMES } from '../../subpaths/record/themes/themes.ts'
import { linesOf, type Settings, setColor, type ThemeFormat } from './colors.ts'

const NAMES = new Map([
  ...['foreground', 'background', 'cursor'].map((name) => [name, name] as const),
  ...PALETTE_NAMES.map((name, i) => [`color${i}`, name] as const),
])

export const kitty: ThemeFormat = {
  recognizes: (text) => /^[^\S\r\n]*(?:foreground|background|color\d+|include)[^\S\r\n]+[^\s=:]/m.test(text),

  read(text, include) {
    const settings: Settings = {}
    for (const [line, place] of linesOf(text)) {
      const [, key = '', value] = /^(\w+)\s+(.*)/.exec(line) ?? []
      const name = NAMES.get(key)
      if (name) setColor(settings, name, value, `${place}: ${key}`)
      else if (key === 'include') Object.assign(settings, include(value))
    }
    return settings
  },
}
