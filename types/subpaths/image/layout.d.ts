import type { Crop } from './scale.js';
export declare const FITS: readonly ['contain', 'cover', 'stretch', 'none'];
export interface SizeOptions {
    /** In columns. Alone, it sets the height too. With neither, the picture is shrunk to fit the terminal. */
    width?: number | undefined;
    /** In rows. Alone, it sets the width too. */
    height?: number | undefined;
    /** `contain` by default. Naming one also lets a small picture grow to the terminal's size. */
    fit?: (typeof FITS)[number] | undefined;
}
export interface Size {
    width: number;
    height: number;
}
export interface Layout extends Size {
    columns: number;
    rows: number;
    crop: Crop;
}
/** A cell's height over its width, unless better is known. */
export declare const CELL_ASPECT = 2;
/** `cell` is the pixels that one cell shows, `aspect` its shape on screen, and `screen` the cells that there is room for. */
export declare function layOut(image: Size, cell: Size, aspect: number, screen: Size, options: SizeOptions): Layout;
