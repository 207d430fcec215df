// The themes of iTerm2-Color-Schemes, from a package that holds them as text.
import files from '@electerm/electerm-themes'

const HUES = ['Black', 'Red', 'Green', 'Yellow', 'Blue', 'Magenta', 'Cyan', 'White']
/** The order in which `src/subpaths/record/themes/themes.ts` reads them. */
const COLORS = [
  ...['background', 'foreground'],
  ...HUES.map((hue) => hue.toLowerCase()),
  ...HUES.map((hue) => `bright${hue}`),
  'cursor',
]

const themes = files.map((file) => Object.fromEntries(file.split('\n').map((line) => line.split('='))))

function hexOf(theme, name) {
  const [, hex] = /^#([\da-f]{6})$/i.exec(theme[`terminal:${name}`]) ?? []
  if (!hex) throw new Error(`${theme.themeName}: ${name} is not a colour`)
  return hex.toLowerCase()
}

/** A line of colours for each theme, in the order of the names. */
export const catalog = Buffer.from(themes.map((theme) => COLORS.map((name) => hexOf(theme, name)).join(' ')).join('\n'))

export const namesModule = `// Made by scripts/assets.mjs.

/** The themes in \`assets/themes.cjs\`, in its order. They are listed here so that a name can be checked without loading that. */
export const CATALOG_NAMES: readonly string[] = \`
${themes.map(({ themeName }) => themeName).join('\n')}
\`
  .trim()
  .split('\\n')
`

export const CREDIT = `The colours here are those of iTerm2-Color-Schemes (https://github.com/mbadolato/iTerm2-Color-Schemes), which is
Copyright (c) 2011 to Present Mark Badolato, under the same MIT licence as below. Each theme belongs to its author, whom
that project credits. They are taken from the package @electerm/electerm-themes, whose licence follows.`
