import { type ColorLevel, colorParams } from '../color/code.ts'
import { reduce } from '../color/reduce.ts'
import { attributesOf, BOLD_SLOT, colorOf, DIM_SLOT, NO_SLOT, PAPER_SLOT, RESET, SLOTS } from './attributes.ts'
import { resetPaper, sgr } from './style.ts'

const SGR_OR_NEWLINE = /\x1b\[([\d;:]*)m|\r?\n/g

/** Several SGR sequences as one. */
const merge = (sequences: string): string => sequences.replaceAll('m\x1b[', ';')

/** The colours and styles in force. */
export class Pen {
  /** For each slot whose bit is in `used`, the sequence that set it. The bits make a reset a single store. */
  #slots: string[] = []
  #used = 0
  /** What the program itself has set, once data has had its say. A colour that data starts is not in it. */
  #own: Pen | undefined

  /** The sequence that sets this pen after a reset. It is empty for the default pen. */
  get opening(): string {
    return this.#used ? new Pen().to(this) : ''
  }

  get hasPaper(): boolean {
    return (this.#used & (1 << PAPER_SLOT)) !== 0
  }

  clone(): Pen {
    const pen = new Pen()
    pen.#slots = [...this.#slots]
    pen.#used = this.#used
    pen.#own = this.#own?.clone()
    return pen
  }

  reset(): void {
    this.#used = 0
    this.#own = undefined
  }

  #get(slot: number): string {
    return this.#used & (1 << slot) ? this.#slots[slot] : ''
  }

  #store(slot: number, sequence: string): void {
    if (this.#own) this.#own.#store(slot, sequence)
    this.#slots[slot] = sequence
    this.#used = sequence ? this.#used | (1 << slot) : this.#used & ~(1 << slot)
  }

  /** Sets a slot, or ends it if `sequence` is empty. Returns what to send for that. */
  set(slot: number, sequence: string): string {
    this.#store(slot, sequence)
    return sequence || this.#ending(slot)
  }

  #ending(slot: number): string {
    const end = sgr(`${SLOTS[slot].end}`)
    // Bold and dim share their end, so the other one starts again.
    if (slot === BOLD_SLOT) return merge(end + this.#get(DIM_SLOT))
    if (slot === DIM_SLOT) return merge(end + this.#get(BOLD_SLOT))
    return end
  }

  /** Follows the parameters of one SGR sequence, and returns a sequence for each, with colours reduced to `level`. */
  apply(params: string, level: ColorLevel = 3): string {
    let kept = ''
    for (const attribute of attributesOf(params)) {
      const { text, n, slot, ends } = attribute
      const layer = SLOTS[slot]?.layer
      if (layer && level === 0) continue
      const reduced = layer && level < 3 ? colorParams(layer, reduce(colorOf(attribute), level)) : text
      const sequence = sgr(reduced || `${RESET}`)
      if (n === RESET) this.reset()
      if (slot === BOLD_SLOT && ends) this.#store(DIM_SLOT, '')
      if (slot !== NO_SLOT) this.#store(slot, ends ? '' : sequence)
      kept += sequence
    }
    return kept
  }

  /** Follows text, and returns it as it should be sent at `level`. */
  follow(text: string, level: ColorLevel = 3): string {
    return text.replace(SGR_OR_NEWLINE, (match, params: string | undefined) => {
      // A row that scrolls in takes the background in force, so that is lifted around each line end.
      if (params === undefined) return this.hasPaper ? resetPaper + match + this.#slots[PAPER_SLOT] : match
      const sequence = this.apply(params, level)
      return level === 3 ? match : merge(sequence)
    })
  }

  /** As `follow`, for data: what it starts lasts, and what it ends goes back to the program's own. */
  followData(text: string, level: ColorLevel): string {
    const own = this.#own ?? this.clone()
    this.#own = undefined
    const ready = this.follow(own.enclose(text), level)
    this.#own = own
    return ready
  }

  /** Text in which each end of a colour or style, and each reset, returns to this pen. */
  enclose(text: string): string {
    if (!this.#used) return text
    return text.replace(SGR_OR_NEWLINE, (match, params: string | undefined) => {
      if (params === undefined) return match
      const after = this.clone()
      after.apply(params)
      return this.#slots.reduce((all, _, slot) => (after.#get(slot) ? all : all + this.#get(slot)), match)
    })
  }

  /** The one sequence that turns this pen into `target`, touching nothing that they share. */
  to(target: Pen): string {
    const pen = this.clone()
    return merge(
      SLOTS.map((_, slot) => (target.#get(slot) === pen.#get(slot) ? '' : pen.set(slot, target.#get(slot)))).join(''),
    )
  }
}
