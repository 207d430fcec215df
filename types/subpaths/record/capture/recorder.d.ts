import { type SleepingClock } from '../../../core/clock/virtual.js';
import type { ITerminalWriter } from '../../../core/output/sink.js';
import type { Recording } from '../cast/recording.js';
/** The size and clock of a recorder. */
export interface RecorderOptions {
    /** The width of the screen. 80 by default. */
    cols?: number | undefined;
    /** The height of the screen. 24 by default. */
    rows?: number | undefined;
    /**
     * `virtual` time moves only by being waited for. A function gives the timestamps, in milliseconds. `real` by default.
     */
    clock?: 'real' | 'virtual' | (() => number) | undefined;
    /** A sink that gets all output as well. */
    tee?: ITerminalWriter | undefined;
}
/** A sink for `createTerminal` that keeps what it is sent. */
export interface Recorder extends ITerminalWriter {
    /** All that has been written so far. */
    readonly recording: Recording;
    /** What `animate`, `playImage` and `progress` keep time by on this sink. A program pauses with its `sleep`. */
    readonly clock: SleepingClock;
    /** Records a resize, and calls the terminal's `onResize` listeners. */
    resize(cols: number, rows: number): void;
}
/**
 * A sink that keeps what it is sent, with the time of each write.
 *
 * @example
 * ```ts
 * import { createTerminal } from 'inkpaper'
 * import { createRecorder, toCast } from 'inkpaper/record'
 *
 * const recorder = createRecorder({ cols: 20, rows: 2 })
 * createTerminal(recorder).gold('Hello')
 * console.log(toCast(recorder.recording))
 * ```
 */
export declare function createRecorder({ cols, rows, clock: kind, tee }?: RecorderOptions): Recorder;
