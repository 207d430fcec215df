/** iTerm2's `.itermcolors`: a property list in XML, with a dictionary of components for each colour. */
import { rgb, toByte, toHex } from '../../core/color/code.ts'
import { PALETTE_NAMES } from '../../subpaths/record/themes/themes.ts'
import type { Settings, ThemeFormat } from './colors.ts'

const KEYS = Object.entries({
  foreground: 'Foreground Color',
  background: 'Background Color',
  cursor: 'Cursor Color',
  ...Object.fromEntries(PALETTE_NAMES.map((name, i) => [name, `Ansi ${i} Color`])),
})

/** In linear light. The two spaces have the same white and the same curve. */
const P3_TO_SRGB = [
  [1.22494, -0.22494, 0],
  [-0.042057, 1.042057, 0],
  [-0.019638, -0.078636, 1.098274],
]
const toLight = (value: number): number => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4)
const fromLight = (light: number): number => (light <= 0.0031308 ? 12.92 * light : 1.055 * light ** (1 / 2.4) - 0.055)

const fromP3 = (channels: readonly number[]): number[] =>
  P3_TO_SRGB.map((row) => fromLight(row.reduce((light, factor, i) => light + factor * toLight(channels[i]), 0)))

/** The content of the dictionary that has this key. Those of colours hold no other dictionary. */
function dictionaryOf(text: string, key: string): string | undefined {
  const start = text.indexOf(`<key>${key}</key>`)
  return start < 0 ? undefined : text.slice(start, text.indexOf('</dict>', start))
}

function colorOf(dictionary: string, key: string): string {
  const field = (name: string): string | undefined =>
    new RegExp(`<key>${name}</key>\\s*<\\w+>([^<]+)<`).exec(dictionary)?.[1].trim()
  const channels = ['Red', 'Green', 'Blue'].map((channel) => {
    const value = Number(field(`${channel} Component`))
    if (!Number.isFinite(value)) throw new SyntaxError(`${key}: its ${channel} Component is missing, or is no number`)
    return value
  })
  const [red, green, blue] = (field('Color Space') === 'P3' ? fromP3(channels) : channels).map(toByte)
  return toHex(rgb(red, green, blue))
}

export const iterm2: ThemeFormat = {
  recognizes: (text) => text.startsWith('bplist') || /<key>(?:Ansi \d+|Background) Color/.test(text),

  read(xml) {
    if (xml.startsWith('bplist'))
      throw new SyntaxError('it is a binary property list: convert it with plutil -convert xml1')
    const text = xml.replace(/<!--.*?(?:-->|$)/gs, '')
    if (!text.includes('</plist>')) throw new SyntaxError('it is cut short: it has no </plist>')
    const settings: Settings = {}
    for (const [name, key] of KEYS) {
      const dictionary = dictionaryOf(text, key) ?? dictionaryOf(text, `${key} (Dark)`)
      if (dictionary) settings[name] = colorOf(dictionary, key)
    }
    return settings
  },
}
