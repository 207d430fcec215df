import type { ITerminal } from '../terminal.js';
import { type Signal } from './timeline.js';
/** What `animate` tells its function about a frame. */
export interface Tick {
    /** Milliseconds since the animation started. */
    readonly time: number;
    /** Milliseconds since the last frame that was drawn. */
    readonly delta: number;
    /** How many frames were drawn before this one. */
    readonly index: number;
    /** Ends the animation. */
    readonly stop: () => void;
}
/** How fast and how long `animate` runs. */
export interface AnimateOptions {
    /** Frames a second. 60 by default. */
    fps?: number | undefined;
    /** Milliseconds. Without it the animation runs until it is stopped. */
    duration?: number | undefined;
    /** Ends the animation, as `stop` does. */
    signal?: Signal | undefined;
}
/**
 * Calls `draw` for each frame until it is stopped, its time is up, or the terminal is closed.
 *
 * @example
 * ```ts
 * import { animate, Terminal } from 'inkpaper'
 *
 * await animate(Terminal.out, ({ index }) => Terminal.out.column(1).print('frame %d', index), { duration: 1000 })
 * ```
 */
export declare function animate(term: ITerminal, draw: (tick: Tick) => unknown, options?: AnimateOptions): Promise<void>;
