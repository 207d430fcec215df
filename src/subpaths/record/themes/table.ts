/** The themes that are always at hand: background, foreground, then the palette. docs/themes.md has their sources. */
export const THEMES = {
  inkpaper:
    '000000 e5e5e5 2a2e36 f2686b 6fcf7c e6c25f 62a3f5 cd87ee 52c7d2 cfd3da 7f8794 ff9191 98e5a0 f7dc8a 92c1ff e2adfa 88e0e8 ffffff',
  xterm:
    '000000 e5e5e5 000000 cd0000 00cd00 cdcd00 0000ee cd00cd 00cdcd e5e5e5 7f7f7f ff0000 00ff00 ffff00 5c5cff ff00ff 00ffff ffffff',
  vhs: '171717 dddddd 282a2e d74e6f 31bb71 d3e561 8056ff ed61d7 04d7d7 bfbfbf 4d4d4d fe5f86 00d787 ebff71 9b79ff ff7aea 00fefe e6e6e6',
  vga: '000000 aaaaaa 000000 aa0000 00aa00 aa5500 0000aa aa00aa 00aaaa aaaaaa 555555 ff5555 55ff55 ffff55 5555ff ff55ff 55ffff ffffff',
  'aardvark-blue':
    '102040 dddddd 191919 aa342e 4b8c0f dbba00 1370d3 c43ac3 008eb0 bebebe 454545 f05b50 95dc55 ffe763 60a4ec e26be2 60b6cb f7f7f7',
  ayu: '0f1419 e6e1cf 000000 ff3333 b8cc52 e7c547 36a3d9 f07178 95e6cb ffffff 323232 ff6565 eafe84 fff779 68d5ff ffa3aa c7fffd ffffff',
  'ayu-mirage':
    '1f2430 cbccc6 191e2a ed8274 a6cc70 fad07b 6dcbfa cfbafa 90e1c6 c7c7c7 686868 f28779 bae67e ffd580 73d0ff d4bfff 95e6cb ffffff',
  'catppuccin-frappe':
    '303446 c6d0f5 51576d e78284 a6d189 e5c890 8caaee f4b8e4 81c8be b5bfe2 626880 e78284 a6d189 e5c890 8caaee f4b8e4 81c8be a5adce',
  'catppuccin-latte':
    'eff1f5 4c4f69 5c5f77 d20f39 40a02b df8e1d 1e66f5 ea76cb 179299 acb0be 6c6f85 d20f39 40a02b df8e1d 1e66f5 ea76cb 179299 bcc0cc',
  'catppuccin-macchiato':
    '24273a cad3f5 494d64 ed8796 a6da95 eed49f 8aadf4 f5bde6 8bd5ca b8c0e0 5b6078 ed8796 a6da95 eed49f 8aadf4 f5bde6 8bd5ca a5adcb',
  'catppuccin-mocha':
    '1e1e2e cdd6f4 45475a f38ba8 a6e3a1 f9e2af 89b4fa f5c2e7 94e2d5 bac2de 585b70 f38ba8 a6e3a1 f9e2af 89b4fa f5c2e7 94e2d5 a6adc8',
  cobalt2:
    '132738 ffffff 000000 ff0000 38de21 ffe50a 1460d2 ff005d 00bbbb bbbbbb 555555 f40e17 3bd01d edc809 5555ff ff55ff 6ae3fa ffffff',
  dracula:
    '282a36 f8f8f2 21222c ff5555 50fa7b f1fa8c bd93f9 ff79c6 8be9fd f8f8f2 6272a4 ff6e6e 69ff94 ffffa5 d6acff ff92df a4ffff ffffff',
  'github-dark':
    '0d1117 e6edf3 484f58 ff7b72 3fb950 d29922 58a6ff bc8cff 39c5cf b1bac4 6e7681 ffa198 56d364 e3b341 79c0ff d2a8ff 56d4dd ffffff',
  'github-light':
    'ffffff 1f2328 24292f cf222e 116329 4d2d00 0969da 8250df 1b7c83 6e7781 57606a a40e26 1a7f37 633c01 218bff a475f9 3192aa 8c959f',
  'gruvbox-dark':
    '282828 ebdbb2 282828 cc241d 98971a d79921 458588 b16286 689d6a a89984 928374 fb4934 b8bb26 fabd2f 83a598 d3869b 8ec07c ebdbb2',
  'gruvbox-dark-hard':
    '1b1b1b ebdbb2 1b1b1b cc241d 98971a d79921 458588 b16286 689d6a a89984 928374 fb4934 b8bb26 fabd2f 83a598 d3869b 8ec07c ebdbb2',
  'gruvbox-light':
    'fbf1c7 282828 fbf1c7 9d0006 79740e b57614 076678 8f3f71 427b58 3c3836 9d8374 cc241d 98971a d79921 458588 b16186 689d69 7c6f64',
  material:
    'eaeaea 232322 212121 b7141f 457b24 f6981e 134eb2 560088 0e717c efefef 424242 e83b3f 7aba3a ffea2e 54a4f3 aa4dbc 26bbd1 d9d9d9',
  molokai:
    '121212 bbbbbb 121212 fa2573 98e123 dfd460 1080d0 8700ff 43a8d0 bbbbbb 555555 f6669d b1e05f fff26d 00afff af87ff 51ceff ffffff',
  monokai:
    '272822 f8f8f2 272822 f92672 a6e22e f4bf75 66d9ef ae81ff a1efe4 f8f8f2 75715e f92672 a6e22e f4bf75 66d9ef ae81ff a1efe4 f9f8f5',
  nord: '2e3440 d8dee9 3b4252 bf616a a3be8c ebcb8b 81a1c1 b48ead 88c0d0 e5e9f0 4c566a bf616a a3be8c ebcb8b 81a1c1 b48ead 8fbcbb eceff4',
  'one-dark':
    '21252b abb2bf 21252b e06c75 98c379 e5c07b 61afef c678dd 56b6c2 abb2bf 767676 e06c75 98c379 e5c07b 61afef c678dd 56b6c2 abb2bf',
  'one-half-dark':
    '282c34 dcdfe4 282c34 e06c75 98c379 e5c07b 61afef c678dd 56b6c2 dcdfe4 282c34 e06c75 98c379 e5c07b 61afef c678dd 56b6c2 dcdfe4',
  'one-half-light':
    'fafafa 383a42 383a42 e45649 50a14f c18401 0184bc a626a4 0997b3 fafafa 4f525e e06c75 98c379 e5c07b 61afef c678dd 56b6c2 ffffff',
  'one-light':
    'f9f9f9 2a2c33 000000 de3e35 3f953a d2b67c 2f5af3 950095 3f953a bbbbbb 000000 de3e35 3f953a d2b67c 2f5af3 a00095 3f953a ffffff',
  'rose-pine':
    '191724 e0def4 26233a eb6f92 9ccfd8 f6c177 31748f c4a7e7 ebbcba e0def4 6e6a86 eb6f92 9ccfd8 f6c177 31748f c4a7e7 ebbcba e0def4',
  'rose-pine-dawn':
    'faf4ed 575279 f2e9e1 b4637a 56949f ea9d34 286983 907aa9 d7827e 575279 9893a5 b4637a 56949f ea9d34 286983 907aa9 d7827e 575279',
  'rose-pine-moon':
    '232136 e0def4 393552 eb6f92 9ccfd8 f6c177 3e8fb0 c4a7e7 ea9a97 e0def4 6e6a86 eb6f92 9ccfd8 f6c177 3e8fb0 c4a7e7 ea9a97 e0def4',
  snazzy:
    '1e1f29 ebece6 000000 fc4346 50fb7c f0fb8c 49baff fc4cb4 8be9fe ededec 555555 fc4346 50fb7c f0fb8c 49baff fc4cb4 8be9fe ededec',
  'solarized-dark':
    '002b36 839496 073642 dc322f 859900 b58900 268bd2 d33682 2aa198 eee8d5 002b36 cb4b16 586e75 657b83 839496 6c71c4 93a1a1 fdf6e3',
  'solarized-light':
    'fdf6e3 657b83 073642 dc322f 859900 b58900 268bd2 d33682 2aa198 eee8d5 002b36 cb4b16 586e75 657b83 839496 6c71c4 93a1a1 fdf6e3',
  'tokyo-night':
    '1a1b26 c0caf5 15161e f7768e 9ece6a e0af68 7aa2f7 bb9af7 7dcfff a9b1d6 414868 f7768e 9ece6a e0af68 7aa2f7 bb9af7 7dcfff c0caf5',
  'tokyo-night-day':
    'e1e2e7 3760bf e9e9ed f52a65 587539 8c6c3e 2e7de9 9854f1 007197 6172b0 a1a6c5 f52a65 587539 8c6c3e 2e7de9 9854f1 007197 3760bf',
  'tokyo-night-storm':
    '24283b c0caf5 1d202f f7768e 9ece6a e0af68 7aa2f7 bb9af7 7dcfff a9b1d6 414868 f7768e 9ece6a e0af68 7aa2f7 bb9af7 7dcfff c0caf5',
  'tomorrow-night':
    '1d1f21 c5c8c6 000000 cc6666 b5bd68 f0c674 81a2be b294bb 8abeb7 ffffff 000000 cc6666 b5bd68 f0c674 81a2be b294bb 8abeb7 ffffff',
  ubuntu:
    '300a24 eeeeec 2e3436 cc0000 4e9a06 c4a000 3465a4 75507b 06989a d3d7cf 555753 ef2929 8ae234 fce94f 729fcf ad7fa8 34e2e2 eeeeec',
  whimsy:
    '29283b b3b0d6 535178 ef6487 5eca89 fdd877 65aef7 aa7ff0 43c1be ffffff 535178 ef6487 5eca89 fdd877 65aef7 aa7ff0 43c1be ffffff',
  zenburn:
    '3f3f3f dcdccc 4d4d4d 705050 60b48a f0dfaf 506070 dc8cc3 8cd0d3 dcdccc 709080 dca3a3 c3bf9f e0cf9f 94bff3 ec93d3 93e0e3 ffffff',
}

/** The cursors that do not have the colour of the text. */
export const CURSORS: Partial<Record<keyof typeof THEMES, string>> = {
  'aardvark-blue': '007acc',
  ayu: 'f29718',
  'ayu-mirage': 'ffcc66',
  'catppuccin-frappe': 'f2d5cf',
  'catppuccin-latte': 'dc8a78',
  'catppuccin-macchiato': 'f4dbd6',
  'catppuccin-mocha': 'f5e0dc',
  cobalt2: 'f0cc09',
  material: '16afca',
  nord: 'eceff4',
  'one-half-dark': 'a3b3cc',
  'one-half-light': 'bfceff',
  'one-light': 'bbbbbb',
  snazzy: 'e4e4e4',
  ubuntu: 'bbbbbb',
  zenburn: '73635a',
}

/** Other names that they go by, here and in tapes. */
export const ALIASES = {
  default: 'inkpaper',
  'atom-one-dark': 'one-dark',
  'atom-one-light': 'one-light',
  'builtin-solarized-dark': 'solarized-dark',
  'builtin-solarized-light': 'solarized-light',
  catppuccin: 'catppuccin-mocha',
  'dracula-plus': 'Dracula+',
  gruvbox: 'gruvbox-dark',
} as const
