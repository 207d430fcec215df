/** What is known about terminals, and how to tell from an environment which one is in use. */
import type { ColorLevel } from '../color/code.ts'

export type Variables = Readonly<Record<string, string | undefined>>

/** How a link is sent: as an OSC 8 sequence, spelt out as `label (url)`, or as both at once. */
export type LinkForm = 'sequence' | 'text' | 'both'

/** What a terminal can do. A fact that is left out is not known. */
export interface Facts {
  readonly colorLevel?: ColorLevel
  /** It garbles colours above its level, so a `COLORTERM` that says more was meant for another terminal. */
  readonly garbles?: true
  /** How it is sent a link, if the sequence alone may not show. */
  readonly links?: LinkForm
  /** It shows the sequence of a link as text. */
  readonly printsLinks?: true
  /** It skips an SGR parameter with colons that it does not know. xterm 379 turns the text black, screen blinks, and Apple's colours the background. */
  readonly colons?: boolean
  /** The best pixel protocol that it has with its default settings. */
  readonly pictures?: 'kitty' | 'iterm2' | 'sixel'
  /** Narrowing may move the cursor off its line if there is text below it. That is so in kitty, and in all that use xterm.js. */
  readonly cursorSlips?: true
  /** A row that has been part of a wrapped line stays so when it is erased. */
  readonly keepsWraps?: true
  /** If it is narrowed while wrapping is off, it cuts every long line that it holds, the scrollback's too. */
  readonly cutsLines?: true
}

/** How a terminal shows in the environment. Any one sign is enough. */
interface Signs {
  /** The first word of its `TERM` (after any `xterm-`), `TERM_PROGRAM` or `LC_TERMINAL`, in lower case. */
  readonly name: string
  /** The variable that a multiplexer sets. */
  readonly session?: string
  /** A variable of its own. */
  readonly variable?: string
}

export interface KnownTerminal extends Signs, Facts {}

/** Of two that show the same kind of sign, the earlier is believed. */
const TERMINALS: readonly KnownTerminal[] = [
  // Whichever of these runs inside another, all output passes through GNU screen.
  { name: 'screen', session: 'STY', garbles: true, colorLevel: 2, links: 'text', colons: false, keepsWraps: true },
  // It passes links on to only a few terminals, and nothing tells whether this is one.
  { name: 'tmux', session: 'TMUX', links: 'both' },
  { name: 'zellij', session: 'ZELLIJ', keepsWraps: true },

  // In doubt it is xterm, since a link that is spelt out loses nothing.
  { name: 'xterm', variable: 'XTERM_VERSION', colorLevel: 3, links: 'text', colons: false },
  { name: 'apple', colorLevel: 2, links: 'text', colons: false },
  { name: 'eterm', links: 'text', printsLinks: true },
  { name: 'linux', links: 'text' },
  { name: 'rxvt', links: 'text' },
  { name: 'vt', links: 'text' },

  { name: 'alacritty', variable: 'ALACRITTY_WINDOW_ID', colorLevel: 3 },
  { name: 'hyper', colorLevel: 3, cursorSlips: true },
  { name: 'rio', colorLevel: 3 },
  { name: 'tabby', colorLevel: 3, cursorSlips: true },
  { name: 'vscode', colorLevel: 3, cursorSlips: true },
  { name: 'warpterminal', colorLevel: 3 },
  { name: 'jetbrains', variable: 'TERMINAL_EMULATOR', colorLevel: 3 },
  { name: 'windows', variable: 'WT_SESSION', colorLevel: 3 },

  { name: 'contour', colorLevel: 3, pictures: 'sixel' },
  { name: 'foot', colorLevel: 3, pictures: 'sixel' },
  { name: 'mlterm', variable: 'MLTERM', colorLevel: 3, pictures: 'sixel' },
  { name: 'ghostty', colorLevel: 3, pictures: 'kitty', cutsLines: true },
  // Its `KITTY_WINDOW_ID` under another `TERM` is most often left over.
  { name: 'kitty', colorLevel: 3, pictures: 'kitty', cursorSlips: true },
  { name: 'iterm', colorLevel: 3, pictures: 'iterm2' },
  { name: 'mintty', colorLevel: 3, pictures: 'iterm2' },
  { name: 'wezterm', colorLevel: 3, pictures: 'iterm2' },

  { name: 'konsole', variable: 'KONSOLE_VERSION' },
  { name: 'vte', variable: 'VTE_VERSION' },
]

/** The variables of terminals and editors of which only one thing matters: no pixel protocol is sure to show there. */
const WITHOUT_PICTURES = ['INSIDE_EMACS', 'NVIM', 'VIM_TERMINAL']

/** The terminal that goes by a name such as `xterm-kitty`, `iTerm.app` or `WezTerm`. Too many go by `xterm` to tell. */
export function terminalNamed(text = ''): KnownTerminal | undefined {
  const word = /^(?:xterm-?)?([a-z]*)/.exec(text.toLowerCase())?.[1]
  return TERMINALS.find(({ name }) => name === word)
}

/**
 * The terminals that may be the one in use, the likeliest first. Each terminal sets `TERM` anew, while any other
 * variable may be left over from the one that it was started in. So a `TERM` that names one settles it, unless that is
 * a multiplexer: tmux may go by the name of screen.
 */
export function identify(env: Variables): KnownTerminal[] {
  const named = terminalNamed(env.TERM)
  if (named && !named.session) return [named]
  return [
    ...TERMINALS.filter(({ session }) => session && env[session]),
    named,
    terminalNamed(env.TERM_PROGRAM),
    ...TERMINALS.filter(({ variable }) => variable && env[variable]),
    terminalNamed(env.LC_TERMINAL),
  ].filter((terminal) => !!terminal)
}

/** The multiplexer that output may pass through, whatever `TERM` says: Zellij keeps it, and tmux can be told to. */
export function multiplexerOf(env: Variables): KnownTerminal | undefined {
  const named = terminalNamed(env.TERM)
  return TERMINALS.find(({ session }) => session && env[session]) ?? (named?.session ? named : undefined)
}

/** The `TERM` of all the terminals that set none of their own. */
const COMMON_TERM = /^(?:xterm(?:-\d*color|-direct)?)?$/

/** The pixel protocol that is sure to show. A wrong guess shows nothing or screens of base64, so any doubt gives none. */
export function picturesOf(env: Variables): Facts['pictures'] {
  const { TERM = '', TERM_PROGRAM } = env
  if (multiplexerOf(env)) return undefined
  if (TERM.includes('sixel')) return 'sixel'
  if (!COMMON_TERM.test(TERM)) return terminalNamed(TERM)?.pictures
  if ((TERM_PROGRAM && !terminalNamed(TERM_PROGRAM)) || WITHOUT_PICTURES.some((name) => env[name])) return undefined
  const protocols = new Set(identify(env).map(({ pictures }) => pictures))
  return protocols.size === 1 ? [...protocols][0] : undefined
}
