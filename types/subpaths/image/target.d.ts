import { type Variables } from '../../core/ansi/terminals.js';
import type { ColorLevel } from '../../core/color/code.js';
import type { Driver } from '../../core/output/driver.js';
import { type Cell, type CellOptions } from './cell.js';
import type { Size } from './layout.js';
import type { ImageOptions } from './picture.js';
export declare const PROTOCOLS: readonly ['auto', 'blocks', 'kitty', 'iterm2', 'sixel'];
export type Protocol = Exclude<(typeof PROTOCOLS)[number], 'auto'>;
/** How a picture is drawn on a terminal. */
export interface ShowOptions extends ImageOptions, CellOptions {
    /** `auto` by default: the best that `probe` or else the environment names, unless `glyphs` or `colorLevel` is given. */
    protocol?: (typeof PROTOCOLS)[number] | undefined;
}
/** The best protocol that the environment leaves no doubt of. */
export declare const detectProtocol: (variables: Variables) => Protocol;
export declare const STANDARD_SCREEN: Size;
export interface Target {
    protocol: Protocol;
    level: ColorLevel;
    cell: Cell;
    /** The picture is drawn again and again in one place. */
    plays: boolean;
    /** The picture's first column. */
    left: number;
    /** The cells from there, less a row for the cursor. */
    room: Size;
    /** The columns that can show, if that is known. */
    limit: number;
}
export declare function targetOf(driver: Driver, options: ShowOptions, plays: boolean): Target;
