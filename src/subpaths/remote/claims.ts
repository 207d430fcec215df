/** What a client says of its terminal, brought within bounds. Nothing that a client can say makes these throw. */
import type { Variables } from '../../core/ansi/terminals.ts'
import { expected } from '../../core/check.ts'

export interface WindowSize {
  readonly cols: number
  readonly rows: number
}

export const STANDARD_SIZE: WindowSize = { cols: 80, rows: 24 }

/** A screen's memory and the time for each frame grow with its cells. A 4K display of 8x16 cells has 64,800. */
const MOST_CELLS = 80_000
const LONGEST_SIDE = 1000

/** The time for a picture grows with its pixels. A window of 2560x1600 has a few less than this. */
export const MOST_PIXELS = 2048 * 2048

const sideFrom = (claimed: unknown, before: number): number =>
  typeof claimed === 'number' && claimed >= 1 ? Math.min(Math.floor(claimed), LONGEST_SIDE) : before

/** A side that makes no sense stays as it was `before`. ssh sends 0 for one that it does not know. */
export function sizeFrom(claimedCols: unknown, claimedRows: unknown, before: WindowSize): WindowSize {
  const cols = sideFrom(claimedCols, before.cols)
  return { cols, rows: Math.min(sideFrom(claimedRows, before.rows), Math.floor(MOST_CELLS / cols)) }
}

const XTERM_JS: Variables = { TERM: 'xterm-256color', COLORTERM: 'truecolor' }

/** Detection reads names and short words, so nothing is lost by keeping this much of a value. */
const LONGEST_VALUE = 256

/** A copy of the variables that are strings. */
export function environmentFrom(claimed: unknown): Variables {
  if (claimed === undefined || claimed === null) return XTERM_JS
  if (typeof claimed !== 'object') throw expected('remote: env', 'an object of variables', claimed)
  const strings = Object.entries(claimed).filter(([, value]) => typeof value === 'string')
  return Object.fromEntries(strings.map(([name, value]) => [name, value.slice(0, LONGEST_VALUE)]))
}
