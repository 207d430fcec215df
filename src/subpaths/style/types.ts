import type { ColorLevel } from '../../core/color/code.ts'
import type { ColorInput } from '../../core/color/color.ts'
import type { ColorName, UnderlineColorName } from './names.ts'

/** The sixteen colours of the user's theme, for text (`red`, `redBright`, `gray`), backgrounds (`bgRed`) and underlines. */
type ThemeColors = { readonly [Name in ColorName | UnderlineColorName]: Style }

/** A function that styles text. Each of its styles and colours is another such function, so they chain. */
export interface Style extends ThemeColors {
  /** The values, joined by spaces, in this style. Styled strings may be nested in them. */
  (...text: unknown[]): string

  /** 0 is plain text, 1 sixteen colours, 2 256 colours, 3 24-bit. All chains from one `style` share it. */
  level: ColorLevel

  /** Ends every style before the text, and again after it. */
  readonly reset: Style
  /** Heavier text. */
  readonly bold: Style
  /** Fainter text. */
  readonly dim: Style
  /** Slanted text. */
  readonly italic: Style
  /** A line below the text. */
  readonly underline: Style
  /** Two lines below the text. */
  readonly underlineDouble: Style
  /** A wavy line below the text. */
  readonly underlineCurly: Style
  /** A dotted line below the text. */
  readonly underlineDotted: Style
  /** A dashed line below the text. */
  readonly underlineDashed: Style
  /** A line above the text. */
  readonly overline: Style
  /** Swaps the colours of text and background. */
  readonly inverse: Style
  /** The text takes its room, but is not shown. */
  readonly hidden: Style
  /** A line through the text. */
  readonly strikethrough: Style
  /** Gives the text only when the level is above 0, for what is mere decoration. */
  readonly visible: Style

  /** A text colour such as `#ff8800` or `#f80`. As in chalk, what is not hex is black: `ink` refuses it instead. */
  readonly hex: (color: string) => Style
  /** A background, as for `hex`. */
  readonly bgHex: (color: string) => Style
  /** The colour of an underline, as for `hex`. It shows only with one of the underline styles. */
  readonly underlineHex: (color: string) => Style
  /** A text colour from channels in 0..255, which are rounded and clamped. */
  readonly rgb: (red: number, green: number, blue: number) => Style
  /** A background, as for `rgb`. */
  readonly bgRgb: (red: number, green: number, blue: number) => Style
  /** The colour of an underline, as for `rgb`. */
  readonly underlineRgb: (red: number, green: number, blue: number) => Style
  /** Entry 0..255 of the terminal's palette as the text colour. */
  readonly ansi256: (index: number) => Style
  /** A background, as for `ansi256`. */
  readonly bgAnsi256: (index: number) => Style
  /** The colour of an underline, as for `ansi256`. */
  readonly underlineAnsi256: (index: number) => Style

  /**
   * A text colour from a CSS name, hex, `rgb()`, `hsl()` or a `Color`. Anything else is an error.
   *
   * @example
   * ```ts
   * import { style } from 'inkpaper/style'
   *
   * style.ink('tomato').paper('hsl(220 40% 15%)')('hot')
   * ```
   */
  readonly ink: (color: ColorInput) => Style
  /** A background, as for `ink`. */
  readonly paper: (color: ColorInput) => Style

  /**
   * A clickable label, which is the URL if none is given. At level 0, and in a terminal where links may not show,
   * it is `label (url)`.
   *
   * @example
   * ```ts
   * import { style } from 'inkpaper/style'
   *
   * style.blue.link('https://example.com', 'the docs')
   * ```
   */
  readonly link: (url: string, label?: string | undefined) => string

  /**
   * Styles text with tags, at this level. Values are never parsed.
   *
   * @example
   * ```ts
   * import { style } from 'inkpaper/style'
   *
   * style.markup`{bold red}failed:{/} ${process.argv[2]}`
   * ```
   */
  readonly markup: (template: TemplateStringsArray | string, ...values: unknown[]) => string
}

/** For `createStyle` and `new Chalk`. */
export interface StyleOptions {
  /** 0 is plain text, 1 sixteen colours, 2 256 colours, 3 24-bit. By default it is detected for standard output. */
  level?: ColorLevel | undefined
}

/** The colours that a stream supports, in chalk's terms. */
export interface ColorSupport {
  /** 1 is sixteen colours, 2 256 colours, 3 24-bit. */
  level: ColorLevel
  /** It has at least sixteen colours. */
  hasBasic: boolean
  /** It has at least 256 colours. */
  has256: boolean
  /** It has 24-bit colour. */
  has16m: boolean
}

/** The colours that a stream supports, or false if it has none. */
export type ColorInfo = ColorSupport | false
