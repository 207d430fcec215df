/** Ghostty's themes and configuration: lines such as `palette = 1=#cc6666`. */
import { describe } from '../../core/check.ts'
import { PALETTE_NAMES } from '../../subpaths/record/themes/themes.ts'
import { linesOf, type Settings, setColor, type ThemeFormat } from './colors.ts'

const NAMES = new Map(Object.entries({ foreground: 'foreground', background: 'background', 'cursor-color': 'cursor' }))

const OWN_KEY = /^[^\S\r\n]*(?:foreground|background|palette|theme|config-file)[^\S\r\n]*=/m
/** Other terminals write `background =` too, but number their colours like this, or have sections. */
const OTHERS_KEY = /^[^\S\r\n]*(?:colou?r_?\d+[^\S\r\n]*=|\[)/m

function setPalette(settings: Settings, value: string, place: string): void {
  const [, index, color] = /^(\w+)\s*=\s*(.*)/.exec(value) ?? []
  if (!Number.isInteger(+index)) throw new SyntaxError(`${place}: expected NUMBER=COLOUR, got ${describe(value)}`)
  if (+index < PALETTE_NAMES.length) setColor(settings, PALETTE_NAMES[+index], color, place)
}

export const ghostty: ThemeFormat = {
  recognizes: (text) => OWN_KEY.test(text) && !OTHERS_KEY.test(text),

  read(text, include) {
    const settings: Settings = {}
    const included: Settings = {}
    for (const [line, place] of linesOf(text)) {
      const [, key, quoted] = /^([\w-]+)\s*=\s*(.+)/.exec(line) ?? []
      if (!key) continue
      const value = quoted.replace(/^"(.*)"$/, '$1')
      const name = NAMES.get(key)
      if (name) setColor(settings, name, value, `${place}: ${key}`)
      else if (key === 'palette') setPalette(settings, value, `${place}: ${key}`)
      else if (key === 'theme') settings.theme = /(?:^|,)\s*dark:([^,]*)/.exec(value)?.[1].trim() ?? value
      else if (key === 'config-file') Object.assign(included, include(value.replace(/^\?/, '')))
    }
    // Ghostty reads the files that this one names after it, wherever they are named.
    return { ...settings, ...included }
  },
}
