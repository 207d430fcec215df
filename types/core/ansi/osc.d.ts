/** Rings the bell (BEL). */
export declare const beep = "\u0007";
/** Sets the window's title (OSC 2). */
export declare const title: (text: string) => string;
export declare const endLink = "\u001B]8;;\u001B\\";
export declare const startLink: (url: string) => string;
/** A link's label keeps its colours and styles, and stays on its line. */
export declare const linkLabel: (label: string) => string;
/** A clickable label (OSC 8). Colours and styles in the label act, and nothing else does. */
export declare function link(url: string, label?: string): string;
