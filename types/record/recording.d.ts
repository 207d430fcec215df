import type { Theme } from './themes.js';
export interface RecordingEvent {
    /** Milliseconds from the start. */
    readonly time: number;
    /** As in asciicast: `o` output, `r` a resize to `COLSxROWS`, `m` a marker. Others are kept, and not played. */
    readonly code: string;
    readonly data: string;
}
export interface Recording {
    readonly cols: number;
    readonly rows: number;
    readonly events: readonly RecordingEvent[];
    readonly title?: string | undefined;
    readonly theme?: Theme | undefined;
    /** The longest pause, in milliseconds, that a player should keep. */
    readonly idleLimit?: number | undefined;
}
export declare function parseSize(data: string): {
    cols: number;
    rows: number;
};
export declare function checkRecording(call: string, recording: Recording): Recording;
export interface Pace {
    /** 2 is twice as fast. */
    speed?: number | undefined;
    /** Longer pauses are cut to this many milliseconds, before `speed` applies. By default the recording's own limit. */
    idleLimit?: number | undefined;
    /** The part to keep, in milliseconds of the recording. */
    from?: number | undefined;
    to?: number | undefined;
}
/**
 * Output and resizes, at the times that they are played. All that came before `from` is at 0, and the last is at the
 * end.
 */
export declare function paced(recording: Recording, pace: Pace, events?: Iterable<RecordingEvent>): Generator<RecordingEvent>;
