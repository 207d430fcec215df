import { type Direction } from '../animation/direction.js';
import { type Signal } from '../animation/timeline.js';
import type { OpenImage } from '../codecs/reader.js';
import { type Driver } from '../output/driver.js';
import type { ITerminal } from '../terminal.js';
import { type ImageSource } from './decode.js';
import { type ShowOptions } from './target.js';
export interface PlayOptions extends ShowOptions {
    /** How many times to play. 0 and `Infinity` are for ever. By default, what the file says. */
    loops?: number | undefined;
    direction?: Direction | undefined;
    /** 2 is twice as fast. */
    speed?: number | undefined;
    /** Ends the animation. The promise resolves. */
    signal?: Signal | undefined;
}
/** Plays an animation in place at the cursor. A still, or any image on a plain terminal, is shown once. */
export declare function playImage(term: ITerminal, source: ImageSource, options?: PlayOptions): Promise<void>;
export declare function playFrames(driver: Driver, image: OpenImage, options: PlayOptions): Promise<void>;
