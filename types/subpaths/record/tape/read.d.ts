import type { Step } from '../capture/steps.js';
import type { AnimationOptions } from '../export/options.js';
/** What a tape sets. Its look is in the terms of `toGif` and the other exports, so this can be passed to them. */
export interface TapeOptions extends AnimationOptions {
    /** The shell that `Set Shell` names. */
    shell?: string | undefined;
    /** The variables that `Env` sets. */
    env?: Record<string, string> | undefined;
    /** The programs that `Require` names. */
    requires?: string[] | undefined;
}
/** All that a tape says. */
export interface Tape {
    /** A script for `recordCommand`. */
    steps: Step[];
    /** The paths that `Output` names. */
    outputs: string[];
    /** Only what the tape sets, with no defaults. */
    options: TapeOptions;
    /** What cannot be honoured, each with its line. */
    warnings: string[];
}
/** How to read a tape. */
export interface ReadTapeOptions {
    /** The tape's own file. What `Source` names is looked for in the working folder, and then beside this. */
    path?: string | undefined;
    /** Type unevenly, like a person. */
    human?: boolean | undefined;
    /** The chance, from 0 to 1, of hitting the key beside a letter first, and deleting it. */
    slips?: number | undefined;
}
type Input = string | Uint8Array | ArrayBuffer;
/** A tape and all that it takes in, each as often as it is named. */
export declare const LARGEST_TAPE = 4000000;
/** As `readTape`, with the screenshots that the steps will write. */
export declare function loadTape(call: string, input: Input, { path, human, slips }?: ReadTapeOptions): Tape & {
    screenshots: string[];
};
/**
 * Reads a VHS tape, and runs nothing. A wrong one is refused with an error that names each wrong line.
 *
 * @example
 * ```ts
 * import { writeFile } from 'node:fs/promises'
 * import { readTape, recordCommand, toGif } from 'inkpaper/record'
 *
 * const { steps, outputs, options } = readTape('Output a.gif\nSet FontSize 20\nType "ls" Enter\nSleep 1s')
 * const recording = await recordCommand(['sh'], { script: steps, env: options.env })
 * await writeFile(outputs[0], await toGif(recording, options))
 * ```
 */
export declare function readTape(input: Input, options?: ReadTapeOptions): Tape;
/** Only the steps of a tape. `readTape` also gives its outputs and its look. */
export declare const parseTape: (input: Input) => Step[];
export {};
