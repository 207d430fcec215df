import type { Recording } from '../recording.js';
import type { PngOptions } from './options.js';
/** One moment of a recording, or a string of ANSI, as a PNG file. */
export declare function toPng(input: Recording | string, options?: PngOptions): Promise<Uint8Array>;
