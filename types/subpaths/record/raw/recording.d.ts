import type { Recording } from '../cast/recording.js';
import { type Encoding } from './read.js';
/** For text that was captured rather than recorded. */
export interface RawOptions {
    /** The width of the screen for text. By default 80, and more if the text needs it. A recording has its own. */
    cols?: number | undefined;
    /** The height of the screen for text. By default 24, and more if the text needs it. A recording has its own. */
    rows?: number | undefined;
    /** What its bytes are in. By default UTF-8 or UTF-16, or CP437 for ANSI art; anything else is an error. */
    encoding?: Encoding | undefined;
    /** Makes a frame of each redraw, such as a spinner's. They play at `fps`, which is then 10 by default. */
    animate?: boolean | undefined;
}
/** The screen to use in place of the standard one. */
export interface Room {
    cols?: number | undefined;
    rows?: number | undefined;
}
/** On a screen that holds the text without scrolling. */
export declare function fromRaw(input: string | Uint8Array, options: RawOptions & {
    fps?: number | undefined;
}, warn: (message: string) => void, room?: Room): Recording;
