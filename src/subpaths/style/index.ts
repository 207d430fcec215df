/** `inkpaper/style`: styled strings, with the interface of chalk. It loads no terminal. */

import { levelOf } from '#level'
import { expected, oneOf } from '../../core/check.ts'
import { COLOR_LEVELS } from '../../core/color/code.ts'
import { asBuilder } from './builder.ts'
import { Chain, type Settings } from './chain.ts'
import type { ColorInfo, Style, StyleOptions } from './types.ts'

export type { ColorLevel as ColorSupportLevel } from '../../core/color/code.ts'
export type {
  BackgroundColorName,
  BackgroundColorName as BackgroundColor,
  ColorName,
  ColorName as Color,
  ForegroundColorName,
  ForegroundColorName as ForegroundColor,
  ModifierName,
  ModifierName as Modifiers,
  UnderlineColorName,
} from './names.ts'
export {
  backgroundColorNames,
  backgroundColorNames as backgroundColors,
  colorNames,
  colorNames as colors,
  foregroundColorNames,
  foregroundColorNames as foregroundColors,
  modifierNames,
  modifierNames as modifiers,
  underlineColorNames,
} from './names.ts'
export type {
  ColorInfo,
  ColorSupport,
  Style,
  Style as ChalkInstance,
  StyleOptions,
  StyleOptions as Options,
} from './types.ts'

const styleFor = (stream: 'stdout' | 'stderr', given?: Pick<Settings, 'facts'>): Style =>
  asBuilder((...values) => values.join(' '), new Chain({ level: undefined, detect: () => levelOf(stream), ...given }))

function styleWith(call: string, options: StyleOptions): Style {
  if (typeof options !== 'object' || options === null) throw expected(call, 'an object of options', options)
  if (options.level === undefined) return styleFor('stdout')
  const made = styleFor('stdout', { facts: {} })
  made.level = oneOf(`${call}: level`, options.level, COLOR_LEVELS)
  return made
}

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
  return styleWith('createStyle', options)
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

/** chalk's name for `style.stderr`. */
export const chalkStderr: Style = style.stderr

/** chalk's form of `createStyle`: `new Chalk({ level })`. */
export const Chalk = function Chalk(options: StyleOptions = {}) {
  return styleWith('Chalk', options)
} as unknown as new (
  options?: StyleOptions,
) => Style

function supportOf(stream: 'stdout' | 'stderr'): ColorInfo {
  const level = levelOf(stream)
  return level > 0 && { level, hasBasic: true, has256: level >= 2, has16m: level === 3 }
}

/** The colours of standard output, or false if it has none. They are detected at import. */
export const supportsColor: ColorInfo = /* @__PURE__ */ supportOf('stdout')
/** The colours of standard error, or false if it has none. They are detected at import. */
export const supportsColorStderr: ColorInfo = /* @__PURE__ */ supportOf('stderr')
