export declare const UNKNOWN = 0;
/**
 * The cursor's column, as far as our own output tells. Frames need it to clip at the right margin. Nothing is worked
 * out until it is read, so moving and printing neither scan their text nor ask the sink for its size.
 */
export declare class Column {
    #private;
    /** What has been printed since the cursor was at `start`. */
    text: string;
    set(column: number): void;
    follow(text: string): void;
    /**
     * Follows a move. After a full row the cursor is on its last cell, though terminals differ on a step back from there.
     */
    shift(count: number, width: number): void;
    /** The column, `UNKNOWN`, or `width + 1` after text that has just filled its row. */
    read(width: number): number;
}
