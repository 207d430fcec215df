import { type Stats } from '../frame/layer.js';
import { type Picture, type Pixels } from '../frame/pixels.js';
import type { ITerminal } from '../terminal.js';
export interface SurfaceOptions {
    /** The first cell. 1, 1 by default. */
    row?: number | undefined;
    col?: number | undefined;
    /** Leaves pixels that are less than half opaque at the default background. */
    alpha?: boolean | undefined;
    /** How far, in 0..255, a channel on screen may be from the frame. Only 24-bit colour makes use of it. */
    tolerance?: number | undefined;
}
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
export declare function createSurface(term: ITerminal, { row, col, alpha, tolerance }?: SurfaceOptions): Surface;
