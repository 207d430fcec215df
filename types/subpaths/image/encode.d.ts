import { type Bitmap } from '../../render/pixels/pixels.js';
import type { DecodedImage } from './decode.js';
/** One picture of an animation. */
export interface AnimationFrame extends Bitmap {
    /** How long it shows, in milliseconds. 100 by default. */
    readonly delay?: number | undefined;
}
/** How an animation is written. */
export interface EncodeOptions {
    /** How many times it plays, up to 65,535. 0 and `Infinity` are for ever: the default, unless a decoded image says. */
    loops?: number | undefined;
}
type Animation = readonly AnimationFrame[] | DecodedImage;
/**
 * Frames of one size, or a decoded image, as a GIF file. A frame with more than 255 colours is brought down to that
 * many, a pixel that is less than half opaque is clear, and a delay under 20 ms becomes 20.
 *
 * @example
 * ```ts
 * import { writeFile } from 'node:fs/promises'
 * import { createCanvas } from 'inkpaper/canvas'
 * import { encodeGif } from 'inkpaper/image'
 *
 * const frames = [2, 4, 6].map((radius) => ({ ...createCanvas(16, 16).circle(8, 8, radius, 'gold'), delay: 200 }))
 * await writeFile('ripple.gif', await encodeGif(frames))
 * ```
 */
export declare function encodeGif(frames: Animation, options?: EncodeOptions): Promise<Uint8Array>;
/**
 * Frames of one size, or a decoded image, as an animated PNG file, with every colour and its alpha. A delay under 11 ms
 * becomes 11.
 *
 * @example
 * ```ts
 * import { readFile, writeFile } from 'node:fs/promises'
 * import { decodeImage, encodeApng } from 'inkpaper/image'
 *
 * await writeFile('film.png', await encodeApng(await decodeImage(await readFile('film.webp')), { loops: 1 }))
 * ```
 */
export declare function encodeApng(frames: Animation, options?: EncodeOptions): Promise<Uint8Array>;
/**
 * A bitmap as a PNG file, with every colour and its alpha.
 *
 * @example
 * ```ts
 * import { writeFile } from 'node:fs/promises'
 * import { createCanvas } from 'inkpaper/canvas'
 * import { encodePng } from 'inkpaper/image'
 *
 * await writeFile('dot.png', await encodePng(createCanvas(16, 16).circle(8, 8, 6, 'gold', true)))
 * ```
 */
export declare function encodePng(bitmap: Bitmap): Promise<Uint8Array>;
export {};
