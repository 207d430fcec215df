import type { TypeOptions } from '../fonts/typesetter.js';
import { type LookOptions, type WindowStyle } from './options.js';
export declare const MAX_SIDE = 32767;
export declare const MAX_RADIUS = 200;
export declare const MAX_SHADOW = 200;
/** How far a round corner cuts in along its diagonal, as a share of its radius. */
export declare const CORNER_DEPTH = 0.3;
/** The key under which a tape's options carry the height of the title bar, for which there is no public option. */
export declare const BAR_SIZE: unique symbol;
export type WithBarSize = {
    [BAR_SIZE]?: number;
};
/** A lower bar cannot hold its buttons. */
export declare const LOWEST_BAR = 20;
export interface Size {
    width: number;
    height: number;
}
export interface Layout {
    /** A length before `scale`, in whole pixels. */
    px(length: number): number;
    /** What the typesetter is made from. */
    type: [options: TypeOptions, scale: number];
    cell: Size;
    style: WindowStyle | undefined;
    margin: number;
    border: number;
    padding: number;
    radius: number;
    shadow: number;
    bar: number;
    footer: number;
    /** All that is not cells. */
    around: Size;
    /** The size that was asked for. */
    exact: {
        width: number | undefined;
        height: number | undefined;
    };
    warnings: string[];
}
export declare const roundedDown: (name: string, value: number) => string;
export declare function layoutOf(options: LookOptions): Layout;
/**
 * The most columns and rows that fit a picture of `width` by `height` pixels, with the type and the frame that the
 * other options ask for. A side that is not given has 80 columns or 24 rows.
 *
 * @example
 * ```ts
 * import { createRecorder, fitScreen } from 'inkpaper/record'
 *
 * const look = { width: 1200, height: 600, fontSize: 20, window: true }
 * const recorder = createRecorder(fitScreen(look)) // 98 columns and 22 rows
 * ```
 */
export declare function fitScreen(options: LookOptions): {
    /** The columns that fit. */
    cols: number;
    /** The rows that fit. */
    rows: number;
};
export declare function screenFor(options: LookOptions): {
    cols: number;
    rows: number;
};
