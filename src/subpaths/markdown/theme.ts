import { sanitize } from '../../core/ansi/neutralize.ts'
import type { Paint } from '../../core/ansi/painter.ts'
import { sgr } from '../../core/ansi/style.ts'
import { callable, expected, oneOf } from '../../core/check.ts'
import { Carry } from '../../core/unicode/carry.ts'

/** Styles for the parts of a text. Each may be given text that already has styles, and a long part comes in pieces. */
export interface MarkdownTheme {
  /** A heading with its `#` marks, and the titles of a table. Bold magenta by default. */
  heading?: ((text: string) => string) | undefined
  /** Bold by default. */
  strong?: ((text: string) => string) | undefined
  /** Italic by default. */
  emphasis?: ((text: string) => string) | undefined
  /** Struck text, with its tildes. */
  strike?: ((text: string) => string) | undefined
  /** A span of code, or a line of a block that was not highlighted. Cyan by default. */
  code?: ((text: string) => string) | undefined
  /** A link's label. Underlined by default. */
  link?: ((text: string) => string) | undefined
  /** The address that follows a label. Dim by default. */
  url?: ((text: string) => string) | undefined
  /** The text of a quote. Italic by default. */
  quote?: ((text: string) => string) | undefined
  /** A list's bullet, number or check box. As the text by default. */
  marker?: ((text: string) => string) | undefined
  /** The bar beside a quote, and a horizontal rule. Dim by default. */
  rule?: ((text: string) => string) | undefined
  /** HTML, which is shown as text. As the text by default. */
  html?: ((text: string) => string) | undefined
}

export type Theme = Readonly<Record<keyof MarkdownTheme, Paint>>

/** A style that starts again wherever one inside it ends. */
function styled(start: number, end: number): Paint {
  const [open, close] = [sgr(`${start}`), sgr(`${end}`)]
  return (text) => text && open + text.replaceAll(close, close + open) + close
}

const bold = styled(1, 22)
const dim = styled(2, 22)
const italic = styled(3, 23)
const magenta = styled(35, 39)
const unstyled: Paint = (text) => text

/** Its colours are from the terminal's own palette, so it suits a light background and a dark one. */
const DEFAULT_THEME: Theme = {
  heading: (text) => bold(magenta(text)),
  strong: bold,
  emphasis: italic,
  strike: styled(9, 29),
  code: styled(36, 39),
  link: styled(4, 24),
  url: dim,
  quote: italic,
  marker: unstyled,
  rule: dim,
  html: unstyled,
}

/** A user's function, made to close its own styles as ours do. */
function checked(call: string, paint: Paint): Paint {
  callable(call, paint)
  return (text) => {
    const result = text && paint(text)
    if (typeof result !== 'string') throw expected(call, 'it to return a string', result)
    return new Carry().line(sanitize(result))
  }
}

export function themeOf(call: string, parts: MarkdownTheme = {}): Theme {
  if (typeof parts !== 'object' || parts === null) throw expected(call, 'an object of functions', parts)
  const theme = { ...DEFAULT_THEME }
  for (const [name, paint] of Object.entries(parts)) {
    const part = oneOf(call, name, Object.keys(theme) as (keyof Theme)[])
    if (paint !== undefined) theme[part] = checked(`${call}: ${part}`, paint)
  }
  return theme
}
