import { TerminalCore } from '../terminal.js';
/** A terminal on standard output or error. When the process ends it is flushed and restored. */
export declare class StandardTerminal extends TerminalCore {
    #private;
    /** Set this to false to leave colours and modes as they are when the process ends. */
    get restoreOnExit(): boolean;
    set restoreOnExit(on: boolean);
    buffer(): this;
    flush(): this;
    sync(draw: (term: this) => unknown): this;
    /** Columns right now, or 80 where there are none. Frames are clipped only to a real width. */
    get width(): number;
    /** Rows right now, or 24 where there are none. */
    get height(): number;
}
/**
 * The process's own terminals. Each is made on first use, and detects its colour support by itself. A test may assign
 * another terminal to either, and `undefined` to get the real one back.
 *
 * @example
 * ```ts
 * import { Terminal } from 'inkpaper'
 *
 * Terminal.out.bold().ansiRed('failed:').resetText().println(' %d of %d', 2, 9)
 * ```
 */
export declare const Terminal: {
    /** Standard output. It prints plain text to a pipe or a file, and leaves no colour or mode behind at exit. */
    get out(): StandardTerminal;
    set out(double: TerminalCore | undefined);
    /** Standard error, which detects its colour support apart from standard output. */
    get err(): StandardTerminal;
    set err(double: TerminalCore | undefined);
};
