/** How `wrap` lays out its lines. */
export interface WrapOptions {
    /** Extra indentation, in cells, for each line after a break. */
    hangingIndent?: number | undefined;
}
/** The rows that a text wraps to. Each closes its own styles and links. */
export declare function wrapLines(text: string, cols: number, hang?: number): string[];
/**
 * Breaks text so that no line is wider than `cols`: at spaces, zero-width spaces and soft hyphens, between Chinese and
 * Japanese characters, or inside a word that is too long. A soft hyphen becomes `-` at a break, and is dropped elsewhere.
 *
 * @example
 * ```ts
 * import { wrap } from 'inkpaper/text'
 *
 * console.log(wrap('- a list item that goes on', 14, { hangingIndent: 2 }))
 * ```
 */
export declare function wrap(text: string, cols: number, { hangingIndent }?: WrapOptions): string;
