import { type Clock } from '../clock/clock.js';
/** Where a terminal's output goes. A Node `Writable` and an xterm.js `Terminal` fit as they are. */
export interface ITerminalWriter {
    /** Takes text, with its escape sequences. */
    write(data: string): unknown;
    /** The fast path for frames: UTF-8, valid only during the call. */
    writeBytes?(data: Uint8Array): unknown;
    /** The columns, read whenever they are needed. 0 is unknown. */
    width?(): number;
    /** The rows, read whenever they are needed. 0 is unknown. */
    height?(): number;
    /** The width as a Node stream gives it, where `width` is missing. */
    readonly columns?: number | undefined;
    /** The width as xterm.js gives it, where `width` is missing. */
    readonly cols?: number | undefined;
    /** The height, where `height` is missing. */
    readonly rows?: number | undefined;
    /** The sink is an interactive terminal. */
    readonly isTTY?: boolean | undefined;
    /** The reader has gone, so output is dropped. */
    readonly closed?: boolean | undefined;
    /** Earlier output is still queued, so `animate` skips frames. */
    readonly behind?: boolean | undefined;
    /** What animations keep time by. */
    readonly clock?: Clock | undefined;
    /** Calls `listener` after each resize, and returns the means to unsubscribe. */
    onResize?(listener: () => void): (() => void) | {
        /** Unsubscribes, as in xterm.js. */
        dispose(): void;
    };
}
/** The Node and Bun entries fill this in, to bring the `columns` and `rows` of a TTY stream up to date. */
export declare const sizes: {
    refresh?(writer: object): void;
};
export declare const isReaderGone: (code: string | undefined) => boolean;
/** A writer behind the one interface that the rest of the library uses. */
export declare class Sink<Writer extends ITerminalWriter = ITerminalWriter> {
    readonly writer: Writer;
    /** A `\n` only moves down, since no tty lies on the way to add the return. */
    readonly keepsColumn?: boolean | undefined;
    constructor(writer: Writer);
    get isTTY(): boolean;
    /** The process's environment describes this sink, so its colour support is detected. */
    get detected(): boolean;
    get closed(): boolean;
    get behind(): boolean;
    get clock(): Clock;
    get takesBytes(): boolean;
    /** In cells, or `unknown` if the writer does not say. */
    width(unknown?: number): number;
    height(unknown?: number): number;
    onResize(listener: () => void): () => void;
    write(text: string): void;
    writeBytes(bytes: Uint8Array): void;
}
