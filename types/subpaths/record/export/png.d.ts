import type { PngOptions } from './options.js';
import { type Input } from './source.js';
/**
 * One moment of a recording, or a string of ANSI, as a PNG file.
 *
 * @example
 * ```ts
 * import { writeFile } from 'node:fs/promises'
 * import { toPng } from 'inkpaper/record'
 *
 * await writeFile('shot.png', await toPng('\x1b[32mpassed\x1b[0m', { trim: true, window: true }))
 * ```
 */
export declare function toPng(input: Input, options?: PngOptions): Promise<Uint8Array>;
