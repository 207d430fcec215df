import { type Palette } from '../../media/raster/palette.js';
import type { Bitmap } from '../../render/pixels/pixels.js';
export declare const DITHERS: readonly ['none', 'bayer2', 'bayer4', 'bayer8', 'floyd-steinberg'];
export type Dither = (typeof DITHERS)[number];
/** A function that dithers a bitmap in place. */
export declare function ditherer(palette: Palette, dither: Dither, strength: number): (bitmap: Bitmap) => void;
