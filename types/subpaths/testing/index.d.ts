/** `inkpaper/testing`: a terminal that reports what a person would see. */
import type { StyleName } from '../../core/ansi/attributes.js';
import { type SleepingClock } from '../../core/clock/virtual.js';
import type { TerminalOptions } from '../../core/output/driver.js';
import { type ITerminal } from '../../terminal.js';
/** `#rrggbb`, an index into the terminal's palette, or `default`. */
export type CellColor = string | number;
/** One character on screen, with its colours and styles. */
export interface Cell {
    /** A space if the cell is empty, and `''` if it is the right half of a wide character. */
    readonly glyph: string;
    /** The colour of the text. */
    readonly ink: CellColor;
    /** The background. */
    readonly paper: CellColor;
    /** Such as `bold` and `underline`. */
    readonly styles: readonly StyleName[];
}
/** The screen at one moment. Later output does not change it. */
export interface Screen {
    /** Every row, without trailing spaces. */
    readonly lines: readonly string[];
    /** The rows that have scrolled off the top, up to 1000. */
    readonly scrollback: readonly string[];
    /** Where the cursor is. */
    readonly cursor: {
        /** The top one is 1. */
        readonly row: number;
        /** The leftmost is 1. */
        readonly col: number;
        /** It has not been hidden. */
        readonly visible: boolean;
    };
    /** The alternate screen is showing. */
    readonly alt: boolean;
    /** The cell at a place. The first is 1, 1. */
    cell(row: number, col: number): Cell;
}
/** A terminal, and the means to look at it. */
export interface TestTerminal {
    /** The terminal to hand to the code under test. */
    readonly term: ITerminal;
    /** Every write so far. */
    readonly chunks: string[];
    /** What animations and bars keep time by. With `clock: 'virtual'`, `await clock.sleep(ms)` takes no real time. */
    readonly clock: SleepingClock;
    /** Resizes the screen, and calls the terminal's `onResize` listeners. */
    readonly resize: (cols: number, rows: number) => void;
    /** The screen after all that has been written, with every bar up to date. It waits for no timer. */
    readonly screen: () => Promise<Screen>;
}
/** The size, colours and clock of a test terminal. */
export interface TestTerminalOptions extends TerminalOptions {
    /** 80 by default. */
    cols?: number | undefined;
    /** 24 by default. */
    rows?: number | undefined;
    /** `virtual` time moves only by being waited for, so every frame is the same on every run. `real` by default. */
    clock?: 'real' | 'virtual' | undefined;
}
/**
 * An interactive terminal at level 3, whatever the environment says. As on a real tty, `\n` starts a new line.
 *
 * @example
 * ```ts
 * import assert from 'node:assert/strict'
 * import { createTestTerminal } from 'inkpaper/testing'
 *
 * const { term, screen } = createTestTerminal({ cols: 20, rows: 2 })
 * term.print('working').column(1).clearLine().print('done')
 * assert.deepEqual((await screen()).lines, ['done', ''])
 * ```
 */
export declare function createTestTerminal(settings?: TestTerminalOptions): TestTerminal;
