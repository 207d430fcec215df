declare const LINE_PARTS: {
    end: string;
    start: string;
    all: string;
};
declare const SCREEN_PARTS: {
    down: string;
    up: string;
    all: string;
};
/** From the cursor to the `end` of its row, from the `start` to the cursor, or `all` of the row. */
export type LinePart = keyof typeof LINE_PARTS;
/** From the cursor `down`, from the cursor `up`, or `all` of the screen. */
export type ScreenPart = keyof typeof SCREEN_PARTS;
/** Erases part of the cursor's row (EL, `CSI n K`). */
export declare const clearLine: (part?: LinePart) => string;
/** Erases part of the screen (ED, `CSI n J`). The cursor stays. */
export declare const clearScreen: (part?: ScreenPart) => string;
/** Erases cells from the cursor on (ECH, `CSI n X`). The cursor stays. */
export declare const eraseCells: (count: number) => string;
/** Erases the screen and moves to its first cell. */
export declare const cls = "\u001B[2J\u001B[H";
/** Switches to the alternate screen, or back to the main one and its cursor (`CSI ? 1049 h` / `l`). */
export declare const alt: (on?: boolean) => string;
/** Whether text continues on the next row at the right margin (DECAWM, `CSI ? 7 h` / `l`). */
export declare const autoWrap: (on?: boolean) => string;
/**
 * Confines scrolling to some rows, or frees it (DECSTBM, `CSI top ; bottom r`). Either way the cursor goes home. A
 * missing `bottom` is the last row.
 */
export declare function scrollRegion(): string;
export declare function scrollRegion(top: number, bottom?: number | undefined): string;
/** Moves the content up (SU, `CSI n S`). */
export declare const scrollUp: (rows?: number) => string;
/** Moves the content down (SD, `CSI n T`). */
export declare const scrollDown: (rows?: number) => string;
/** Holds back drawing until `endSync` (mode 2026). A terminal without the mode ignores both. */
export declare const beginSync = "\u001B[?2026h";
/** Shows at once all that was sent since `beginSync`. */
export declare const endSync = "\u001B[?2026l";
/** Returns the terminal to its first state (RIS). Most also drop their scrollback. */
export declare const fullReset = "\u001Bc";
export {};
