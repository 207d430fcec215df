export declare const LOOP_DIRECTIONS: readonly ["forward", "reverse", "bounce", "rewind", "fade"];
export type LoopDirection = (typeof LOOP_DIRECTIONS)[number];
/** Browsers play a shorter frame as a long one. */
export declare const SHORTEST_FRAME = 20;
/** One showing of a frame. */
export interface Shot {
    frame: number;
    /** In milliseconds. */
    delay: number;
    /** How far it has faded into the background, from 0 to 1. */
    veil: number;
}
export interface Loop {
    direction: LoopDirection;
    /** How many times it plays. 0 is for ever. */
    loops: number;
    /** Where it starts, as a share of its length. */
    offset: number;
    /** The least time between frames. */
    period: number;
}
export declare const lengthOf: (shots: readonly Shot[]) => number;
/** One loop of frames that have these delays. */
export declare function shotsOf(delays: readonly number[], { direction, loops, offset, period }: Loop): Shot[];
