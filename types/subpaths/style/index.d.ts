/** `inkpaper/style`: styled strings, with the interface of chalk 5's default export. It loads no terminal. */
import type { Style, StyleOptions } from './types.js';
export type { Style, StyleOptions };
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
export declare function createStyle(options?: StyleOptions): Style;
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
export declare const style: Style & {
    /** The same, at the level that standard error supports. */
    readonly stderr: Style;
};
export default style;
