/** What a terminal supports, as pure functions of the environment. */

import { identify, type Variables } from '../core/ansi/terminals.ts'
import type { ColorLevel } from '../core/color/code.ts'
import type { ColorSupport } from '../core/output/platform.ts'

export interface Environment {
  readonly env: Variables
  /** As `process.platform`, where it is known. */
  readonly platform: string | undefined
}

/** What the terminal can show, whether or not colour is wanted. */
export function capability({ env, platform }: Environment): ColorLevel {
  const { COLORTERM = '', TERM = '' } = env
  const candidates = identify(env)
  const known = candidates.find(({ colorLevel }) => colorLevel)?.colorLevel
  const announced = /^(?:truecolor|24bit)$/i.test(COLORTERM) || /-direct$|truecolor|24bit/.test(TERM)
  if ((announced || platform === 'win32') && !candidates[0]?.garbles) return 3
  return known ?? (TERM.includes('256color') ? 2 : 1)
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
