import { type ColorLevel, colorParams, INDEXED, type Layer, rgb } from '../color/code.ts'
import { reduce } from '../color/reduce.ts'
import { sgr } from './style.ts'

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
const BOLD = 0
const DIM = 1
const PAPER_SLOT = 10

/** The slot of a colour layer. */
export const layerSlot = (layer: Layer): number => 6 + layer / 10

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

/** The colours and styles in force: for each slot the parameters that set it, or nothing. */
export class Pen {
  constructor(readonly slots: string[] = ENDS.map(() => '')) {}

  /** The sequence that sets this pen after a reset. It is empty for the default pen. */
  get opening(): string {
    return sgr(this.slots.filter(Boolean).join(';'))
  }

  /** The sequence that sets the background, if there is one. */
  get paper(): string {
    return sgr(this.slots[PAPER_SLOT])
  }

  clone(): Pen {
    return new Pen([...this.slots])
  }

  reset(): void {
    for (let slot = 0; slot < ENDS.length; slot++) this.slots[slot] = ''
  }

  /** Empties a slot and returns the parameters for that. Bold and dim share their end, so the other starts again. */
  end(slot: number): string {
    this.slots[slot] = ''
    const kept = slot <= DIM && this.slots[DIM - slot]
    return kept ? `${ENDS[slot]};${kept}` : `${ENDS[slot]}`
  }

  /** Follows the parameters of one SGR sequence, and returns them with their colours reduced to `level`. */
  apply(params: string, level: ColorLevel = 3): string {
    const kept: string[] = []
    for (let [, attribute] of `;${params}`.matchAll(ATTRIBUTE)) {
      const n = Number.parseInt(attribute, 10) || 0
      const slot = slotOf(n)
      if (ENDS[slot] % 10 === 9 && n >= 30 && level < 3) {
        if (level === 0) continue
        attribute = reduced(attribute, level)
      }
      if (n === 0) this.reset()
      else if (n === 22) this.slots[BOLD] = this.slots[DIM] = ''
      else if (slot >= 0) this.slots[slot] = n === ENDS[slot] || attribute === '4:0' ? '' : attribute
      kept.push(attribute || '0')
    }
    return kept.join(';')
  }

  /** The one sequence that turns this pen into `target`, touching nothing that they share. */
  to(target: Pen): string {
    const pen = this.clone()
    const params: string[] = []
    target.slots.forEach((wanted, slot) => {
      if (wanted !== pen.slots[slot]) params.push(wanted || pen.end(slot))
      pen.slots[slot] = wanted
    })
    return sgr(params.join(';'))
  }
}
