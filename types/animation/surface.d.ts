import { type Stats } from '../render/diff/layer.js';
import { type Picture, type Pixels } from '../render/pixels/pixels.js';
import type { ITerminal } from '../terminal.js';
/** Where a surface is, and what it may leave out. */
export interface SurfaceOptions {
    /** The row of its first cell. 1, the top, by default. */
    row?: number | undefined;
    /** The column of its first cell. 1, the left, by default. */
    col?: number | undefined;
    /** Leaves pixels that are less than half opaque at the default background. */
    alpha?: boolean | undefined;
    /** How far, in 0..255, a channel on screen may be from the frame. Only 24-bit colour makes use of it. */
    tolerance?: number | undefined;
}
/** A place on screen for frames of pixels, two to a cell. */
export interface Surface {
    /** Sends what differs from the last frame, in one synchronized write. */
    draw(pixels: Pixels, width: number, height: number): this;
    /** The same, for a `Bitmap` or an `ImageData`. */
    draw(picture: Picture): this;
    /** Makes the next `draw` repaint everything. For when something else has drawn over the surface. */
    invalidate(): this;
    /** What the last `draw` sent. */
    readonly stats: Stats;
}
/**
 * A picture that stays in one place. Each `draw` sends only the cells that differ from the last.
 *
 * @example
 * ```ts
 * import { animate, createSurface, Terminal } from 'inkpaper'
 * import { createCanvas } from 'inkpaper/canvas'
 *
 * const surface = createSurface(Terminal.out)
 * const canvas = createCanvas(60, 20)
 * await animate(Terminal.out, ({ index }) => surface.draw(canvas.clear('navy').circle(index, 10, 6, 'gold')), {
 *   duration: 1000,
 * })
 * ```
 */
export declare function createSurface(term: ITerminal, { row, col, alpha, tolerance }?: SurfaceOptions): Surface;
