import { type Cell, type CellOptions, type Metrics } from './cell.js';
import { type Layer } from './path.js';
export interface TypeOptions extends CellOptions {
    /**
     * The bytes of TTF, OTF or WOFF2 files, which are tried in order before the built-in fonts. Or `'bitmap'`, for glyphs
     * of 8 by 16 square pixels.
     *
     * @example
     * ```ts
     * import { readFile } from 'node:fs/promises'
     * import { toPng } from 'inkpaper/record'
     *
     * await toPng('\ue0a0 main', { font: await readFile('SymbolsNerdFont.ttf') })
     * ```
     */
    font?: 'bitmap' | Uint8Array | readonly Uint8Array[] | undefined;
    /** Called with what could not be honoured, such as glyphs that are in no font. */
    onWarning?: ((message: string) => void) | undefined;
}
/** Layers are in pixels before `scale`, from the top left corner of the cell, and from back to front. */
export declare class Typesetter {
    #private;
    readonly cell: Cell;
    readonly scale: number;
    readonly metrics: Metrics;
    constructor(options: TypeOptions, scale: number);
    /** Loads the fonts that some texts need. It comes before `glyph`. */
    load(texts: readonly string[]): Promise<void>;
    /**
     * A grapheme that is `cells` wide, in the `BOLD` and `ITALIC` of `style`. Text may lean a little out of its cell. If
     * it is `beforeBlank`, an icon that is too wide for one cell spreads into the next instead of being shrunk.
     */
    glyph(grapheme: string, cells: number, style: number, beforeBlank?: boolean): readonly Layer[];
    /** The underline, strike and overline of `style`, for one cell. They meet those of the next. */
    lines(style: number): readonly Layer[];
    /** Names the glyphs that were asked for and could not be drawn. It comes last. */
    warnOfMissing(): void;
}
