/**
 * A colour code is whatever a terminal can be asked to paint with, in one small integer:
 * 0xBBGGRR (a pixel less its alpha), `INDEXED | n` for palette entry n, or `DEFAULT`.
 */
export declare const INDEXED = 16777216;
export declare const DEFAULT: number;
/** Where a `Color` has its code. Reading it needs no import of the class, and works across copies of the library. */
export declare const CODE: unique symbol;
/** 0 is no colour, 1 sixteen colours, 2 256 colours, 3 24-bit. */
export type ColorLevel = 0 | 1 | 2 | 3;
export declare const COLOR_LEVELS: readonly ColorLevel[];
export declare const rgb: (r: number, g: number, b: number) => number;
/** Swaps red and blue, which turns 0xRRGGBB into a code and back. */
export declare const fromHex: (hex: number) => number;
export declare const toHex: (code: number) => string;
/** A channel in 0..1 as a byte, clamped and rounded. */
export declare const toByte: (channel: number) => number;
/** The six steps of each axis of xterm's colour cube. */
export declare const CUBE: number[];
/** The first sixteen entries of xterm's palette, as codes. */
export declare const XTERM_THEME: number[];
/** What xterm shows for a palette entry, as 0xBBGGRR. A user's theme may differ in the first sixteen. */
export declare function paletteColor(index: number): number;
/** The red, green and blue that stand for a code. The default colour counts as black. */
export declare const rgbOf: (code: number) => number;
/** The SGR parameter that starts each layer's family: 30-39 ink, 40-49 paper, 58-59 underline. */
export declare const INK = 30;
export declare const PAPER = 40;
export declare const LINE = 50;
export type Layer = typeof INK | typeof PAPER | typeof LINE;
/**
 * The SGR parameters that set one layer to a code, such as `38;2;255;0;0`, `41` or `39`. An underline's colour has
 * colons, so that a terminal without it skips it whole: xterm reads `58;5;9` as blink and strike.
 */
export declare function colorParams(layer: Layer, code: number): string;
/** The whole sequence that sets the ink or the paper to a code other than the default. */
export declare function colorSequence(layer: Layer, code: number): string;
