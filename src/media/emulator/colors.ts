/** A terminal's own colours, which a program may ask for, set and reset (OSC 4, 10, 11 and 12, and those plus 100). */
import type { IParser } from '@xterm/headless'
import { paletteColor, rgb, toByte, toHex, XTERM_THEME } from '../../core/color/code.ts'
import { parseColor } from '../../core/color/parse.ts'

/** A theme as 0xBBGGRR. */
export interface Colors {
  foreground: number
  background: number
  /** Without one, the cursor has the colour of the text. */
  cursor?: number | undefined
  /** The first entries of the 256. The rest are xterm's. */
  palette: readonly number[]
}

export const XTERM_COLORS: Colors = { foreground: XTERM_THEME[7], background: XTERM_THEME[0], palette: XTERM_THEME }

const PALETTE = 4
const PALETTE_SIZE = 256
/** The colours that OSC 10, 11 and 12 stand for. */
const ROLES = ['foreground', 'background', 'cursor'] as const
const FIRST_ROLE = 10
/** Added to the number that sets a colour, this gives the one that resets it. */
const RESET = 100

/** An index into the palette, or a role. */
type Slot = number | (typeof ROLES)[number]

const SCALED = /^rgb:([\da-f]{1,4})\/([\da-f]{1,4})\/([\da-f]{1,4})$/i
const HIGH_BITS = /^#(?:[\da-f]{3}){1,4}$/i

/** A colour as X11 writes it: `rgb:ff/80/00`, `#ff8000` or a name. Each channel has from one to four digits. */
export function parseSpec(spec: string): number | undefined {
  const scaled = SCALED.exec(spec)?.slice(1)
  let channels: number[] | undefined
  if (scaled) channels = scaled.map((hex) => toByte(Number.parseInt(hex, 16) / (16 ** hex.length - 1)))
  else if (HIGH_BITS.test(spec)) {
    const digits = (spec.length - 1) / 3
    channels = [0, 1, 2].map((i) =>
      Number.parseInt(`${spec.slice(1 + i * digits, 1 + (i + 1) * digits)}0`.slice(0, 2), 16),
    )
  } else if (/^[a-z ]+$/i.test(spec)) channels = parseColor(spec.replaceAll(' ', ''))?.map(toByte)
  return channels && rgb(channels[0], channels[1], channels[2])
}

/** With four digits to a channel, as every terminal answers. */
const specOf = (color: number): string => `rgb:${toHex(color).replace(/#?(..)(..)(..)/, '$1$1/$2$2/$3$3')}`

const isIndex = (text: string): boolean => /^\d+$/.test(text) && +text < PALETTE_SIZE

export class TerminalColors {
  /** What programs have set, over the theme. */
  readonly #changed = new Map<Slot, number>()

  constructor(
    private readonly theme: Colors,
    parser: IParser,
    private readonly answer: (sequence: string) => void,
  ) {
    const on = (command: number, handle: (fields: string[]) => void): unknown =>
      parser.registerOscHandler(command, (data) => {
        handle(data.split(';'))
        return true
      })
    on(PALETTE, (fields) => {
      for (let i = 0; i + 1 < fields.length; i += 2)
        if (isIndex(fields[i])) this.#askOrSet(`${PALETTE};${+fields[i]}`, +fields[i], fields[i + 1])
    })
    on(PALETTE + RESET, (fields) => {
      const indices = fields.join('') === '' ? Array(PALETTE_SIZE).keys() : fields.filter(isIndex).map(Number)
      for (const index of indices) this.#changed.delete(index)
    })
    for (const [first, role] of ROLES.entries()) {
      // Further fields are for the roles that follow, so `10;?;?` asks for two colours.
      on(FIRST_ROLE + first, (fields) => {
        for (let i = first; i < Math.min(ROLES.length, first + fields.length); i++)
          this.#askOrSet(`${FIRST_ROLE + i}`, ROLES[i], fields[i - first])
      })
      on(FIRST_ROLE + first + RESET, () => this.#changed.delete(role))
    }
  }

  get(slot: Slot): number {
    const color = this.#changed.get(slot)
    if (color !== undefined) return color
    if (typeof slot === 'number') return this.theme.palette[slot] ?? paletteColor(slot)
    return this.theme[slot] ?? this.get('foreground')
  }

  reset(): void {
    this.#changed.clear()
  }

  #askOrSet(command: string, slot: Slot, spec: string): void {
    if (spec === '?') this.answer(`\x1b]${command};${specOf(this.get(slot))}\x1b\\`)
    const color = parseSpec(spec)
    if (color !== undefined) this.#changed.set(slot, color)
  }
}
