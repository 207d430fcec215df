import { type ColorLevel, colorParams, INDEXED, type Layer, rgb } from '../color/code.ts'
import { reduce } from '../color/reduce.ts'
import { resetPaper, sgr } from './style.ts'

/** The styles that have a method and a tag, with the SGR parameter that starts each. */
export const STYLES = {
  bold: 1,
  dim: 2,
  italic: 3,
  underline: 4,
  blink: 5,
  inverse: 7,
  conceal: 8,
  strike: 9,
  overline: 53,
}
export type StyleName = keyof typeof STYLES

/** A pen has one slot for each thing that can be set on its own. These are the parameters that end each. */
const ENDS = [22, 22, 23, 24, 25, 27, 28, 29, 55, 39, 49, 59, 10, 54, 75]
/** Bold has the slot before this one. */
const DIM = 1
const PAPER_SLOT = 10

/** The slot of a colour layer. */
export const layerSlot = (layer: Layer): number => (6 + layer / 10) | 0

/** The slot that a parameter sets or ends, or -1. */
export function slotOf(n: number): number {
  if (n === 1 || n === 2) return n - 1
  if (n >= 90) return n % 10 < 8 && n < 108 ? slotOf(n - 60) : -1
  if (n >= 30 && n < 50) return layerSlot((n - (n % 10)) as Layer)
  const irregular: Record<number, number> = { 6: 25, 20: 23, 21: 24, 51: 54, 52: 54, 53: 55, 58: 59, 73: 75, 74: 75 }
  return ENDS.indexOf(irregular[n] ?? (n < 10 ? n + 20 : n < 20 ? 10 : n))
}

/** One attribute of an SGR sequence. An extended colour spans several parameters, and may be cut short. */
const ATTRIBUTE = /;([345]8(?:;5;\d*|(?:;\d*){1,4})|[\d:]*)/g

/** A colour attribute as a terminal of level 1 or 2 takes it. */
function reduced(attribute: string, level: ColorLevel): string {
  const [n, kind, ...values] = attribute.split(/[;:]/).map((field) => Math.min(255, +field))
  if (values.length === 0) return attribute
  // The colon form may name a colour space first.
  const [r, g, b] = values.slice(-3)
  return colorParams((n - 8) as Layer, reduce(kind === 5 ? INDEXED | r : rgb(r, g, b), level))
}

const SGR_OR_NEWLINE = /\x1b\[([\d;:]*)m|\r?\n/g

/** Several SGR sequences as one. */
const merge = (sequences: string): string => sequences.replaceAll('m\x1b[', ';')

/** The colours and styles in force. */
export class Pen {
  /** For each slot whose bit is in `used`, the sequence that set it. The bits make a reset a single store. */
  private slots: string[] = ENDS.map(() => '')
  private used = 0

  /** The sequence that sets this pen after a reset. It is empty for the default pen. */
  get opening(): string {
    return this.used ? new Pen().to(this) : ''
  }

  get hasPaper(): boolean {
    return (this.used & (1 << PAPER_SLOT)) !== 0
  }

  clone(): Pen {
    return Object.assign(new Pen(), this, { slots: [...this.slots] })
  }

  reset(): void {
    this.used = 0
  }

  #get(slot: number): string {
    return this.used & (1 << slot) ? this.slots[slot] : ''
  }

  /** Sets a slot, or ends it if `sequence` is empty. Returns what to send for that. */
  set(slot: number, sequence: string): string {
    this.slots[slot] = sequence
    this.used = sequence ? this.used | (1 << slot) : this.used & ~(1 << slot)
    if (sequence) return sequence
    // Bold and dim share their end, so the other one starts again.
    const kept = slot <= DIM && this.#get(DIM - slot)
    return kept ? merge(sgr('22') + kept) : sgr(`${ENDS[slot]}`)
  }

  /** Follows the parameters of one SGR sequence, and returns it with its colours reduced to `level`. */
  apply(params: string, level: ColorLevel = 3): string {
    let kept = ''
    for (let [, attribute] of `;${params}`.matchAll(ATTRIBUTE)) {
      const n = Number.parseInt(attribute, 10) || 0
      const slot = slotOf(n)
      if (ENDS[slot] % 10 === 9 && n >= 30 && level < 3) {
        if (level === 0) continue
        attribute = reduced(attribute, level)
      }
      const sequence = sgr(attribute || '0')
      if (n === 0) this.reset()
      if (n === 22) this.set(DIM, '')
      if (slot >= 0) this.set(slot, n === ENDS[slot] || attribute === '4:0' ? '' : sequence)
      kept += sequence
    }
    return merge(kept)
  }

  /** Follows text, and returns it as it should be sent at `level`. */
  follow(text: string, level: ColorLevel = 3): string {
    return text.replace(SGR_OR_NEWLINE, (match, params: string | undefined) => {
      // A row that scrolls in takes the background in force, so that is lifted around each line end.
      if (params === undefined) return this.hasPaper ? resetPaper + match + this.slots[PAPER_SLOT] : match
      const sequence = this.apply(params, level)
      return level === 3 ? match : sequence
    })
  }

  /** The one sequence that turns this pen into `target`, touching nothing that they share. */
  to(target: Pen): string {
    const pen = this.clone()
    return merge(
      ENDS.map((_, slot) => (target.#get(slot) === pen.#get(slot) ? '' : pen.set(slot, target.#get(slot)))).join(''),
    )
  }
}
