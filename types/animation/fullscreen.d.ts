import type { ITerminal } from '../terminal.js';
/**
 * Runs `run` on a blank alternate screen with the cursor hidden. However it ends, modes and colours go back as they
 * were.
 *
 * @example
 * ```ts
 * import { setTimeout as sleep } from 'node:timers/promises'
 * import { fullscreen, Terminal } from 'inkpaper'
 *
 * await fullscreen(Terminal.out, async (term) => {
 *   term.moveTo(2, 4).print('Back in a second')
 *   await sleep(1000)
 * })
 * ```
 */
export declare function fullscreen<T>(term: ITerminal, run: (term: ITerminal) => T | PromiseLike<T>): Promise<T>;
