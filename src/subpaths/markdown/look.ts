import { callable } from '../../core/check.ts'
import { type MarkdownTheme, type Theme, themeOf } from './theme.ts'

/** How Markdown is coloured. */
export interface LookOptions {
  /**
   * Styles a block of code, and returns as many lines as it was given. `language` is the first word after the fence, or `''`.
   * If it returns nothing or throws, as many do for a language that they lack, the theme's `code` is used.
   */
  highlight?: ((code: string, language: string) => string | undefined) | undefined
  /** Replaces the styles of some parts, as in `{ heading: style.bold.green }`. */
  theme?: MarkdownTheme | undefined
}

export interface Look {
  readonly theme: Theme
  readonly highlight: LookOptions['highlight']
  /** A block of code is highlighted once, at its end. Otherwise each line is, as it comes. */
  readonly holdsCode: boolean
}

export function lookOf(call: string, options: LookOptions | undefined, holdsCode: boolean): Look {
  const { highlight, theme } = options ?? {}
  if (highlight !== undefined) callable(`${call}: highlight`, highlight)
  return { theme: themeOf(`${call}: theme`, theme), highlight, holdsCode }
}
