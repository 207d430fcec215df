import { between, expected, finite } from '../check.ts'
import { CODE, colorParams, INDEXED, INK, PAPER, rgb, rgbOf, toByte } from './code.ts'
import { type ColorName, NAMED, NAMES } from './names.ts'
import { fromOklab, toOklab } from './oklab.ts'
import { channelsOf, type ForeignColor, hsvToRgb, namedCode, readColor, toChannels } from './parse.ts'

export type { ForeignColor }

/** Anything that names a colour. `string & {}` keeps the names in an editor's suggestions. */
export type ColorInput = ColorName | (string & {}) | Color | ForeignColor

type NamedColors = { readonly [Name in ColorName]: Color }

/** The colour that stands for a code. */
let fromCode: (code: number) => Color

/** A class cannot declare mapped statics, so `Color` inherits the type of its constants. */
const WithNamedColors = class {} as (new () => object) & NamedColors

let colors: NamedColors | undefined

/**
 * Red, green, blue and alpha in 0..1. Arithmetic may leave that range; output is clamped and rounded.
 *
 * @example
 * ```ts
 * import { Color, Terminal } from 'inkpaper'
 *
 * const dusk = new Color('#ff8800').interpolate(Color.navy, 0.5)
 * Terminal.out.ink(dusk, 'dusk').resetText().println()
 * ```
 */
export class Color extends WithNamedColors {
  /** Red, in 0..1. */
  declare readonly r: number
  /** Green, in 0..1. */
  declare readonly g: number
  /** Blue, in 0..1. */
  declare readonly b: number
  /** Alpha, from 0 for clear to 1 for opaque. */
  declare readonly a: number
  /** The theme or default colour that this stands for, as long as its channels are untouched. */
  #code: number | undefined

  /** Every colour name, in camel case. */
  static get names(): readonly ColorName[] {
    return NAMES
  }

  /** Every named colour, by name. */
  static get colors(): NamedColors {
    colors ??= Object.freeze({ ...(Color as NamedColors) })
    return colors
  }

  /** From hex, `rgb()`, `hsl()` or a name; from a packed 0xAABBGGRR; or a copy of another colour. */
  constructor(color: ColorInput | number)
  /** From channels in 0..1. */
  constructor(r: number, g: number, b: number, a?: number)
  constructor(first: ColorInput | number, g?: number, b?: number, a = 1) {
    super()
    if (g === undefined && b === undefined) {
      ;[this.r, this.g, this.b, this.a] = toChannels('Color', first)
      if (typeof first === 'string') this.#code = namedCode(first)
      else if (first instanceof Color) this.#code = first.#code
    } else {
      this.r = finite('Color: r', first)
      this.g = finite('Color: g', g)
      this.b = finite('Color: b', b)
      this.a = finite('Color: a', a)
    }
  }

  static {
    fromCode = (code) => {
      const color = new Color(...channelsOf(code))
      color.#code = code
      return color
    }
    // Replacing a value with a getter makes V8 keep the statics in a table. Otherwise it copies them all for each name.
    Object.assign(Color, { aliceBlue: 0 })
    // The constants are all that `Object.keys(Color)` lists. Each is made when it is first read.
    for (const name of NAMES) {
      let color: Readonly<Color> | undefined
      const get = (): Readonly<Color> => (color ??= Object.freeze(fromCode(NAMED[name])))
      Object.defineProperty(Color, name, { enumerable: true, configurable: false, get })
    }
  }

  /** From hue, saturation and value in 0..1. The hue wraps. */
  static fromHSV<T extends Color = Color>(h: number, s: number, v: number, a?: number): T
  static fromHSV(h: number, s: number, v: number, a = 1): Color {
    const [r, g, b] = hsvToRgb(finite('fromHSV: h', h), finite('fromHSV: s', s), finite('fromHSV: v', v))
    // biome-ignore lint/complexity/noThisInStatic: MutableColor.fromHSV makes a MutableColor
    return new (typeof this === 'function' ? this : Color)(r, g, b, finite('fromHSV: a', a))
  }

  /** Entry 0..255 of the terminal's own palette. Its channels are xterm's, for arithmetic. */
  static ansi(index: number): Color {
    return fromCode(INDEXED | between('Color.ansi: index', index, 0, 255))
  }

