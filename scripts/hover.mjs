// The members of a mapped type can have no comments, so an editor says nothing of `red` or `bold`. The declarations get
// those types spelt out, from the same tables that the members are made from, with a comment for each.
import { sep } from 'node:path'
import { build } from 'rolldown'

async function load(input) {
  const { output } = await build({ input, write: false })
  return import(`data:text/javascript,${encodeURIComponent(output[0].code)}`)
}

const { NAMED, HUES } = await load('src/core/color/names.ts')
const { STYLES } = await load('src/core/ansi/attributes.ts')
const { toHex } = await load('src/core/color/code.ts')

const capital = (name) => name[0].toUpperCase() + name.slice(1)
const small = (name) => name[0].toLowerCase() + name.slice(1)
const words = (name) => name.replace(/\B[A-Z]/g, ' $&').toLowerCase()

/** What a colour's name means. `spell` gives the way to write its namesake in the theme or in CSS. */
function meaning(name, spell = (other) => other) {
  if (name === 'transparent') return "the terminal's default"
  if (name.startsWith('ansi')) return `the ${words(name.slice('ansi'.length))} of the user's theme`
  const css = `CSS ${words(name)}, ${toHex(NAMED[name])}`
  return HUES.includes(capital(name)) ? `${css} (the theme's is \`${spell(`ansi${capital(name)}`)}\`)` : css
}

const LOOKS = {
  bold: 'heavier text',
  dim: 'fainter text',
  italic: 'slanted text',
  underline: 'a line below the text',
  blink: 'blinking text',
  inverse: 'text with its colours swapped',
  conceal: 'text that takes its room but is not shown',
  strike: 'a line through the text',
  overline: 'a line above the text',
}

const PRINTS = 'Then prints like `print`.'
const colors = Object.keys(NAMED)
const bg = (name) => `bg${capital(name)}`

const shortcuts = [
  ...colors.flatMap((name) => [
    [name, `Sets the text colour to ${meaning(name)}. It lasts until changed or \`resetText\`. ${PRINTS}`],
    [bg(name), `Sets the background to ${meaning(name, bg)}. It lasts until changed or \`resetText\`. ${PRINTS}`],
  ]),
  ...Object.keys(STYLES).flatMap((name) => [
    [name, `Starts ${LOOKS[name]}. It lasts until \`no${capital(name)}\` or \`resetText\`. ${PRINTS}`],
    [`no${capital(name)}`, `Ends \`${name}\`. ${PRINTS}`],
  ]),
]

const constants = colors.map((name) => [name, `${capital(meaning(name))}.`])

const chalkHues = [
  ...HUES.flatMap((hue) => [
    [hue, words(hue)],
    [`${hue}Bright`, `bright ${words(hue)}`],
  ]),
  ...['Gray', 'Grey'].map((name) => [name, 'bright black']),
].flatMap(([name, hue]) => [
  [small(name), `Text in the ${hue} of the user's theme. For a CSS colour, use \`ink\`.`],
  [bg(name), `A background in the ${hue} of the user's theme. For a CSS colour, use \`paper\`.`],
  [`underline${name}`, `Gives an underline the ${hue} of the user's theme.`],
])

const themeKeys = [
  ['foreground', 'The colour of text that asks for none.'],
  ['background', 'The colour behind text that asks for none.'],
  ...[...HUES, 'Purple'].flatMap((hue) => {
    const shown = hue === 'Purple' ? 'magenta' : words(hue)
    return [
      [small(hue), `What ${shown} looks like.`],
      [`bright${hue}`, `What bright ${shown} looks like. By default the same as ${shown}.`],
    ]
  }),
]

/** For each declaration file: the mapped type, its members with their comments, and how one is declared. */
const MAPPED = {
  shortcuts: ['Shortcuts', shortcuts, (name) => `${name}: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T`],
  'core/color/color': ['NamedColors', constants, (name) => `readonly ${name}: Color`],
  'subpaths/style/types': ['ThemeColors', chalkHues, (name) => `readonly ${name}: Style`],
  'subpaths/record/themes/themes': ['NamedColors', themeKeys, (name) => `readonly ${name}?: ColorInput | undefined`],
}

/** The text of a declaration file, with its mapped type spelt out if it has one. */
export function spellOut(stem, text) {
  const [type, members, declare] = MAPPED[stem.replaceAll(sep, '/')] ?? []
  if (!type) return text
  const mapped = new RegExp(`\\btype ${type} = \\{$.*?^\\};`, 'ms')
  if (!mapped.test(text)) throw new Error(`${stem}.d.ts has no type ${type} to spell out`)
  const body = members.map(([name, comment]) => `    /** ${comment} */\n    ${declare(name)};\n`).join('')
  return text.replace(mapped, () => `type ${type} = {\n${body}};`)
}
