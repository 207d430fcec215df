import {
  attributesOf,
  BOLD_SLOT,
  colorOf,
  DIM_SLOT,
  INK_SLOT,
  NO_SLOT,
  PAPER_SLOT,
  RESET,
  SLOTS,
} from '../../core/ansi/attributes.ts'
import { Pen } from '../../core/ansi/pen.ts'
import { type ColorLevel, colorParams, DEFAULT, INK, PAPER } from '../../core/color/code.ts'
import { reduce } from '../../core/color/reduce.ts'
import { STYLE_BITS, STYLE_COUNT } from './cell.ts'
import type { Tables } from './intern.ts'

const NO_RARITIES: readonly string[] = SLOTS.map(() => '')

/** A pen as cells hold it: two colours, already reduced, and a style. */
export class CellStyle {
  ink = DEFAULT
  paper = DEFAULT
  style = 0
  /** For each slot, its attribute if that has no bit in a style. */
  private rarities = NO_RARITIES
  private link = ''
  /** What the program itself has set, once data has had its say. */
  private own: CellStyle | undefined

  constructor(
    private readonly tables: Tables,
    readonly level: ColorLevel,
  ) {}

  clone(): CellStyle {
    return Object.assign(new CellStyle(this.tables, this.level), this, { own: this.own?.clone() })
  }

  /** Lets data use this brush. `write` is given the program's own colours and styles, which that does not change. */
  lend(write: (own: Pen) => void): void {
    const own = this.own ?? this.clone()
    this.own = undefined
    write(own.#toPen())
    this.own = own
  }

  #toPen(): Pen {
    const pen = new Pen()
    for (let slot = 0; slot < STYLE_COUNT; slot++) if (this.style & (1 << slot)) pen.apply(`${SLOTS[slot].starts[0]}`)
    if (this.ink !== DEFAULT) pen.apply(colorParams(INK, this.ink))
    if (this.paper !== DEFAULT) pen.apply(colorParams(PAPER, this.paper))
    for (const params of this.rarities) if (params) pen.apply(params.slice(1))
    return pen
  }

  setInk(code: number): void {
    this.own?.setInk(code)
    this.ink = reduce(code, this.level)
  }

  setPaper(code: number): void {
    this.own?.setPaper(code)
    this.paper = reduce(code, this.level)
  }

  setStyle(slot: number, on: boolean): void {
    this.own?.setStyle(slot, on)
    this.style = on ? this.style | (1 << slot) : this.style & ~(1 << slot)
    if (this.rarities !== NO_RARITIES) this.#setRarity(slot, '')
  }

  /** Takes the sequence that opens a link, or nothing to end it. */
  setLink(link: string): void {
    this.link = link
    this.#lookUpExtras()
  }

  /** As on a terminal, a link outlasts this. */
  reset(): void {
    this.own = undefined
    this.ink = DEFAULT
    this.paper = DEFAULT
    this.style = 0
    this.rarities = NO_RARITIES
    if (this.link) this.#lookUpExtras()
  }

  /** Follows the parameters of one SGR sequence. */
  apply(params: string): void {
    for (const attribute of attributesOf(params)) {
      const { text, n, slot, ends } = attribute
      if (n === RESET) this.reset()
      if (slot === NO_SLOT) continue
      const { layer, starts } = SLOTS[slot]
      if (slot === INK_SLOT) this.setInk(colorOf(attribute))
      else if (slot === PAPER_SLOT) this.setPaper(colorOf(attribute))
      else if (layer) {
        const code = reduce(colorOf(attribute), this.level)
        this.#setRarity(slot, code === DEFAULT ? '' : colorParams(layer, code))
      } else {
        const hasBit = slot < STYLE_COUNT
        if (hasBit) this.setStyle(slot, !ends)
        if (slot === BOLD_SLOT && ends) this.setStyle(DIM_SLOT, false)
        if (!hasBit || n !== starts[0] || text.includes(':')) this.#setRarity(slot, ends ? '' : text)
      }
    }
  }

  #setRarity(slot: number, attribute: string): void {
    if (this.own) this.own.#setRarity(slot, attribute)
    const params = attribute && `;${attribute}`
    if (this.rarities[slot] === params) return
    this.rarities = this.rarities.map((each, i) => (i === slot ? params : each))
    this.#lookUpExtras()
  }

  #lookUpExtras(): void {
    const { extras } = this.tables
    const params = this.rarities.join('')
    const key = params + this.link
    const number = key === '' ? 0 : (extras.find(key) ?? extras.add(key, { params, link: this.link }))
    this.style = (this.style & STYLE_BITS) | (number << STYLE_COUNT)
  }
}
