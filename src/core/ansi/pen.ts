import { type ColorLevel, colorParams } from '../color/code.ts'
import { reduceText } from '../color/reduce.ts'
import {
  type Attribute,
  applySgr,
  attributesOf,
  BOLD_SLOT,
  colorOf,
  DIM_SLOT,
  PAPER_SLOT,
  SLOTS,
  type Slots,
} from './attributes.ts'
import { mapSequences } from './sequences.ts'
import { resetPaper, sgr } from './style.ts'
import { isSgr, type Token } from './token.ts'

/** Several SGR sequences as one. */
const merge = (sequences: string): string => sequences.replaceAll('m\x1b[', ';')

/** The parameters of an SGR sequence, with each colour reduced to `level`, or left out at level 0. */
function reduced(params: string, level: ColorLevel): string {
  return attributesOf(params)
    .flatMap((attribute) => {
      const role = SLOTS[attribute.slot]?.role
      if (!role) return attribute.text
      return level === 0 ? [] : colorParams(role, reduceText(colorOf(attribute), level))
    })
    .join(';')
}

/** The colours and styles in force. */
export class Pen implements Slots {
  /** For each slot whose bit is in `used`, the sequence that set it. The bits make a reset a single store. */
  #slots: string[] = []
  #used = 0
  /** What the program itself has set, once data has had its say. A colour that data starts is not in it. */
  #own: Pen | undefined

  /** The sequence that sets this pen after a reset. It is empty for the default pen. */
  get opening(): string {
    return this.#used ? new Pen().to(this) : ''
  }

  get isDefault(): boolean {
    return this.#used === 0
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

  /** The sequence that set a slot, or nothing if it is not set. */
  get(slot: number): string {
    return this.#used & (1 << slot) ? this.#slots[slot] : ''
  }

  #store(slot: number, sequence: string): void {
    if (this.#own) this.#own.#store(slot, sequence)
    this.#slots[slot] = sequence
    this.#used = sequence ? this.#used | (1 << slot) : this.#used & ~(1 << slot)
  }

  start({ slot, text }: Attribute): void {
    this.#store(slot, sgr(text))
  }

  end(slot: number): void {
    this.#store(slot, '')
  }

  /** Sets a slot, or ends it if `sequence` is empty. Returns what to send for that. */
  set(slot: number, sequence: string): string {
    this.#store(slot, sequence)
    return sequence || this.#ending(slot)
  }

  #ending(slot: number): string {
    const end = sgr(`${SLOTS[slot].end}`)
    // Bold and dim share their end, so the other one starts again.
    if (slot === BOLD_SLOT) return merge(end + this.get(DIM_SLOT))
    if (slot === DIM_SLOT) return merge(end + this.get(BOLD_SLOT))
    return end
  }

  /** Follows the parameters of one SGR sequence. */
  apply(params: string): void {
    applySgr(this, params)
  }

  /** Follows one token, and returns it as it should be sent at `level`. */
  take(token: Token, level: ColorLevel = 3): string {
    if (!isSgr(token)) return token.text
    if (level === 3) {
      this.apply(token.params)
      return token.text
    }
    const params = reduced(token.params, level)
    if (params !== '') this.apply(params)
    return sgr(params)
  }

  /** Follows text, and returns it as it should be sent at `level`. */
  follow(text: string, level: ColorLevel = 3): string {
    return mapSequences(
      text,
      (token) => this.take(token, level),
      // A row that scrolls in takes the background in force, so that is lifted around each line end.
      (part) => (this.hasPaper ? part.replace(/\r?\n/g, `${resetPaper}$&${this.get(PAPER_SLOT)}`) : part),
    )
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
    return mapSequences(text, (token) => {
      const after = this.clone()
      after.take(token)
      return this.#slots.reduce((all, _, slot) => (after.get(slot) ? all : all + this.get(slot)), token.text)
    })
  }

  /** The one sequence that turns this pen into `target`, touching nothing that they share. */
  to(target: Pen): string {
    const pen = this.clone()
    return merge(
      SLOTS.map((_, slot) => (target.get(slot) === pen.get(slot) ? '' : pen.set(slot, target.get(slot)))).join(''),
    )
  }
}
