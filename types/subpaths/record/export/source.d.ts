import { type Recording } from '../cast/recording.js';
import { type Colors } from '../themes/themes.js';
import type { LookOptions } from './options.js';
export interface Source {
    recording: Recording;
    /** The largest that its screen gets. */
    cols: number;
    rows: number;
    colors: Colors;
    cursor: boolean;
    onProgress(share: number): void;
}
/** A recording; or raw text with its escape sequences, as a string or as the bytes of a file. */
export type Input = Recording | string | Uint8Array;
export declare function sourceOf(call: string, input: Input, options: LookOptions): Source;
