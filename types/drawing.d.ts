import type { LinePart, ScreenPart } from './core/ansi/screen.js';
import type { ColorInput } from './core/color/color.js';
import type { FramebufferOptions } from './render/pixels/framebuffer.js';
import type { Picture, Pixels } from './render/pixels/pixels.js';
import type { Shortcuts } from './shortcuts.js';
/** What a terminal and a screen's frame have in common. A function that takes this can draw on either. */
export interface Drawing extends Shortcuts {
    /** In columns. A terminal whose sink does not say gives -1. */
    readonly width: number;
    /** In rows. A terminal whose sink does not say gives -1. */
    readonly height: number;
    /** Prints as `util.format` would. `fmt` is yours, while `args` are data and can bring only colours and styles. */
    print(fmt?: unknown, ...args: unknown[]): this;
    /** `print`, and then a new line. */
    println(fmt?: unknown, ...args: unknown[]): this;
    /** Prints a value as inert text: nothing is formatted, and every control is made visible. */
    text(value: unknown): this;
    /** A clickable label. */
    link(url: string, label?: string): this;
    /** Sets the text colour, which lasts until it is changed, then prints like `print`. */
    ink(color: ColorInput, fmt?: unknown, ...args: unknown[]): this;
    /** Sets the background, which lasts until it is changed, then prints like `print`. */
    paper(color: ColorInput, fmt?: unknown, ...args: unknown[]): this;
    /** Goes back to the default text colour. */
    resetInk(fmt?: unknown, ...args: unknown[]): this;
    /** Goes back to the default background. */
    resetPaper(fmt?: unknown, ...args: unknown[]): this;
    /** Ends every colour and style. */
    resetText(fmt?: unknown, ...args: unknown[]): this;
    /** Ends every colour and style. A terminal also shows its cursor and leaves the alternate screen. */
    reset(fmt?: unknown, ...args: unknown[]): this;
    /** Moves up. Here and in the next five, 0 does not move and a negative count goes the other way. */
    up(rows?: number): this;
    /** Moves down, and keeps the column. */
    down(rows?: number): this;
    /** Moves right. */
    right(columns?: number): this;
    /** Moves left. */
    left(columns?: number): this;
    /** Moves to the start of a later row. */
    nextLine(rows?: number): this;
    /** Moves to the start of an earlier row. */
    prevLine(rows?: number): this;
    /** Moves to a column of this row. The first is 1. */
    column(n?: number): this;
    /** Moves to a row, and keeps the column. The first is 1. */
    row(n?: number): this;
    /** Moves to a cell. The first is 1, 1. */
    moveTo(row: number, col: number): this;
    /** Remembers the cursor's place. There is one slot. */
    saveCursor(): this;
    /** Returns to the remembered place. Colours and styles stay as they are. */
    restoreCursor(): this;
    /** Shows or hides the cursor. On a screen it shows at this place once the frame is drawn. */
    cursor(visible?: boolean): this;
    /** Erases everything and moves to 1, 1. */
    cls(): this;
    /** Erases the cursor's row: to its `end`, which is the default, from its `start`, or `all` of it. */
    clearLine(part?: LinePart): this;
    /** Erases `all`, which is the default, or from the cursor `down` or `up`. The cursor stays. */
    clearScreen(part?: ScreenPart): this;
    /** Draws `width` by `height` pixels (0xAABBGGRR, or RGBA bytes), two to a cell. */
    framebuffer(pixels: Pixels, width: number, height: number, options?: FramebufferOptions): this;
    /** Draws a `Bitmap` or an `ImageData`, two pixels to a cell. */
    framebuffer(picture: Picture, options?: FramebufferOptions): this;
}
