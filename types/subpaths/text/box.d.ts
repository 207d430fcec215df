import type { ColorInput } from '../../core/color/color.js';
import { type Align } from '../../core/unicode/fit.js';
import { type Border } from './border.js';
/** The size and look of a `box`. */
export interface BoxOptions {
    /** Set into the top edge, and cut if it is too long. */
    title?: string | undefined;
    /** The outer width. Content wraps to it. By default the box fits its content. */
    width?: number | undefined;
    /** The most that the outer width may be. The box fits its content, which wraps if it would pass this. */
    maxWidth?: number | undefined;
    /** Blank cells inside the border: one number for all sides, or `[rows, columns]`. `[0, 1]` by default. */
    padding?: number | readonly [rows: number, columns: number] | undefined;
    /** The kind of line. `single` by default. */
    border?: Border | undefined;
    /** The colour of the border. */
    color?: ColorInput | undefined;
    /** Where each line stands. `left` by default. */
    align?: Align | undefined;
}
/**
 * Draws a border around text. Only colours, styles and links in it act.
 *
 * @example
 * ```ts
 * import { Terminal } from 'inkpaper'
 * import { box } from 'inkpaper/text'
 *
 * Terminal.out.println(box('Ready on port 3000', { title: 'Server', maxWidth: Terminal.out.width }))
 * ```
 */
export declare function box(text: string, options?: BoxOptions): string;
