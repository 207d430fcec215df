/** Colour support as a pure function of the environment. */
import type { ColorLevel } from '../color/code.ts'
import type { ColorSupport } from '../output/platform.ts'

export interface Environment {
  readonly env: Readonly<Record<string, string | undefined>>
  /** As `process.platform`. */
  readonly platform: string
}

const TRUECOLOR_TERM = /kitty|ghostty|wezterm|alacritty|contour|^foot|^rio$|-direct$|truecolor|24bit/
const TRUECOLOR_PROGRAM = /^(?:iTerm\.app|WezTerm|ghostty|vscode|Hyper|WarpTerminal|Tabby|rio|mintty)$/

/** What the terminal can show, whether or not colour is wanted. */
export function capability({ env, platform }: Environment): ColorLevel {
  const { COLORTERM = '', TERM = '', TERM_PROGRAM = '' } = env
  if (/^(?:truecolor|24bit)$/i.test(COLORTERM) || env.WT_SESSION || platform === 'win32') return 3
  if (TRUECOLOR_TERM.test(TERM) || TRUECOLOR_PROGRAM.test(TERM_PROGRAM)) return 3
  return TERM.includes('256color') || TERM_PROGRAM === 'Apple_Terminal' ? 2 : 1
}

/** The user has asked for no colour. An empty variable is unset, and `FORCE_COLOR` outranks `NO_COLOR`. */
export function refusesColor({ env: { FORCE_COLOR, NO_COLOR } }: Environment): boolean {
  return FORCE_COLOR ? FORCE_COLOR === '0' || FORCE_COLOR === 'false' : !!NO_COLOR
}

export function detect(host: Environment, isTTY: boolean): ColorSupport {
  const { FORCE_COLOR, TERM } = host.env
  const takesSequences = isTTY && TERM !== 'dumb'
  if (refusesColor(host)) return { plain: !takesSequences, colorLevel: 0 }
  if (FORCE_COLOR && /^[123]$/.test(FORCE_COLOR)) return { plain: false, colorLevel: +FORCE_COLOR as ColorLevel }
  if (!FORCE_COLOR && !takesSequences) return { plain: true, colorLevel: 0 }
  return { plain: false, colorLevel: capability(host) }
}
