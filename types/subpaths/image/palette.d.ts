import { type Paint } from '../../media/raster/blend.js';
export declare const xtermColors: (from: number, to: number) => number[];
export declare const PALETTES: {
    xterm256: () => number[];
    xterm16: () => number[];
    gameboy: () => number[];
    pico8: () => number[];
    pepto: () => number[];
    colodore: () => number[];
};
export type PaletteInput = keyof typeof PALETTES | readonly Paint[];
export declare function paletteColors(input: PaletteInput): number[];
