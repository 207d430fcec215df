import type { SvgOptions } from './options.js';
import { type Input } from './source.js';
/**
 * A recording as the text of an SVG file, with the glyphs that it uses inside. It is animated, unless `at` or
 * `scrollback` asks for a still.
 *
 * @example
 * ```ts
 * import { readFile, writeFile } from 'node:fs/promises'
 * import { parseCast, toSvg } from 'inkpaper/record'
 *
 * const recording = parseCast(await readFile('demo.cast'))
 * await writeFile('demo.svg', await toSvg(recording, { window: true, direction: 'fade' }))
 * ```
 */
export declare function toSvg(input: Input, options?: SvgOptions): Promise<string>;
