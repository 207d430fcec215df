/** The size of a terminal's cell in pixels: as given, as the terminal said, or a guess. */
import type { Probe } from '../../core/ansi/probe.js';
import { type Size } from './layout.js';
export interface CellOptions {
    /** The pixels across a cell, for pixel protocols. By default what `probe` says, or 10. */
    cellWidth?: number | undefined;
    /** The pixels down a cell. By default what `probe` says, or twice the width. */
    cellHeight?: number | undefined;
    /** What `probe` from `inkpaper/input` found out: the real size of a cell, and the protocols that work. */
    probe?: Probe | undefined;
}
export interface Cell extends Size {
    /** With `one side`, the other is inferred from it. */
    readonly known: 'nothing' | 'one side' | 'both sides';
}
/** About the smallest that people use. What fits a screen of these cells fits almost any. */
export declare const SMALL_CELL: Size;
export declare function cellOf({ cellWidth, cellHeight, probe }: CellOptions): Cell;
