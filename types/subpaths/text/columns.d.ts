interface ColumnsOptions {
    /** The spaces between two blocks. 2 by default. */
    gap?: number | undefined;
}
/** Puts blocks of text side by side, each as wide as its widest line. */
export declare function columns(blocks: readonly string[], { gap }?: ColumnsOptions): string;
export {};
