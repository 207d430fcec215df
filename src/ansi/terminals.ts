/** What is known about terminals, and how to tell from an environment which one is in use. */
import type { ColorLevel } from '../color/code.ts'

export type Variables = Readonly<Record<string, string | undefined>>

/** What a terminal can do. A fact that is left out is not known. */
interface Facts {
  readonly colorLevel?: ColorLevel
  /** It shows OSC 8 links. */
  readonly links?: boolean
}

/** How a terminal shows in the environment. Any one sign is enough. */
interface Signs {
  /** A `TERM` that no other terminal sets. */
  readonly term?: RegExp
  /** The variable that a multiplexer sets. */
  readonly session?: string
  /** Its `TERM_PROGRAM`. */
  readonly program?: string
  /** A variable of its own. */
  readonly variable?: string
  /** A `TERM` that says less, because others set it too or it may run inside another. */
  readonly family?: RegExp
}

export interface KnownTerminal extends Signs, Facts {
  readonly name: string
}

/** Of two that show the same kind of sign, the earlier is believed. */
const TERMINALS: readonly KnownTerminal[] = [
  // Whichever of these two runs inside the other, all output passes through screen.
  { name: 'GNU screen', session: 'STY', family: /^screen/, links: false },
  { name: 'tmux', session: 'TMUX', program: 'tmux', family: /^tmux/ },

  { name: 'Alacritty', term: /alacritty/, colorLevel: 3 },
  { name: 'Apple Terminal', program: 'Apple_Terminal', colorLevel: 2 },
  { name: 'Contour', term: /contour/, colorLevel: 3 },
  { name: 'DEC VT', term: /^vt\d/, links: false },
  { name: 'foot', term: /^foot/, colorLevel: 3 },
  { name: 'Ghostty', term: /ghostty/, program: 'ghostty', colorLevel: 3 },
  { name: 'Hyper', program: 'Hyper', colorLevel: 3 },
  { name: 'iTerm2', program: 'iTerm.app', colorLevel: 3 },
  { name: 'kitty', term: /kitty/, colorLevel: 3 },
  { name: 'Linux console', term: /^linux/, links: false },
  { name: 'mintty', program: 'mintty', colorLevel: 3 },
  { name: 'Rio', term: /^rio$/, program: 'rio', colorLevel: 3 },
  { name: 'Tabby', program: 'Tabby', colorLevel: 3 },
  { name: 'VS Code', program: 'vscode', colorLevel: 3 },
  { name: 'Warp', program: 'WarpTerminal', colorLevel: 3 },
  { name: 'WezTerm', term: /wezterm/, program: 'WezTerm', colorLevel: 3 },
  { name: 'Windows Terminal', variable: 'WT_SESSION', colorLevel: 3 },
  { name: 'xterm', variable: 'XTERM_VERSION', links: false },

  { name: 'any with 24-bit colour', term: /-direct$|truecolor|24bit/, colorLevel: 3 },
  { name: 'any with 256 colours', family: /256color/, colorLevel: 2 },
]

/**
 * Every terminal that the environment shows a sign of, the likeliest first. Each terminal sets `TERM` anew, while
 * any other variable may be left over from the one that it was started in.
 */
export function identify(env: Variables): KnownTerminal[] {
  const { TERM = '', TERM_PROGRAM = '' } = env
  const surestFirst: ((signs: Signs) => unknown)[] = [
    ({ term }) => term?.test(TERM),
    ({ session }) => session && env[session],
    ({ program }) => program === TERM_PROGRAM,
    ({ variable }) => variable && env[variable],
    ({ family }) => family?.test(TERM),
  ]
  return [...new Set(surestFirst.flatMap((shows) => TERMINALS.filter(shows)))]
}
