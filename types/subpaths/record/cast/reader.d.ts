import { type Recording } from './recording.js';
/**
 * A recording from an asciicast file. A last line that a crash cut short is left out; any other fault names its line.
 */
export declare function parseCast(input: string | Uint8Array | ArrayBuffer): Recording;
