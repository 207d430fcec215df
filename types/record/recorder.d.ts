import { type SleepingClock } from '../clocks/virtual.js';
import type { ITerminalWriter } from '../output/sink.js';
import type { Recording } from './recording.js';
export interface RecorderOptions {
    /** 80 by 24 by default. */
    cols?: number | undefined;
    rows?: number | undefined;
    /**
     * `virtual` time moves only by being waited for. A function gives the timestamps, in milliseconds. `real` by default.
     */
    clock?: 'real' | 'virtual' | (() => number) | undefined;
    /** A sink that gets all output as well. */
    tee?: ITerminalWriter | undefined;
}
export interface Recorder extends ITerminalWriter {
    /** All that has been written so far. */
    readonly recording: Recording;
    /** What `animate`, `playImage` and `progress` keep time by on this sink. A program pauses with its `sleep`. */
    readonly clock: SleepingClock;
    resize(cols: number, rows: number): void;
}
/** A sink that keeps what it is sent, with the time of each write. */
export declare function createRecorder({ cols, rows, clock: kind, tee }?: RecorderOptions): Recorder;
