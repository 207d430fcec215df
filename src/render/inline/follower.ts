/** What the output that has gone past says about the terminal. A driver's own state runs ahead while it buffers. */
import { stripSequences } from '../../core/ansi/neutralize.ts'
import type { Pen } from '../../core/ansi/pen.ts'
import type { Driver } from '../../core/output/driver.ts'

/** The start of a sequence at the end of a text. No body holds an introducer, so the search is linear. */
const UNFINISHED = /\x1b(?:\[[0-?]*[ -/]*|[\]PX^_][^\x07\x1b]*\x1b?|[ -/]*)$/
/** Of a longer one only the introducer is kept, or each write would scan it all again. */
const LONGEST_KEPT = 64

const WRAP = /\x1b\[\?7([hl])/g
/** Sequences that move the cursor or erase. */
const MOVES = /\x1b\[[\d;]*[@A-MPSTXdfsu]|\x1b[DEM78c]/

/** Splitting at this gives text at the even places, and `h` or `l` between. */
export const SCREEN_SWITCH = /\x1b\[\?1049([hl])/

export class Follower {
  onAlt: boolean
  wraps: boolean
  readonly pen: Pen
  /** The last write ended in the middle of a character's bytes. */
  splitsCharacter = false
  #unfinished = ''

  constructor({ modes, pen }: Driver) {
    this.onAlt = modes.alt
    this.wraps = modes.wrap
    this.pen = pen.clone()
  }

  /** The terminal is in the middle of a sequence, where nothing of ours may land. */
  get midSequence(): boolean {
    return this.#unfinished !== '' || this.splitsCharacter
  }

  /** The whole sequences and the characters that `text` brings. */
  complete(text: string): string {
    const all = this.#unfinished + text
    const rest = UNFINISHED.exec(all)?.[0] ?? ''
    this.#unfinished = rest.length > LONGEST_KEPT ? rest.slice(0, 2) + (rest.endsWith('\x1b') ? '\x1b' : '') : rest
    return all.slice(0, all.length - rest.length)
  }

  /** Whether completed text shows on the screen, or may yet. */
  disturbs(text: string): boolean {
    return this.midSequence || MOVES.test(text) || stripSequences(text) !== ''
  }

  follow(text: string): void {
    if (!text.includes('\x1b')) return
    this.pen.follow(text)
    for (const [, mode] of text.matchAll(WRAP)) this.wraps = mode === 'h'
  }
}
