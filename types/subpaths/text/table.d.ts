import type { ColorInput } from '../../core/color/color.js';
import { type Align } from '../../core/unicode/fit.js';
import { type Border } from './border.js';
/** The titles, size and look of a `table`. */
export interface TableOptions {
    /** The columns' titles, or `true` if the first row holds them. */
    header?: readonly unknown[] | boolean | undefined;
    /** One for all columns, or one for each. Where there is none, numbers go right and the rest left. */
    align?: Align | readonly (Align | undefined)[] | undefined;
    /** The most that the outer width may be. The widest columns wrap first, and nothing is cut. Markdown never wraps. */
    width?: number | undefined;
    /** A box's border, `none` or `markdown`. `single` by default. */
    border?: Border | 'none' | 'markdown' | undefined;
    /** The colour of the border. */
    color?: ColorInput | undefined;
}
/**
 * Lays out rows of values in columns. `null`, `undefined` and the end of a short row are blank. A cell may have several
 * lines, and only colours, styles and links in it act.
 *
 * @example
 * ```ts
 * import { Terminal } from 'inkpaper'
 * import { table } from 'inkpaper/text'
 *
 * const rows = [['index.js', 1204], ['style.css', 87]]
 * Terminal.out.println(table(rows, { header: ['File', 'Bytes'], width: Terminal.out.width }))
 * ```
 */
export declare function table(rows: readonly (readonly unknown[])[], options?: TableOptions): string;
