import type { Clock } from './clock.js';
/** A clock that a program can pause on. */
export interface SleepingClock extends Clock {
    /** Resolves after this long. On a virtual clock that takes no real time. */
    sleep(milliseconds: number): Promise<void>;
}
export declare const withSleep: (clock: Clock) => SleepingClock;
/** Whenever the program has nothing left to do but wait, time jumps to the end of the first wait. */
export declare function virtualClock(): Clock;
