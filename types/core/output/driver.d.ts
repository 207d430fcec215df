import { Pen } from '../ansi/pen.js';
import { type ColorLevel, type Layer } from '../color/code.js';
import { Column } from './column.js';
import { type Formatted } from './format.js';
import { Modes } from './modes.js';
import { Output } from './output.js';
import type { Sink } from './sink.js';
/** What a new terminal sends. */
export interface TerminalOptions {
    /** Send no escape sequence at all. */
    plain?: boolean | undefined;
    /** 0 is no colour, 1 sixteen colours, 2 256 colours, 3 24-bit. Each colour becomes the nearest that there is. */
    colorLevel?: ColorLevel | undefined;
    /** What `println` adds. `\r\n` by default. */
    newline?: string | undefined;
}
/** The key of a terminal's driver. Registered, so that Bun's source and the built files can meet in one program. */
export declare const DRIVER: unique symbol;
/** The driver of a terminal that was passed to `call`. */
export declare function driverOf(call: string, term: object): Driver;
/** There is something for `restore` to undo. */
export declare const isChanged: ({ modes, pen }: Driver) => boolean;
/**
 * The inside of a terminal: what has been sent so far, and the rules for sending more. State changes only when its
 * sequence is really sent, so nothing changes while `plain`.
 */
export declare class Driver {
    #private;
    readonly sink: Sink;
    readonly output: Output;
    readonly column: Column;
    readonly newline: string;
    pen: Pen;
    modes: Modes;
    /** Goes up whenever the screen is cleared, switched, scrolled or resized, which tells surfaces to repaint. */
    epoch: number;
    /** Is called before the process ends or stops, to get the cursor out of the way of the shell. */
    farewell: (() => void) | undefined;
    /** The program has saved the cursor, so the terminal's one slot for that is taken. */
    holdsSavedCursor: boolean;
    plain: boolean;
    level: ColorLevel;
    constructor(sink: Sink, { plain, colorLevel, newline }: TerminalOptions);
    setPlain(plain: boolean): void;
    setLevel(level: ColorLevel): void;
    format(fmt: unknown, args: readonly unknown[]): Formatted;
    /** Sends a sequence, unless `plain`. Returns whether it did. */
    control(sequence: string): boolean;
    /** Sends a sequence that erases or moves what is on screen. */
    disturb(sequence: string): void;
    /** Sends a sequence that leaves the cursor in `column`. */
    move(sequence: string, column: number): void;
    /** Sends a sequence that moves the cursor `count` columns to the right, or with 0 only up or down. */
    shift(sequence: string, count: number): void;
    /** Sends text after a sequence that is already accounted for, in one write. */
    print(sequence: string, text: Formatted): void;
    println(text: Formatted): void;
    color(layer: Layer, code: number, text: Formatted): void;
    /** Sets one slot of the pen to a sequence, or ends it if there is none, then prints. */
    style(slot: number, sequence: string, text: Formatted): void;
    resetPen(text: Formatted): void;
    reset(text: Formatted): void;
    /** A sequence in the form that the sink should get. */
    spell(sequence: string, isText?: boolean): string;
    saveCursor(): void;
    restoreCursor(): void;
    /** Sends a sequence that sets one mode. */
    setMode<K extends keyof Modes>(mode: K, value: Modes[K], sequence: string): void;
    switchScreen(alt: boolean): void;
    /** Takes up `target`, and returns what to send for that. */
    changeModes(target: Modes): string;
    /** Goes back to earlier modes and an earlier pen, even if `plain` has been set since. */
    restore(modes?: Modes, pen?: Pen): void;
    /** The sink is listened to only while someone listens here. */
    onResize(listener: () => void): () => void;
    resized(): void;
    /** Runs `draw`, and sends what it wrote in one synchronized write. */
    sync<T>(draw: () => T): T;
}
