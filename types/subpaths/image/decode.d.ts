import { type OpenImage } from '../../media/codecs/reader.js';
import { type Bitmap } from '../../render/pixels/pixels.js';
/** A picture or an animation, as pixels. */
export interface DecodedImage {
    /** In pixels. */
    readonly width: number;
    /** In pixels. */
    readonly height: number;
    /** How many times it plays: `Infinity` for ever, and 1 for a still. */
    readonly loops: number;
    /** Each is a whole picture. A still has one. */
    readonly frames: readonly {
        /** 0xAABBGGRR, row by row from the top. */
        readonly pixels: Uint32Array;
        /** The milliseconds that it shows for, or 0 for a still. */
        readonly delay: number;
    }[];
}
/** The most pixels that a file may ask for. A larger one is refused. */
export interface Limits {
    /** In one frame. 100 million by default. */
    maxPixels?: number | undefined;
    /** In all frames together. 500 million by default, for `decodeImage`; drawing holds one frame at a time. */
    maxTotalPixels?: number | undefined;
}
export type ImageBytes = Uint8Array | ArrayBuffer;
/** The bytes of a file, what `decodeImage` made of them, or a bitmap such as a canvas. */
export type ImageSource = ImageBytes | DecodedImage | Bitmap;
/**
 * Any source, ready to be read frame by frame. If it is `streamed`, the standard budget applies to each frame alone.
 */
export declare function openSource(call: string, source: ImageSource, streamed: boolean, limits: Limits): Promise<OpenImage>;
/**
 * Decodes PNG, APNG, JPEG, GIF, WebP, BMP or ICO into whole frames, in sRGB.
 *
 * @example
 * ```ts
 * import { readFile } from 'node:fs/promises'
 * import { decodeImage } from 'inkpaper/image'
 *
 * const { width, height, frames } = await decodeImage(await readFile('film.gif'))
 * ```
 */
export declare function decodeImage(bytes: ImageBytes, limits?: Limits): Promise<DecodedImage>;
