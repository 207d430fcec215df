/** What is known about terminals, and how to tell from an environment which one is in use. */
import type { ColorLevel } from '../color/code.ts'

export type Variables = Readonly<Record<string, string | undefined>>

/** What a terminal can do. A fact that is left out is not known. */
interface Facts {
  readonly colorLevel?: ColorLevel
  /** It garbles colours above its level, so a `COLORTERM` that says more was meant for another terminal. */
  readonly garbles?: true
  /** It shows OSC 8 links. */
  readonly links?: boolean
  /** The best pixel protocol that it has with its default settings. */
  readonly pictures?: 'kitty' | 'iterm2' | 'sixel'
}

/** How a terminal shows in the environment. Any one sign is enough. */
interface Signs {
  /** A `TERM` that no other terminal sets. */
  readonly term?: RegExp
  /** The variable that a multiplexer sets. */
  readonly session?: string
  /** The `TERM` of a multiplexer, which says less: tmux may set that of screen. */
  readonly family?: RegExp
  /** Its `TERM_PROGRAM`, or its `LC_TERMINAL`, which ssh passes on. */
  readonly programs?: readonly string[]
  /** A variable of its own. */
  readonly variable?: string
}

export interface KnownTerminal extends Signs, Facts {
  readonly name: string
}

/** Of two that show the same kind of sign, the earlier is believed. */
const TERMINALS: readonly KnownTerminal[] = [
  // Whichever of these runs inside another, all output passes through screen.
  { name: 'GNU screen', session: 'STY', family: /^screen/, colorLevel: 2, garbles: true, links: false },
  { name: 'tmux', session: 'TMUX', family: /^tmux/, programs: ['tmux'] },
  { name: 'Zellij', session: 'ZELLIJ' },

  // In doubt it is xterm, since a link that is spelt out loses nothing.
  { name: 'xterm', variable: 'XTERM_VERSION', colorLevel: 3, links: false },

  { name: 'Alacritty', term: /alacritty/, variable: 'ALACRITTY_WINDOW_ID', colorLevel: 3 },
  { name: 'Apple Terminal', programs: ['Apple_Terminal'], colorLevel: 2, links: false },
  { name: 'Contour', term: /contour/, colorLevel: 3, pictures: 'sixel' },
  { name: 'DEC VT', term: /^vt\d/, links: false },
  { name: 'Emacs', term: /^eterm/, variable: 'INSIDE_EMACS' },
  { name: 'foot', term: /^foot/, colorLevel: 3, pictures: 'sixel' },
  { name: 'Ghostty', term: /ghostty/, programs: ['ghostty'], colorLevel: 3, pictures: 'kitty' },
  { name: 'Hyper', programs: ['Hyper'], colorLevel: 3 },
  { name: 'iTerm2', programs: ['iTerm.app', 'iTerm2'], colorLevel: 3, pictures: 'iterm2' },
  { name: 'JetBrains', variable: 'TERMINAL_EMULATOR', colorLevel: 3 },
  // Its `KITTY_WINDOW_ID` under another `TERM` is most often left over.
  { name: 'kitty', term: /kitty/, colorLevel: 3, pictures: 'kitty' },
  { name: 'Konsole', term: /^konsole/, variable: 'KONSOLE_VERSION', colorLevel: 3 },
  { name: 'Linux console', term: /^linux/, links: false },
  { name: 'mintty', term: /^mintty/, programs: ['mintty'], colorLevel: 3, pictures: 'iterm2' },
  { name: 'mlterm', term: /^mlterm/, variable: 'MLTERM', colorLevel: 3, pictures: 'sixel' },
  { name: 'Neovim', variable: 'NVIM' },
  { name: 'Rio', term: /^rio$/, programs: ['rio'], colorLevel: 3 },
  { name: 'rxvt', term: /^rxvt/, links: false },
  { name: 'Tabby', programs: ['Tabby'], colorLevel: 3 },
  { name: 'Vim', variable: 'VIM_TERMINAL' },
  { name: 'VS Code', programs: ['vscode'], colorLevel: 3 },
  { name: 'VTE', variable: 'VTE_VERSION', colorLevel: 3 },
  { name: 'Warp', programs: ['WarpTerminal'], colorLevel: 3 },
  { name: 'WezTerm', term: /wezterm/, programs: ['WezTerm'], colorLevel: 3, pictures: 'iterm2' },
  { name: 'Windows Terminal', variable: 'WT_SESSION', colorLevel: 3 },

  { name: 'any with sixel', term: /sixel/, pictures: 'sixel' },
]

/**
 * The terminals that may be the one in use, the likeliest first. Each terminal sets `TERM` anew, while any other
 * variable may be left over from the one that it was started in. So a `TERM` that names one settles it.
 */
export function identify(env: Variables): KnownTerminal[] {
  const { TERM = '', TERM_PROGRAM = '', LC_TERMINAL = '' } = env
  const named = TERMINALS.find(({ term }) => term?.test(TERM))
  if (named) return [named]
  const surestFirst: ((signs: Signs) => unknown)[] = [
    ({ session }) => session && env[session],
    ({ family }) => family?.test(TERM),
    ({ programs }) => programs?.includes(TERM_PROGRAM),
    ({ variable }) => variable && env[variable],
    ({ programs }) => programs?.includes(LC_TERMINAL),
  ]
  return surestFirst.flatMap((shows) => TERMINALS.filter(shows))
}

/** The terminal that gives this name when it is asked. */
export const terminalNamed = (name: string): KnownTerminal | undefined =>
  TERMINALS.find((terminal) => terminal.name.toLowerCase() === name.toLowerCase())

/** The multiplexer that output may pass through, whatever `TERM` says: Zellij keeps it, and tmux can be told to. */
export function multiplexerOf(env: Variables): KnownTerminal | undefined {
  return (
    TERMINALS.find(({ session }) => session && env[session]) ??
    TERMINALS.find(({ family }) => family?.test(env.TERM ?? ''))
  )
}

/** The `TERM` of all the terminals that set none of their own. */
const COMMON_TERM = /^(?:xterm(?:-\d*color|-direct)?)?$/

/** The pixel protocol that is sure to show. A wrong guess shows nothing or screens of base64, so any doubt gives none. */
export function picturesOf(env: Variables): Facts['pictures'] {
  const { TERM = '', TERM_PROGRAM } = env
  const [likeliest, ...others] = identify(env)
  if (!likeliest || multiplexerOf(env)) return undefined
  if (likeliest.term?.test(TERM)) return likeliest.pictures
  const isAnother = !COMMON_TERM.test(TERM) || (TERM_PROGRAM && !likeliest.programs?.includes(TERM_PROGRAM))
  return isAnother || others.some(({ pictures }) => pictures !== likeliest.pictures) ? undefined : likeliest.pictures
}
