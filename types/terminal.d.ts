import * as cursor from './ansi/cursor.js';
import * as screen from './ansi/screen.js';
import { type ColorLevel } from './color/code.js';
import type { ColorInput } from './color/color.js';
import type { Drawing } from './drawing.js';
import { type FramebufferOptions } from './frame/framebuffer.js';
import { type Picture, type Pixels } from './frame/pixels.js';
import { type TerminalOptions } from './output/driver.js';
import type { ITerminalWriter } from './output/sink.js';
import { type Shortcuts } from './shortcuts.js';
export interface TerminalCore extends Shortcuts {
}
/**
 * Chainable output to any sink. Where a method takes `fmt, ...args` it prints them as `util.format` would: `fmt` is
 * the programmer's, while `args` are data and can change nothing but colours and styles.
 */
export declare class TerminalCore implements Drawing {
    #private;
    constructor(sink: ITerminalWriter, options?: TerminalOptions);
    /** No escape sequence is sent at all. */
    get plain(): boolean;
    set plain(plain: boolean);
    /** 0 is no colour, 1 sixteen colours, 2 256 colours, 3 24-bit. */
    get colorLevel(): ColorLevel;
    set colorLevel(level: ColorLevel);
    /** Columns right now, or -1 if the sink does not say. */
    get width(): number;
    /** Rows right now, or -1 if the sink does not say. */
    get height(): number;
    /** The sink is an interactive terminal. */
    get isTTY(): boolean;
    /** The reader has gone, and output is dropped. */
    get closed(): boolean;
    /** Calls `listener` after a resize, and after `fg` brings the program back. Returns a function that unsubscribes. */
    onResize(listener: (width: number, height: number) => void): () => void;
    print(fmt?: unknown, ...args: unknown[]): this;
    println(fmt?: unknown, ...args: unknown[]): this;
    /** Prints a value as inert text: nothing is formatted, and every control is made visible. */
    text(value: unknown): this;
    /** Sends a string untouched, even when `plain`. What it changes is not known to `restore`. */
    raw(data: string): this;
    /** A clickable label, whose colours and styles act. In `plain`, or where links are known not to show, `label (url)`. */
    link(url: string, label?: string): this;
    title(text: string): this;
    beep(): this;
    /** Sets the text colour. */
    ink(color: ColorInput, fmt?: unknown, ...args: unknown[]): this;
    /** Sets the background. */
    paper(color: ColorInput, fmt?: unknown, ...args: unknown[]): this;
    resetInk(fmt?: unknown, ...args: unknown[]): this;
    resetPaper(fmt?: unknown, ...args: unknown[]): this;
    /** Ends every colour and style. */
    resetText(fmt?: unknown, ...args: unknown[]): this;
    /** Shows the cursor, leaves the alternate screen, and ends every colour and style. */
    reset(fmt?: unknown, ...args: unknown[]): this;
    /** Undoes every mode, colour and style that this terminal changed, and sends nothing if there is none. */
    restore(): this;
    up(rows?: number): this;
    down(rows?: number): this;
    right(columns?: number): this;
    left(columns?: number): this;
    /** Moves to the start of a later row. In `plain`, each row is a line end. */
    nextLine(rows?: number): this;
    prevLine(rows?: number): this;
    /** Moves to a column of this row. In `plain`, column 1 is a `\r`. */
    column(n?: number): this;
    row(n?: number): this;
    /** Moves to a cell. The first is 1, 1. */
    moveTo(row: number, col: number): this;
    saveCursor(): this;
    restoreCursor(): this;
    /** Shows or hides the cursor. */
    cursor(visible?: boolean): this;
    cursorShape(shape: cursor.CursorShape, blink?: boolean): this;
    /** Erases the screen and moves to its first cell. */
    cls(): this;
    clearLine(part?: screen.LinePart): this;
    clearScreen(part?: screen.ScreenPart): this;
    /** Switches to the alternate screen, or back. */
    alt(on?: boolean): this;
    autoWrap(on?: boolean): this;
    /** Confines scrolling to rows `top` to `bottom` (the last by default), or frees it. The cursor goes home. */
    scrollRegion(): this;
    scrollRegion(top: number, bottom?: number | undefined): this;
    scrollUp(rows?: number): this;
    scrollDown(rows?: number): this;
    /** Collects output until `flush`. */
    buffer(): this;
    /** Sends what was collected in one write, and stops collecting. */
    flush(): this;
    /** Sends all that `draw` writes in one write, which the terminal shows at once. `draw` cannot be async. */
    sync(draw: (term: this) => unknown): this;
    /** Draws `width` by `height` pixels (0xAABBGGRR, or RGBA bytes), two to a cell, in one synchronized write. */
    framebuffer(pixels: Pixels, width: number, height: number, options?: FramebufferOptions): this;
    /** Draws a `Bitmap` or an `ImageData`, two pixels to a cell, in one synchronized write. */
    framebuffer(picture: Picture, options?: FramebufferOptions): this;
}
export type ITerminal = TerminalCore;
/** A terminal on any object with `write(string)`, a Node `Writable`, or an xterm.js `Terminal`. */
export declare function createTerminal(sink: ITerminalWriter, options?: TerminalOptions): ITerminal;
