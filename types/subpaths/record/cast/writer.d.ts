import { type Recording, type RecordingEvent } from './recording.js';
export type CastVersion = 2 | 3;
export declare function headerLine({ cols, rows, title, theme: given, idleLimit }: Omit<Recording, 'events'>, version: CastVersion): string;
/**
 * Gives the line for each event in turn. An interval is the step between two rounded times, so rounding never adds up.
 */
export declare function eventWriter(version: CastVersion): (event: RecordingEvent) => string;
interface CastOptions {
    /** The version of the asciicast format. 2 by default. */
    version?: CastVersion | undefined;
}
/** A recording as the text of an asciicast file. */
export declare function toCast(recording: Recording, { version }?: CastOptions): string;
export {};
