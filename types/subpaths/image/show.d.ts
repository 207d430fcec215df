import { type Driver } from '../../core/output/driver.js';
import type { OpenImage } from '../../media/codecs/reader.js';
import type { ITerminal } from '../../terminal.js';
import { type ImageSource } from './decode.js';
import { type ImageOptions } from './picture.js';
import { type ShowOptions } from './target.js';
/** The first frame as text: colours, glyphs, and a `\n` after each row. With no size given, it fits 80x24. */
export declare function imageToAnsi(source: ImageSource, options?: ImageOptions): Promise<string>;
export declare function showFirstFrame(driver: Driver, image: OpenImage, options: ShowOptions): Promise<void>;
/**
 * Draws the first frame at the cursor, which ends at the start of the row below it.
 *
 * @example
 * ```ts
 * import { readFile } from 'node:fs/promises'
 * import { Terminal } from 'inkpaper'
 * import { showImage } from 'inkpaper/image'
 *
 * await showImage(Terminal.out, await readFile('photo.jpg'), { width: 60 })
 * ```
 */
export declare function showImage(term: ITerminal, source: ImageSource, options?: ShowOptions): Promise<void>;
