import { type OpenImage } from '../codecs/reader.js';
import { type Bitmap } from '../frame/pixels.js';
export interface DecodedImage {
    readonly width: number;
    readonly height: number;
    /** How many times it plays: `Infinity` for ever, and 1 for a still. */
    readonly loops: number;
    /** Each is whole. `delay` is in milliseconds, and 0 for a still. */
    readonly frames: readonly {
        readonly pixels: Uint32Array;
        readonly delay: number;
    }[];
}
export interface Limits {
    /** In one frame. 100 million by default. */
    maxPixels?: number | undefined;
    /** In all frames together. 500 million by default, for `decodeImage`; drawing holds one frame at a time. */
    maxTotalPixels?: number | undefined;
}
export type ImageBytes = Uint8Array | ArrayBuffer;
export type ImageSource = ImageBytes | DecodedImage | Bitmap;
/**
 * Any source, ready to be read frame by frame. If it is `streamed`, the standard budget applies to each frame alone.
 */
export declare function openSource(call: string, source: ImageSource, streamed: boolean, limits: Limits): Promise<OpenImage>;
/** Decodes PNG, APNG, JPEG, GIF or still WebP into whole frames. */
export declare function decodeImage(bytes: ImageBytes, limits?: Limits): Promise<DecodedImage>;
