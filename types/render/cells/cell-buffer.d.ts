import type { Layer } from '../diff/layer.js';
import type { Printer } from '../diff/printer.js';
import { type Scrollable } from '../diff/scroll.js';
import { Grid } from './grid.js';
import { type Manner } from './print.js';
/** Cells as the terminal shows them, and the grid that it should show next. */
export declare class CellBuffer implements Layer, Scrollable {
    #private;
    private readonly manner;
    unknown: Uint8Array<ArrayBuffer>;
    changed: Int32Array<ArrayBuffer>;
    signatures: readonly number[];
    constructor(manner: Manner);
    get rows(): number;
    get reach(): number;
    /** Takes the next frame, cut or filled to a size. Rows that are shown stay known unless the width changes. */
    show(grid: Grid, columns?: number, rows?: number): this;
    /** Lets go of the graphemes and links that neither the terminal nor `grid` holds any longer. */
    sweep(grid: Grid): void;
    /** Most rows of most frames are as they were. Finding that out spares them the hash here, and `compare` later. */
    sign(): number[];
    cost(y: number, was: number): number;
    copyRows(target: number, start: number, end: number): void;
    compare(y: number): number;
    print(printer: Printer, y: number, count: number): void;
}
