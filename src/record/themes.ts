import { choose, expected } from '../check.ts'
import { type ColorInput, toColor } from '../color/color.ts'

export interface Theme {
  readonly foreground: ColorInput
  readonly background: ColorInput
  /** The sixteen theme colours; or eight, which then serve as the bright ones too. */
  readonly palette: readonly ColorInput[]
}

/** Background, foreground, then the palette. */
export const THEMES = {
  xterm:
    '000000 e5e5e5 000000 cd0000 00cd00 cdcd00 0000ee cd00cd 00cdcd e5e5e5 7f7f7f ff0000 00ff00 ffff00 5c5cff ff00ff 00ffff ffffff',
  catppuccin:
    '1e1e2e cdd6f4 45475a f38ba8 a6e3a1 f9e2af 89b4fa f5c2e7 94e2d5 bac2de 585b70 f38ba8 a6e3a1 f9e2af 89b4fa f5c2e7 94e2d5 a6adc8',
  dracula:
    '282a36 f8f8f2 21222c ff5555 50fa7b f1fa8c bd93f9 ff79c6 8be9fd f8f8f2 6272a4 ff6e6e 69ff94 ffffa5 d6acff ff92df a4ffff ffffff',
  'github-light':
    'ffffff 24292f 24292f cf222e 116329 4d2d00 0969da 8250df 1b7c83 6e7781 57606a a40e26 1a7f37 633c01 218bff a475f9 3192aa 8c959f',
  gruvbox:
    '282828 ebdbb2 282828 cc241d 98971a d79921 458588 b16286 689d6a a89984 928374 fb4934 b8bb26 fabd2f 83a598 d3869b 8ec07c ebdbb2',
  monokai:
    '272822 f8f8f2 272822 f92672 a6e22e f4bf75 66d9ef ae81ff a1efe4 f8f8f2 75715e f92672 a6e22e f4bf75 66d9ef ae81ff a1efe4 f9f8f5',
  nord: '2e3440 d8dee9 3b4252 bf616a a3be8c ebcb8b 81a1c1 b48ead 88c0d0 e5e9f0 4c566a bf616a a3be8c ebcb8b 81a1c1 b48ead 8fbcbb eceff4',
  'one-dark':
    '282c34 abb2bf 282c34 e06c75 98c379 e5c07b 61afef c678dd 56b6c2 abb2bf 5c6370 e06c75 98c379 e5c07b 61afef c678dd 56b6c2 ffffff',
  'solarized-dark':
    '002b36 839496 073642 dc322f 859900 b58900 268bd2 d33682 2aa198 eee8d5 002b36 cb4b16 586e75 657b83 839496 6c71c4 93a1a1 fdf6e3',
  'solarized-light':
    'fdf6e3 657b83 073642 dc322f 859900 b58900 268bd2 d33682 2aa198 eee8d5 002b36 cb4b16 586e75 657b83 839496 6c71c4 93a1a1 fdf6e3',
  'tokyo-night':
    '1a1b26 c0caf5 15161e f7768e 9ece6a e0af68 7aa2f7 bb9af7 7dcfff a9b1d6 414868 f7768e 9ece6a e0af68 7aa2f7 bb9af7 7dcfff c0caf5',
}
export type ThemeName = keyof typeof THEMES

/** A theme as 0xBBGGRR. */
export interface Colors {
  foreground: number
  background: number
  palette: number[]
}

export const opaqueCode = (call: string, color: ColorInput): number => toColor(call, color).toRGBA() & 0xffffff

export function themeOf(given: Theme | ThemeName): Theme {
  if (typeof given !== 'string') return given
  const [background, foreground, ...palette] = choose('theme', given, THEMES).split(' ')
  return { background, foreground, palette }
}

export function resolveTheme(given: Theme | ThemeName): Colors {
  const theme = themeOf(given)
  if (![8, 16].includes(theme?.palette?.length))
    throw expected('theme', 'a name, or foreground, background and a palette of 8 or 16', theme)
  return {
    foreground: opaqueCode('theme', theme.foreground),
    background: opaqueCode('theme', theme.background),
    palette: Array.from({ length: 16 }, (_, i) => opaqueCode('theme', theme.palette[i % theme.palette.length])),
  }
}
