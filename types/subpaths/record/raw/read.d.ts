export declare const ENCODINGS: readonly ['utf-8', 'cp437', 'latin1'];
export type Encoding = (typeof ENCODINGS)[number];
export interface RawText {
    text: string;
    /** The width that it was drawn for, if it is art. */
    cols?: number | undefined;
    /** It expects the PC's colours. */
    fromDos?: boolean | undefined;
}
interface Wishes {
    encoding?: Encoding | undefined;
    cols?: number | undefined;
}
export declare function readRaw(bytes: Uint8Array, wishes: Wishes, warn: (message: string) => void): RawText;
export {};
