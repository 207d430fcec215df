import {
  type Attribute,
  applySgr,
  colorOf,
  INK_SLOT,
  PAPER_SLOT,
  SLOTS,
  type Slots,
} from '../../core/ansi/attributes.ts'
import { Pen } from '../../core/ansi/pen.ts'
import { type ColorLevel, colorParams, DEFAULT, INK, PAPER } from '../../core/color/code.ts'
import { reduceText } from '../../core/color/reduce.ts'
import { STYLE_BITS, STYLE_COUNT } from './cell.ts'
import type { Tables } from './intern.ts'

const NO_EXTRAS: readonly string[] = SLOTS.map(() => '')

/** A pen as cells hold it: two colours, already reduced, and a style. */
export class CellStyle implements Slots {
  ink = DEFAULT
  paper = DEFAULT
  style = 0
  /** For each slot, its attribute if that has no bit in a style. */
  private extraParams = NO_EXTRAS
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

  /** Lets data change this style. `write` is given the program's own colours and styles, which that does not change. */
  withData(write: (own: Pen) => void): void {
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
    for (const params of this.extraParams) if (params) pen.apply(params.slice(1))
    return pen
  }

  setInk(code: number): void {
    this.own?.setInk(code)
    this.ink = reduceText(code, this.level)
  }

  setPaper(code: number): void {
    this.own?.setPaper(code)
    this.paper = reduceText(code, this.level)
  }

  setStyle(slot: number, on: boolean): void {
    this.own?.setStyle(slot, on)
    this.style = on ? this.style | (1 << slot) : this.style & ~(1 << slot)
    if (this.extraParams !== NO_EXTRAS) this.#setExtra(slot, '')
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
    this.extraParams = NO_EXTRAS
    if (this.link) this.#lookUpExtras()
  }

  /** Follows the parameters of one SGR sequence. */
  apply(params: string): void {
    applySgr(this, params)
  }

  start(attribute: Attribute): void {
    const { text, n, slot } = attribute
    const { role, starts } = SLOTS[slot]
    if (slot === INK_SLOT) this.setInk(colorOf(attribute))
    else if (slot === PAPER_SLOT) this.setPaper(colorOf(attribute))
    else if (role) this.#setExtra(slot, this.level ? colorParams(role, reduceText(colorOf(attribute), this.level)) : '')
    else {
      const hasBit = slot < STYLE_COUNT
      if (hasBit) this.setStyle(slot, true)
      if (!hasBit || n !== starts[0] || text.includes(':')) this.#setExtra(slot, text)
    }
  }

  end(slot: number): void {
    if (slot === INK_SLOT) this.setInk(DEFAULT)
    else if (slot === PAPER_SLOT) this.setPaper(DEFAULT)
    else if (slot < STYLE_COUNT) this.setStyle(slot, false)
    else this.#setExtra(slot, '')
  }

  #setExtra(slot: number, attribute: string): void {
    if (this.own) this.own.#setExtra(slot, attribute)
    const params = attribute && `;${attribute}`
    if (this.extraParams[slot] === params) return
    this.extraParams = this.extraParams.map((each, i) => (i === slot ? params : each))
    this.#lookUpExtras()
  }

  #lookUpExtras(): void {
    const { extras } = this.tables
    const params = this.extraParams.join('')
    const key = params + this.link
    const number = key === '' ? 0 : (extras.find(key) ?? extras.add(key, { params, link: this.link }))
    this.style = (this.style & STYLE_BITS) | (number << STYLE_COUNT)
  }
}
