import { type Direction } from '../../animation/direction.js';
import { type Signal } from '../../animation/timeline.js';
import { type Driver } from '../../core/output/driver.js';
import type { OpenImage } from '../../media/codecs/reader.js';
import type { ITerminal } from '../../terminal.js';
import { type ImageSource } from './decode.js';
import { type ShowOptions } from './target.js';
/** How an animation is drawn, and how it plays. */
export interface PlayOptions extends ShowOptions {
    /** How many times to play. 0 and `Infinity` are for ever. By default, what the file says. */
    loops?: number | undefined;
    /** Which way it plays. `forward` by default. */
    direction?: Direction | undefined;
    /** 2 is twice as fast. */
    speed?: number | undefined;
    /** Ends the animation. The promise resolves. */
    signal?: Signal | undefined;
}
/**
 * Plays an animation in place at the cursor. A still, or any image on a plain terminal, is shown once.
 *
 * @example
 * ```ts
 * import { readFile } from 'node:fs/promises'
 * import { Terminal } from 'inkpaper'
 * import { playImage } from 'inkpaper/image'
 *
 * await playImage(Terminal.out, await readFile('film.gif'), { loops: 2 })
 * ```
 */
export declare function playImage(term: ITerminal, source: ImageSource, options?: PlayOptions): Promise<void>;
export declare function playFrames(driver: Driver, image: OpenImage, options: PlayOptions): Promise<void>;
