/** The share of the spare room that goes on the left. */
declare const ALIGNMENTS: {
    left: number;
    center: number;
    right: number;
};
/** Where text stands in room that is wider than it. */
export type Align = keyof typeof ALIGNMENTS;
export declare const ALIGNS: Align[];
/** Cuts each line that is wider than `cols`, and ends it with `ellipsis`. */
export declare function truncate(text: string, cols: number, ellipsis?: string): string;
/** Adds spaces to each line that is narrower than `cols`. */
export declare function pad(text: string, cols: number, align?: Align): string;
export {};
