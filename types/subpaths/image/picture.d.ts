/** From options to a plan for turning each frame of an image into cells, or into a protocol's pixels. */
import { type ColorLevel } from '../../core/color/code.js';
import type { OpenImage } from '../../media/codecs/reader.js';
import { type Paint } from '../../media/raster/blend.js';
import { type Glyphs } from '../../render/cells/glyph-sets.js';
import type { Grid } from '../../render/cells/grid.js';
import type { Bitmap } from '../../render/pixels/pixels.js';
import type { Limits } from './decode.js';
import { type Dither } from './dither.js';
import { type Layout, type Size, type SizeOptions } from './layout.js';
import { type PaletteInput } from './palette.js';
/** The size of a picture, and the glyphs and colours that it is drawn with. */
export interface ImageOptions extends SizeOptions, Limits {
    /** The characters to draw with. `half` by default. */
    glyphs?: Glyphs | undefined;
    /** By default the terminal's, or 3 where there is none. At 0 the picture is brightness characters. */
    colorLevel?: ColorLevel | undefined;
    /** The only colours to use: a name such as `pico8` or `gameboy`, or a list. */
    palette?: PaletteInput | undefined;
    /** Used with a palette, and at levels 1 and 2. `floyd-steinberg` by default, and `bayer4` for animations. */
    dither?: Dither | undefined;
    /** 0 to 1, which is the default. */
    ditherStrength?: number | undefined;
    /** Flattens the picture onto this colour. Otherwise clear pixels show the terminal's background. */
    background?: Paint | undefined;
}
export interface Picture<T> {
    readonly layout: Layout;
    /** The image's frames, decoded no larger than the layout needs. They are what `convert` takes. */
    frames(): Iterable<Uint32Array>;
    convert(pixels: Uint32Array): T;
}
export declare function firstFrame<T>({ frames, convert }: Picture<T>): T;
/** `cell` is the size of one on screen, if that is known. */
export declare function cellPicture(image: OpenImage, screen: Size, level: ColorLevel, options: ImageOptions, cell?: Size): Picture<Grid>;
/** Bitmaps for a screen whose cells are `cell` pixels. */
export declare function pixelPicture(image: OpenImage, screen: Size, cell: Size, options: ImageOptions): Picture<Bitmap>;
