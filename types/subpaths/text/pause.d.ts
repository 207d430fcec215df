import type { ITerminal } from '../../terminal.js';
/**
 * Takes the live rows away while `run` runs, for a prompt or a child that inherits the terminal. They come back below
 * whatever it printed, however it ends. Resolves to what it returns.
 *
 * @example
 * ```ts
 * import { spawnSync } from 'node:child_process'
 * import { Terminal } from 'inkpaper'
 * import { pause } from 'inkpaper/text'
 *
 * await pause(Terminal.out, () => spawnSync('git', ['commit'], { stdio: 'inherit' }))
 * ```
 */
export declare function pause<T>(term: ITerminal, run: () => T | PromiseLike<T>): Promise<T>;
