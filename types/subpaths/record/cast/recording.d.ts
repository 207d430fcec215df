import type { Theme } from '../themes/themes.js';
/** One thing that happened in a recording. */
export interface RecordingEvent {
    /** Milliseconds from the start. */
    readonly time: number;
    /** As in asciicast: `o` output, `r` a resize to `COLSxROWS`, `m` a marker. Others are kept, and not played. */
    readonly code: string;
    /** The text that was printed, or what else `code` says. */
    readonly data: string;
}
/** All that a terminal was sent, and when. */
export interface Recording {
    /** The width of the screen at the start. */
    readonly cols: number;
    /** The height of the screen at the start. */
    readonly rows: number;
    /** In the order that they happened. */
    readonly events: readonly RecordingEvent[];
    /** What a picture's window shows in its title bar. */
    readonly title?: string | undefined;
    /** The colours of the terminal that it was made in. */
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
    /** Where to start, in milliseconds of the recording. */
    from?: number | undefined;
    /** Where to end, in milliseconds of the recording. */
    to?: number | undefined;
}
/**
 * Output and resizes, at the times that they are played. All that came before `from` is at 0, and the last is at the
 * end.
 */
export declare function paced(recording: Recording, pace: Pace, events?: Iterable<RecordingEvent>): Generator<RecordingEvent>;
