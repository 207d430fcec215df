/** What a terminal said about itself when it was asked. Whatever it did not say is left out. */
export interface Probe {
    /** The default colour of text, as `#rrggbb`. */
    foreground?: string | undefined;
    /** The default background, as `#rrggbb`. */
    background?: string | undefined;
    /** Whether the background is dark. */
    dark?: boolean | undefined;
    /** The size of one cell, in pixels. */
    cell?: {
        /** In pixels. */
        width: number;
        /** In pixels. */
        height: number;
    } | undefined;
    /** The ways in which it takes pictures. An empty list says that it named none. */
    protocols?: readonly ('kitty' | 'iterm2' | 'sixel')[] | undefined;
}
