import type { ByteBuffer } from '../../core/output/bytes.js';
/** The final bytes of CUB, CHA, CUP, DL, IL and DECSTBM. */
export declare const [BACK, TO_COLUMN, TO_CELL, DELETE_LINES, INSERT_LINES, REGION]: number[];
/** What a printer has to know of its terminal. */
export interface Conditions {
    /** -1 if it is unknown. */
    readonly width: number;
    /** Text wraps at the right margin. */
    readonly wraps?: boolean;
    /** A line feed above the last row cannot scroll. */
    readonly mayFeed?: boolean;
    /** The sequence that sets the scroll region in force. */
    readonly region?: string;
}
/** Rows `from` up to `to` move up `by` rows, or down if that is negative. */
export interface Scroll {
    readonly from: number;
    readonly to: number;
    readonly by: number;
}
/**
 * Prints one frame as UTF-8, starting from the default pen. It knows where the cursor is and what is in force, so it
 * takes the shortest move and sends no colour twice. The loops over cells are in half-blocks.ts and grid/print.ts.
 */
export declare class Printer {
    #private;
    readonly out: ByteBuffer;
    readonly conditions: Conditions;
    ink: number;
    paper: number;
    style: number;
    row: number;
    col: number;
    wraps: boolean;
    constructor(out: ByteBuffer, conditions: Conditions);
    moveTo(row: number, col: number): void;
    protected jump(row: number, col: number): void;
    protected feed(rows: number): void;
    protected toColumn(col: number): void;
    protected sequence(n: number, final: number): void;
    /** Has the terminal move rows. It deletes and inserts lines, since the Linux console has no SU or SD. */
    scroll({ from, to, by }: Scroll): void;
    /** Returns to the default background, which a row that is erased or scrolls in would otherwise take. */
    liftPaper(): void;
}
/** Turns wrapping off, or back to what it was. */
export declare function setWrap(printer: Printer, on: boolean): void;
export declare function resetPen(printer: Printer): void;