  /** A function from 0..1 (clamped) to a colour along evenly spaced stops, blended in Oklab. */
  static ramp(stops: readonly ColorInput[]): (t: number) => Color {
    if (!Array.isArray(stops) || stops.length === 0) throw expected('Color.ramp', 'at least one colour', stops)
    const points = stops.map((stop) => readColor('Color.ramp', stop)).map(([r, g, b, a]) => [...toOklab(r, g, b), a])
    // These copies keep a theme colour's place in the palette.
    const colors = stops.map((stop) => new Color(stop))
    return (t) => {
      const position = Math.max(0, Math.min(1, finite('Color.ramp: t', t))) * (stops.length - 1)
      const index = Math.floor(position)
      if (position === index) return new Color(colors[index])
      const [l, a, b, alpha] = points[index].map((from, i) => from + (points[index + 1][i] - from) * (position - index))
      return new Color(...fromOklab(l, a, b), alpha)
    }
  }

  /** @internal */
  get [CODE](): number {
    const code = rgb(toByte(this.r), toByte(this.g), toByte(this.b))
    return this.#code !== undefined && rgbOf(this.#code) === code ? this.#code : code
  }

  /** Hue in 0..1. */
  get h(): number {
    const { r, g, b, v } = this
    const range = v - Math.min(r, g, b)
    if (range === 0) return 0
    const sector = v === r ? (g - b) / range : v === g ? 2 + (b - r) / range : 4 + (r - g) / range
    return (sector < 0 ? sector + 6 : sector) / 6
  }

  /** Saturation in 0..1. */
  get s(): number {
    return this.v && 1 - Math.min(this.r, this.g, this.b) / this.v
  }

  /** Value in 0..1. */
  get v(): number {
    return Math.max(this.r, this.g, this.b)
  }

  /** A new colour: the sum of the two in each channel, alpha too. */
  add(other: Color): Color {
    operand('add', other)
    return new Color(this.r + other.r, this.g + other.g, this.b + other.b, this.a + other.a)
  }

  /** A new colour: this less `other` in each channel, alpha too. */
  sub(other: Color): Color {
    operand('sub', other)
    return new Color(this.r - other.r, this.g - other.g, this.b - other.b, this.a - other.a)
  }

  /** A new colour: each channel times `factor`, alpha too. */
  mul(factor: number): Color {
    finite('mul: factor', factor)
    return new Color(this.r * factor, this.g * factor, this.b * factor, this.a * factor)
  }

  /** A new colour: each channel over `divisor`, alpha too. */
  div(divisor: number): Color {
    if (finite('div: divisor', divisor) === 0)
      throw expected('div: divisor', 'a number other than 0', divisor, RangeError)
    return new Color(this.r / divisor, this.g / divisor, this.b / divisor, this.a / divisor)
  }

  /** This colour at `t` = 0 and `other` at 1, blended channel by channel. */
  interpolate(other: Color, t: number): Color {
    const { r, g, b, a } = this
    operand('interpolate', other)
    finite('interpolate: t', t)
    return new Color(r + (other.r - r) * t, g + (other.g - g) * t, b + (other.b - b) * t, a + (other.a - a) * t)
  }

  /** `interpolate`, in place. */
  interpolateIn(other: Color, t: number): this {
    if (Object.isFrozen(this)) throw new TypeError('interpolateIn: a named colour cannot change; use interpolate')
    Object.assign(this, this.interpolate(other, t))
    this.#code = undefined
    return this
  }

  /** A pixel: 0xAABBGGRR. */
  toRGBA(): number {
    return (rgb(toByte(this.r), toByte(this.g), toByte(this.b)) | (toByte(this.a) << 24)) >>> 0
  }

  /** `#rrggbbaa`. */
  override toString(): string {
    return `#${[this.r, this.g, this.b, this.a].map((v) => toByte(v).toString(16).padStart(2, '0')).join('')}`
  }

  /** The sequence that makes this the text colour. */
  toAnsiRGB(): string {
    return `\x1b[${colorParams(INK, this[CODE])}m`
  }

  /** The sequence that makes this the background. */
  toAnsiBackgroundRGB(): string {
    return `\x1b[${colorParams(PAPER, this[CODE])}m`
  }
}

function operand(call: string, color: Color): void {
  if (!Number.isFinite(color?.a)) throw expected(call, 'a Color', color)
}

/** A `Color` with any input's channels, or an error that names `call`. */
export const toColor = (call: string, input: ColorInput): Color => new Color(...readColor(call, input))
