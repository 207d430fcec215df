import { Tables } from './intern.js';
/** One frame of cells, in reading order. Its colours are already those that the terminal will be sent. */
export declare class Grid {
    #private;
    readonly columns: number;
    readonly rows: number;
    readonly tables: Tables;
    readonly cells: Int32Array;
    /** The same memory, two entries to a cell. */
    readonly pairs: Float64Array;
    /** For each row, a column from which all is blank. Nothing past it is cleared, compared or printed. */
    readonly ends: Int32Array;
    constructor(columns: number, rows: number, tables?: Tables);
    /** Where a cell starts in `cells`. */
    indexOf(x: number, y: number): number;
    clear(): void;
    /** Sets one cell. Where there may be wide glyphs, call `cut` for its edges first. */
    set(x: number, y: number, glyph: number, ink: number, paper: number, style?: number): void;
    /** Blanks a wide glyph that lies across the left edge of column `x`. */
    cut(x: number, y: number): void;
    /** Blanks the tails from column `x` on, whose glyph has been overwritten. */
    dropTails(x: number, y: number): void;
    /** Swaps the ink and paper of the glyph that covers a cell. */
    invert(x: number, y: number): void;
    /** The column of the glyph that covers a cell. */
    headOf(x: number, y: number): number;
    /** The column from which a row is blank, exactly. */
    trim(y: number): number;
    /** A tail has no text. */
    textAt(x: number, y: number): string;
    /** A copy of another size, cut or filled with blanks. */
    resized(columns: number, rows: number): Grid;
}
/** Once the tables that these grids share have grown, drops the entries that none of them uses. */
export declare function sweep(grids: readonly Grid[]): void;
