/** The characters that divide a cell into pixels. */
/** A pattern has a bit for each pixel of a cell that shows ink, in reading order. */
export interface GlyphSet {
    width: number;
    height: number;
    glyph(pattern: number): number;
}
/** Unicode leaves out the four sextants that it already had as other blocks. */
declare function sextant(pattern: number): number;
/** The others follow in the order of their patterns. */
declare function octant(pattern: number): number;
declare const braille: (pattern: number) => number;
export declare const GLYPHS: {
    half: {
        width: number;
        height: number;
        glyph: (pattern: number) => number;
    };
    quadrant: {
        width: number;
        height: number;
        glyph: (pattern: number) => number;
    };
    sextant: {
        width: number;
        height: number;
        glyph: typeof sextant;
    };
    braille: {
        width: number;
        height: number;
        glyph: typeof braille;
    };
    ascii: {
        width: number;
        height: number;
        glyph: () => number;
    };
};
export type Glyphs = keyof typeof GLYPHS;
/** Those of images, and the one that only screens have. */
export declare const GLYPH_SETS: {
    half: {
        width: number;
        height: number;
        glyph: (pattern: number) => number;
    };
    quadrant: {
        width: number;
        height: number;
        glyph: (pattern: number) => number;
    };
    sextant: {
        width: number;
        height: number;
        glyph: typeof sextant;
    };
    braille: {
        width: number;
        height: number;
        glyph: typeof braille;
    };
    ascii: {
        width: number;
        height: number;
        glyph: () => number;
    };
    octant: {
        width: number;
        height: number;
        glyph: typeof octant;
    };
};
export type GlyphSetName = keyof typeof GLYPH_SETS;
export {};
