import type { Stats } from '../../render/diff/layer.js';
import type { ITerminal } from '../../terminal.js';
import type { ScreenDrawing } from './drawing.js';
/** For `createScreen`. */
export interface ScreenOptions {
    /** Takes this many rows at the cursor, below the program's other output. By default, the whole terminal. */
    rows?: number | undefined;
}
/** A terminal, or some rows of it, kept up to date one whole frame at a time. */
export interface Screen {
    /**
     * Has `draw` draw a frame, starting from blank cells, the default pen and 1, 1. What differs from the last frame is
     * sent in one synchronized write. If `draw` throws, nothing is.
     */
    draw(draw: (drawing: ScreenDrawing) => unknown): this;
    /** Makes the next `draw` repaint everything. For when something else has drawn over the screen. */
    invalidate(): this;
    /** Leaves the last frame, with the cursor below it. Later draws are ignored. */
    done(): void;
    /** What the last `draw` sent. */
    readonly stats: Stats;
}
/**
 * Text and pixels in one frame, of which only the cells that change are sent.
 *
 * @example
 * ```ts
 * import { Terminal } from 'inkpaper'
 * import { createScreen } from 'inkpaper/screen'
 *
 * const screen = createScreen(Terminal.out, { rows: 2 })
 * for (let score = 0; score <= 100; score++) screen.draw((s) => s.moveTo(2, 3).gold('Score %d', score))
 * screen.done()
 * ```
 */
export declare function createScreen(term: ITerminal, options?: ScreenOptions): Screen;
