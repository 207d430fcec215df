/**
 * Finds rows that have moved up or down since the last frame, so that the terminal can move them too. It only guesses:
 * a wrong guess costs bytes and never a cell, since the ordinary comparison follows.
 */
import type { Scroll } from './printer.js';
/** Every so many cells are compared to judge a guess. */
export declare const STRIDE = 5;
/** In place of a row on screen: the blank one that scrolls in. */
export declare const NOWHERE = -1;
export interface Scrollable {
    /** What `sign` gave for the frame on screen. */
    signatures: readonly number[];
    /** For each row of the next frame, a number that equal rows share. */
    sign(): number[];
    /** Of every `STRIDE`th cell in the next frame's row `y`, how many need sending if what is now row `was` stood there. */
    cost(y: number, was: number): number;
}
/** The move of rows from `top` on that saves the most, if any does. */
export declare function findScroll(rows: Scrollable, top: number): Scroll | undefined;
