/** What the parameters of an SGR sequence (`CSI … m`) mean. */
import { type ColorRole, DEFAULT, INDEXED, INK, LINE, PAPER, rgb } from '../color/code.ts'

/** The styles that have a method and a tag, with the parameter that starts each. Their slots come first, in this order. */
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

/** One thing that can be set on its own. */
interface Slot {
  readonly starts: readonly number[]
  readonly end: number
  /** For a colour. */
  readonly role?: ColorRole
}

function range(first: number, last: number): number[] {
  const numbers = []
  for (let n = first; n <= last; n++) numbers.push(n)
  return numbers
}

const FRAKTUR = 20
const DOUBLE_UNDERLINE = 21
const RAPID_BLINK = 6
const FIRST_FONT = 11
const LAST_FONT = 19
const FRAMED = 51
const ENCIRCLED = 52
const SUPERSCRIPT = 73
const SUBSCRIPT = 74

export const SLOTS: readonly Slot[] = [
  { starts: [STYLES.bold], end: 22 },
  { starts: [STYLES.dim], end: 22 },
  { starts: [STYLES.italic, FRAKTUR], end: 23 },
  { starts: [STYLES.underline, DOUBLE_UNDERLINE], end: 24 },
  { starts: [STYLES.blink, RAPID_BLINK], end: 25 },
  { starts: [STYLES.inverse], end: 27 },
  { starts: [STYLES.conceal], end: 28 },
  { starts: [STYLES.strike], end: 29 },
  { starts: [STYLES.overline], end: 55 },
  { starts: [...range(30, 38), ...range(90, 97)], end: 39, role: INK },
  { starts: [...range(40, 48), ...range(100, 107)], end: 49, role: PAPER },
  { starts: [58], end: 59, role: LINE },
  { starts: range(FIRST_FONT, LAST_FONT), end: 10 },
  { starts: [FRAMED, ENCIRCLED], end: 54 },
  { starts: [SUPERSCRIPT, SUBSCRIPT], end: 75 },
]

export const slotNamed = (name: StyleName): number => Object.keys(STYLES).indexOf(name)

/** Places in `SLOTS`. */
export const BOLD_SLOT = 0
export const DIM_SLOT = 1
export const INK_SLOT = 9
export const PAPER_SLOT = 10
export const LINE_SLOT = 11
const NO_SLOT = -1

export const RESET = 0

export interface Attribute {
  /** As it was written, such as `1`, `4:3` or `38;5;9`. One that was left out is `0`. */
  readonly text: string
  /** Its first number. */
  readonly n: number
  readonly slot: number
  /** It ends its slot. Bold and dim share their end, which has the slot of bold. */
  readonly ends: boolean
}

/** An extended colour spans several parameters, and may be cut short. */
const ATTRIBUTE = /;([345]8(?:;5;\d*|(?:;\d*){1,4})|[\d:]*)/g

function parse(params: string): Attribute[] {
  // `matchAll` would copy the expression for each sequence, which costs more than all the rest.
  return (`;${params}`.match(ATTRIBUTE) as string[]).map((match) => {
    const text = match.slice(1) || `${RESET}`
    const n = Number.parseInt(text, 10) || RESET
    const slot = SLOTS.findIndex(({ starts, end }) => n === end || starts.includes(n))
    return { text, n, slot, ends: n === SLOTS[slot]?.end || text === '4:0' }
  })
}

/** Most sequences are one number of two digits at most. There are few enough of those to keep them all. */
const SHORT: Record<string, Attribute[]> = {}

export function attributesOf(params: string): readonly Attribute[] {
  if (params.length > 2) return parse(params)
  SHORT[params] ??= parse(params)
  return SHORT[params]
}

/** Something that holds a value for each slot. The rules for changing it are in `applySgr`. */
export interface Slots {
  /** Ends them all. */
  reset(): void
  start(attribute: Attribute): void
  end(slot: number): void
}

/** Does to `slots` what the parameters of an SGR sequence do to a terminal's pen. */
export function applySgr(slots: Slots, params: string): void {
  for (const attribute of attributesOf(params)) {
    const { n, slot, ends } = attribute
    if (n === RESET) slots.reset()
    else if (slot === NO_SLOT) continue
    else if (ends) slots.end(slot)
    else slots.start(attribute)
    if (ends && slot === BOLD_SLOT) slots.end(DIM_SLOT)
  }
}

const FROM_PALETTE = 5
/** From the parameter of a plain colour to that of its bright form. */
export const BRIGHT = 60

/** The code that a colour attribute sets. */
export function colorOf({ text, n, slot, ends }: Attribute): number {
  if (ends) return DEFAULT
  const hue = n - (SLOTS[slot].role as ColorRole)
  if (hue < 8) return INDEXED | hue
  if (hue >= BRIGHT) return INDEXED | (hue - BRIGHT + 8)
  const [, kind, ...values] = text.split(/[;:]/).map((field) => Math.min(255, +field))
  // The colon form may name a colour space first.
  const [r = 0, g = 0, b = 0] = values.slice(-3)
  return kind === FROM_PALETTE ? INDEXED | r : rgb(r, g, b)
}
