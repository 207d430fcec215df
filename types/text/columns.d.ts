/** Puts blocks of text side by side, each as wide as its widest line. */
export declare function columns(blocks: readonly string[], { gap }?: {
    gap?: number | undefined;
}): string;
