import { Capture } from './capture.js';
import type { PngOptions } from './export/options.js';
import type { Recording, RecordingEvent } from './recording.js';
import type { Script, Step } from './steps.js';
export interface RecordOptions {
    /** 80 by 24 by default. */
    cols?: number | undefined;
    rows?: number | undefined;
    /** Steps to take. After the last, a program that has not ended is hung up on. Without a script it runs to its end. */
    script?: Script | undefined;
    cwd?: string | undefined;
    /** Added to this process's environment. None of it is stored. */
    env?: Readonly<Record<string, string | undefined>> | undefined;
    /** Gets each event as it is recorded. */
    onEvent?(event: RecordingEvent): void;
    /** How screenshots look, and whether they may replace a file. */
    screenshots?: (PngOptions & {
        overwrite?: boolean | undefined;
    }) | undefined;
}
export interface CommandRecording extends Recording {
    /** The program's exit status: 128 plus the number of a signal that ended it, or 0 if it outlived the script. */
    readonly exitCode: number;
}
export declare function runScript(capture: Capture, steps: readonly Step[]): Promise<void>;
/** Records a program in a pty, on Node and Bun. */
export declare function recordCommand(argv: readonly string[], options?: RecordOptions): Promise<CommandRecording>;
