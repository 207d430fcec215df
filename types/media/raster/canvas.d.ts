import { type Bitmap } from '../../render/pixels/pixels.js';
import { type Paint } from './blend.js';
/**
 * A bitmap to draw on. Coordinates are rounded down. Every shape visits only the part of itself that is on the canvas,
 * so far-off coordinates cost nothing. Shapes replace pixels; only `blit` blends.
 */
export declare class Canvas implements Bitmap {
    #private;
    /** 0xAABBGGRR, row by row from the top. You may write to it. */
    readonly pixels: Uint32Array;
    /** In pixels. */
    readonly width: number;
    /** In pixels. */
    readonly height: number;
    constructor(width: number, height: number);
    /** Fills the canvas, by default with transparent. */
    clear(color?: Paint): this;
    /** The pixel as 0xAABBGGRR, or 0 outside the canvas. */
    get(x: number, y: number): number;
    /** Sets one pixel. The first is 0, 0. */
    set(x: number, y: number, color: Paint): this;
    /** A line from one pixel to another. Both ends are included. */
    line(x0: number, y0: number, x1: number, y1: number, color: Paint): this;
    /** Lines from each point to the next. */
    polyline(points: readonly (readonly [x: number, y: number])[], color: Paint): this;
    /** The outline of a rectangle whose top left is `x`, `y`. */
    rect(x: number, y: number, width: number, height: number, color: Paint): this;
    /** A filled rectangle whose top left is `x`, `y`. */
    fillRect(x: number, y: number, width: number, height: number, color: Paint): this;
    /** An outline, or with `fill` a disc. */
    circle(x: number, y: number, radius: number, color: Paint, fill?: boolean): this;
    /** Draws a bitmap over the canvas, by its alpha. */
    blit(source: Bitmap, x?: number, y?: number): this;
}
/**
 * A transparent canvas of `width` by `height` pixels.
 *
 * @example
 * ```ts
 * import { Terminal } from 'inkpaper'
 * import { createCanvas } from 'inkpaper/canvas'
 *
 * Terminal.out.framebuffer(createCanvas(40, 20).clear('navy').circle(20, 10, 8, 'gold', true)).println()
 * ```
 */
export declare const createCanvas: (width: number, height: number) => Canvas;
