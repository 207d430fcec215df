import * as cursor from './core/ansi/cursor.js';
import * as screen from './core/ansi/screen.js';
import { type ColorLevel } from './core/color/code.js';
import type { ColorInput } from './core/color/color.js';
import { type TerminalOptions } from './core/output/driver.js';
import type { ITerminalWriter } from './core/output/sink.js';
import type { Drawing } from './drawing.js';
import { type FramebufferOptions } from './render/pixels/framebuffer.js';
import { type Picture, type Pixels } from './render/pixels/pixels.js';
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
    /**
     * Prints in the current colours and styles, as `util.format` would (`%s`, `%d`, `%j`). `fmt` is yours, while
     * `args` are data and can bring only colours and styles.
     *
     * @example
     * ```ts
     * import { Terminal } from 'inkpaper'
     *
     * Terminal.out.print('%d of %d ', 7, 9).green('passed').resetText().println()
     * ```
     */
    print(fmt?: unknown, ...args: unknown[]): this;
    /**
     * `print`, and then a new line. Colours and styles last beyond it, until `resetText`.
     *
     * @example
     * ```ts
     * import { Terminal } from 'inkpaper'
     *
     * Terminal.out.println('Saved %s', 'a.txt')
     * ```
     */
    println(fmt?: unknown, ...args: unknown[]): this;
    /** Prints a value as inert text: nothing is formatted, and every control is made visible. */
    text(value: unknown): this;
    /** Sends a string untouched, even when `plain`. What it changes is not known to `restore`. */
    raw(data: string): this;
    /** A clickable label, whose colours and styles act. In `plain`, or where links are known not to show, `label (url)`. */
    link(url: string, label?: string): this;
    /** Sets the window's title. */
    title(text: string): this;
    /** Rings the bell. */
    beep(): this;
    /**
     * Sets the text colour, which lasts until it is changed, then prints like `print`. `'red'` is CSS's, and
     * `'ansiRed'` the theme's. Hex, `rgb()`, `hsl()` and a `Color` work too.
     *
     * @example
     * ```ts
     * import { Terminal } from 'inkpaper'
     *
     * Terminal.out.ink('#ff8800', 'orange').print(', still orange').resetInk(', plain').println()
     * ```
     */
    ink(color: ColorInput, fmt?: unknown, ...args: unknown[]): this;
    /** Sets the background, which lasts until it is changed, then prints like `print`. It takes what `ink` does. */
    paper(color: ColorInput, fmt?: unknown, ...args: unknown[]): this;
    /** Goes back to the default text colour, then prints like `print`. */
    resetInk(fmt?: unknown, ...args: unknown[]): this;
    /** Goes back to the default background, then prints like `print`. */
    resetPaper(fmt?: unknown, ...args: unknown[]): this;
    /** Ends every colour and style, then prints like `print`. */
    resetText(fmt?: unknown, ...args: unknown[]): this;
    /** Shows the cursor, leaves the alternate screen, and ends every colour and style. */
    reset(fmt?: unknown, ...args: unknown[]): this;
    /** Undoes every mode, colour and style that this terminal changed, and sends nothing if there is none. */
    restore(): this;
    /** Moves up. 0 does not move, and a negative count goes down. */
    up(rows?: number): this;
    /** Moves down, and keeps the column. 0 does not move, and a negative count goes up. */
    down(rows?: number): this;
    /** Moves right. 0 does not move, and a negative count goes left. */
    right(columns?: number): this;
    /** Moves left. 0 does not move, and a negative count goes right. */
    left(columns?: number): this;
    /** Moves to the start of a later row. In `plain`, each row is a line end. */
    nextLine(rows?: number): this;
    /** Moves to the start of an earlier row. */
    prevLine(rows?: number): this;
    /** Moves to a column of this row. In `plain`, column 1 is a `\r`. */
    column(n?: number): this;
    /** Moves to a row, and keeps the column. The first is 1. */
    row(n?: number): this;
    /** Moves to a cell. The first is 1, 1. */
    moveTo(row: number, col: number): this;
    /** Remembers the cursor's place. There is one slot. */
    saveCursor(): this;
    /** Returns to the remembered place. Colours and styles stay as they are. */
    restoreCursor(): this;
    /** Shows or hides the cursor. */
    cursor(visible?: boolean): this;
    /** Makes the cursor a `block`, an `underline` or a `bar`, or the `default` again. */
    cursorShape(shape: cursor.CursorShape, blink?: boolean): this;
    /** Erases the screen and moves to its first cell. */
    cls(): this;
    /** Erases the cursor's row: to its `end`, which is the default, from its `start`, or `all` of it. */
    clearLine(part?: screen.LinePart): this;
    /** Erases `all`, which is the default, or from the cursor `down` or `up`. The cursor stays. */
    clearScreen(part?: screen.ScreenPart): this;
    /** Switches to the alternate screen, or back. */
    alt(on?: boolean): this;
    /** Whether text continues on the next row when it reaches the right margin. */
    autoWrap(on?: boolean): this;
    /** Lets the whole screen scroll again. The cursor goes home. */
    scrollRegion(): this;
    /** Confines scrolling to rows `top` to `bottom` (the last by default). The cursor goes home. */
    scrollRegion(top: number, bottom?: number | undefined): this;
    /** Moves the content up, and leaves blank rows at the bottom. */
    scrollUp(rows?: number): this;
    /** Moves the content down, and leaves blank rows at the top. */
    scrollDown(rows?: number): this;
    /** Collects output until `flush`. */
    buffer(): this;
    /** Sends what was collected in one write, and stops collecting. */
    flush(): this;
    /**
     * Sends all that `draw` writes in one write, which the terminal shows at once. `draw` cannot be async.
     *
     * @example
     * ```ts
     * import { Terminal } from 'inkpaper'
     *
     * Terminal.out.sync((term) => term.cls().moveTo(2, 4).bold('Ready').resetText())
     * ```
     */
    sync(draw: (term: this) => unknown): this;
    /** Draws `width` by `height` pixels (0xAABBGGRR, or RGBA bytes), two to a cell, in one synchronized write. */
    framebuffer(pixels: Pixels, width: number, height: number, options?: FramebufferOptions): this;
    /** Draws a `Bitmap` or an `ImageData`, two pixels to a cell, in one synchronized write. */
    framebuffer(picture: Picture, options?: FramebufferOptions): this;
}
/** Any terminal: `Terminal.out`, `Terminal.err`, or what `createTerminal` returns. */
export type ITerminal = TerminalCore;
/**
 * A terminal on any object with `write(string)`, a Node `Writable`, or an xterm.js `Terminal`.
 *
 * @example
 * ```ts
 * import { createWriteStream } from 'node:fs'
 * import { createTerminal } from 'inkpaper'
 *
 * createTerminal(createWriteStream('log.txt'), { plain: true, newline: '\n' }).println('started')
 * ```
 */
export declare function createTerminal(sink: ITerminalWriter, options?: TerminalOptions): ITerminal;
