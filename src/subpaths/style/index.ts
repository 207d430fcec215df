/** `inkpaper/style`: styled strings, with the interface of chalk 5's default export. It loads no terminal. */

import { levelOf } from '#level'
import { expected, oneOf } from '../../core/check.ts'
import { COLOR_LEVELS } from '../../core/color/code.ts'
import { asBuilder } from './builder.ts'
import { Chain, type Settings } from './chain.ts'
import type { Style, StyleOptions } from './types.ts'

export type { Style, StyleOptions }

const styleFor = (stream: 'stdout' | 'stderr', given?: Pick<Settings, 'facts'>): Style =>
  asBuilder((...values) => values.join(' '), new Chain({ level: undefined, detect: () => levelOf(stream), ...given }))

/**
 * A `style` with a level of its own. Given a level, it detects nothing, so its strings are the same in any terminal.
 *
 * @example
 * ```ts
 * import { createStyle } from 'inkpaper/style'
 *
 * const plain = createStyle({ level: 0 })
 * ```
 */
export function createStyle(options: StyleOptions = {}): Style {
  if (typeof options !== 'object' || options === null) throw expected('createStyle', 'an object of options', options)
  if (options.level === undefined) return styleFor('stdout')
  const made = styleFor('stdout', { facts: {} })
  made.level = oneOf('createStyle: level', options.level, COLOR_LEVELS)
  return made
}

/**
 * Styles strings, at the level that standard output supports.
 *
 * @example
 * ```ts
 * import { style } from 'inkpaper/style'
 *
 * console.log(style.bold.red('failed:'), style.hex('#f80')(`2 of ${style.underline('9')}`))
 * ```
 */
export const style: Style & {
  /** The same, at the level that standard error supports. */
  readonly stderr: Style
} = Object.assign(styleFor('stdout'), { stderr: styleFor('stderr') })

export default style
