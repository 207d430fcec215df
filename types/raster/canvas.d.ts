import { type Bitmap } from '../frame/pixels.js';
import { type Paint } from './blend.js';
/**
 * A bitmap to draw on. Coordinates are rounded down. Every shape visits only the part of itself that is on the canvas,
 * so far-off coordinates cost nothing. Shapes replace pixels; only `blit` blends.
 */
export declare class Canvas implements Bitmap {
    #private;
    readonly pixels: Uint32Array;
    readonly width: number;
    readonly height: number;
    constructor(width: number, height: number);
    /** Fills the canvas, by default with transparent. */
    clear(color?: Paint): this;
    /** The pixel as 0xAABBGGRR, or 0 outside the canvas. */
    get(x: number, y: number): number;
    set(x: number, y: number, color: Paint): this;
    /** Both ends are included. */
    line(x0: number, y0: number, x1: number, y1: number, color: Paint): this;
    polyline(points: readonly (readonly [x: number, y: number])[], color: Paint): this;
    rect(x: number, y: number, width: number, height: number, color: Paint): this;
    fillRect(x: number, y: number, width: number, height: number, color: Paint): this;
    /** An outline, or with `fill` a disc. */
    circle(x: number, y: number, radius: number, color: Paint, fill?: boolean): this;
    /** Draws a bitmap over the canvas, by its alpha. */
    blit(source: Bitmap, x?: number, y?: number): this;
}
/** A transparent canvas. */
export declare const createCanvas: (width: number, height: number) => Canvas;
