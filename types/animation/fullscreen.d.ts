import type { ITerminal } from '../terminal.js';
/**
 * Runs `run` on a blank alternate screen with the cursor hidden. However it ends, modes and colours go back as they
 * were.
 */
export declare function fullscreen<T>(term: ITerminal, run: (term: ITerminal) => T | PromiseLike<T>): Promise<T>;
