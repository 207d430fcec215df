/** Resampling: each axis is averaged by area where it shrinks, and takes the nearest pixel where it grows. */
import type { OpenImage, Reduced } from '../../media/codecs/reader.js';
import type { Bitmap } from '../../render/pixels/pixels.js';
/** A part of a picture. Its edges may fall inside pixels. */
export interface Crop {
    x: number;
    y: number;
    width: number;
    height: number;
}
/** The image at the least size that will do for showing `crop` as `width` by `height` pixels, and that crop in it. */
export declare function reduceFor(image: OpenImage, crop: Crop, width: number, height: number): {
    source: Reduced;
    crop: Crop;
};
/** Colours are weighted by alpha, so whatever colour a clear pixel holds does not bleed into its neighbours. */
export declare function scale(source: Bitmap, crop: Crop, width: number, height: number): Bitmap;
