import type { Recording, RecordingEvent } from '../cast/recording.js';
import type { PngOptions } from '../export/options.js';
import { Capture } from './capture.js';
import { type Script, type Step } from './steps.js';
/** Where a recorded program runs, and what is typed into it. */
export interface RecordOptions {
    /** The width of the screen. 80 by default. */
    cols?: number | undefined;
    /** The height of the screen. 24 by default. */
    rows?: number | undefined;
    /** Steps to take. After the last, a program that has not ended is hung up on. Without a script it runs to its end. */
    script?: Script | undefined;
    /** The folder to run in. By default this process's. */
    cwd?: string | undefined;
    /** Added to this process's environment. None of it is stored. */
    env?: Readonly<Record<string, string | undefined>> | undefined;
    /** Gets each event as it is recorded. */
    onEvent?(event: RecordingEvent): void;
    /** How screenshots look, and whether they may replace a file. */
    screenshots?: (PngOptions & {
        /** A screenshot may replace a file that exists. */
        overwrite?: boolean | undefined;
    }) | undefined;
}
/** A recording of a program, with how it ended. */
export interface CommandRecording extends Recording {
    /** The program's exit status: 128 plus the number of a signal that ended it, or 0 if it outlived the script. */
    readonly exitCode: number;
}
/** How long to wait for a first prompt. Another program may never print one. */
declare const PATIENCE: {
    shell: number;
    program: number;
};
/** For a capture that began hidden: starts the clock at the first text, and waits until keys would be read. */
export declare function awaitPrompt(capture: Capture, kind: keyof typeof PATIENCE): Promise<void>;
/** Takes the steps, calling `afterStep` after each, and then ends the program. */
export declare function runScript(capture: Capture, steps: readonly Step[], afterStep?: () => void): Promise<void>;
/**
 * Records a program in a pty, on Node and Bun.
 *
 * @example
 * ```ts
 * import { recordCommand, step } from 'inkpaper/record'
 *
 * const recording = await recordCommand(['sh'], { script: [step.type('echo $((6 * 7))\n'), step.waitFor('42')] })
 * ```
 */
export declare function recordCommand(argv: readonly string[], options?: RecordOptions): Promise<CommandRecording>;
export {};
