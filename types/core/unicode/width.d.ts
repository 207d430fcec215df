export declare const TAB_STOP = 8;
export declare const LINE_END: RegExp;
/**
 * Calls `visit` with the place and width of each grapheme of one line, until it returns true. Sequences are stepped
 * over, and a tab reaches to the next stop.
 */
export declare function scan(line: string, visit: (start: number, end: number, cells: number) => unknown): void;
export declare function lineWidth(line: string): number;
export declare const widest: (lines: readonly string[]) => number;
/** The narrowest that these lines can be wrapped to. */
export declare function widestGrapheme(lines: readonly string[]): number;
/** The cells that text takes; for several lines, the widest. Sequences take none, and tabs stop every 8. */
export declare function width(text: string): number;
/** The text without its escape sequences. */
export declare const strip: (text: string) => string;
/** The lines of a text, with tabs as spaces so that a line keeps its width wherever it is put. */
export declare function toLines(text: string): string[];
