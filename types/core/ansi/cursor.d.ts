/** `CSI n final` in one of two directions. Terminals read 0 as 1, so 0 sends nothing. */
export declare function step(call: string, count: number, forward: string, backward: string): string;
/** A row or column number. Below 1 becomes 1. */
export declare const position: (call: string, n: number) => number;
/** Moves up (CUU, `CSI n A`). A negative count goes the other way, here and in the next five. */
export declare const up: (rows?: number) => string;
/** Moves down (CUD, `CSI n B`). */
export declare const down: (rows?: number) => string;
/** Moves right (CUF, `CSI n C`). */
export declare const right: (columns?: number) => string;
/** Moves left (CUB, `CSI n D`). */
export declare const left: (columns?: number) => string;
/** Moves to the start of a later row (CNL, `CSI n E`). */
export declare const nextLine: (rows?: number) => string;
/** Moves to the start of an earlier row (CPL, `CSI n F`). */
export declare const prevLine: (rows?: number) => string;
/** Moves to a column of this row (CHA, `CSI n G`). */
export declare const column: (n?: number) => string;
/** Moves to a row, keeping the column (VPA, `CSI n d`). */
export declare const row: (n?: number) => string;
/** Moves to a cell (CUP, `CSI row ; col H`). */
export declare const moveTo: (row: number, col: number) => string;
/** Moves down a row and keeps the column, scrolling at the bottom (IND). A tty would turn a line feed into CR LF. */
export declare const INDEX = "\u001BD";
/** Remembers the cursor's place, colours and styles (DECSC). A terminal has one slot for each screen. */
export declare const saveCursor = "\u001B7";
/** Returns to what was remembered (DECRC). */
export declare const restoreCursor = "\u001B8";
/** Remembers the cursor's place (SCOSC). Mosh, JetBrains' terminal and Apple Terminal ignore it: they know `ESC 7`. */
export declare const scoSaveCursor = "\u001B[s";
/** Returns to the remembered place (SCORC). The terminals that ignore it know `ESC 8`. */
export declare const scoRestoreCursor = "\u001B[u";
/** Asks where the cursor is (DSR 6). The terminal answers `CSI row ; col R` on its input. */
export declare const requestCursorPosition = "\u001B[6n";
/** Shows or hides the cursor (DECTCEM, `CSI ? 25 h` / `l`). */
export declare const cursor: (visible?: boolean) => string;
declare const BLINKING_SHAPES: {
    default: number;
    block: number;
    underline: number;
    bar: number;
};
/** A shape of the cursor. `default` is the one that the user has set. */
export type CursorShape = keyof typeof BLINKING_SHAPES;
/** Sets the cursor's shape (DECSCUSR, `CSI n SP q`). Each steady shape follows its blinking one. */
export declare function cursorShape(shape: CursorShape, blink?: boolean): string;
export {};
