import type { AnimationOptions } from './options.js';
import type { Input } from './source.js';
/**
 * A recording as a GIF. A frame with more than 255 colours is brought down to that many.
 *
 * @example
 * ```ts
 * import { readFile, writeFile } from 'node:fs/promises'
 * import { parseCast, toGif } from 'inkpaper/record'
 *
 * const recording = parseCast(await readFile('demo.cast'))
 * await writeFile('demo.gif', await toGif(recording, { theme: 'dracula', speed: 2 }))
 * ```
 */
export declare function toGif(input: Input, options?: AnimationOptions): Promise<Uint8Array>;
