/** `inkpaper/style`: styled strings, with the interface of chalk 5's default export. It loads no terminal. */
import { levelOf } from '#level'
import { expected } from '../check.ts'
import { asBuilder } from './builder.ts'
import { Chain } from './chain.ts'
import type { Style, StyleOptions } from './types.ts'

export type { Style, StyleOptions }

const styleFor = (stream: 'stdout' | 'stderr'): Style =>
  asBuilder((...values) => values.join(' '), new Chain({ level: undefined, detect: () => levelOf(stream) }))

/**
 * A `style` with a level of its own.
 *
 * @example
 * const plain = createStyle({ level: 0 })
 */
export function createStyle(options: StyleOptions = {}): Style {
  if (typeof options !== 'object' || options === null) throw expected('createStyle', 'an object of options', options)
  const made = styleFor('stdout')
  if (options.level !== undefined) made.level = options.level
  return made
}

/**
 * Styles strings, at the level that standard output supports.
 *
 * @example
 * console.log(style.bold.red('failed:'), style.hex('#f80')(`2 of ${style.underline('9')}`))
 */
export const style: Style & {
  /** The same, at the level that standard error supports. */
  readonly stderr: Style
} = Object.assign(styleFor('stdout'), { stderr: styleFor('stderr') })

export default style
