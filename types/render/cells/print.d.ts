import { Printer } from '../diff/printer.js';
import type { Grid } from './grid.js';
export interface Manner {
    /** The rows reach the right margin, so a blank end is erased rather than printed. */
    readonly erases?: boolean;
    /** A row is printed whole, as ordinary text is. Whatever widths the terminal gives it, no cell needs placing. */
    readonly flows?: boolean;
}
/** Prints the first `count` columns in `changed`, of row `y`. The cursor is on the first of them. */
export declare function printCells(printer: Printer, grid: Grid, y: number, changed: Int32Array, count: number, manner: Manner): void;
/** Each row as a string of at most `limit` cells, which starts and ends with the default pen. */
export declare function printRows(grid: Grid, limit?: number): string[];
