import type { Probe } from '../../core/ansi/probe.js';
import type { ITerminal } from '../../terminal.js';
/** How long `probe` waits. */
export interface ProbeOptions {
    /** The milliseconds to wait for a terminal that does not answer. 500 by default. */
    timeout?: number | undefined;
}
/**
 * Asks the terminal for its colours, the size of a cell, and the picture protocols that it shows. What it does not say
 * is left out. Nothing is asked without a TTY, in plain output, or from a background job.
 *
 * @example
 * ```ts
 * import { Terminal } from 'inkpaper'
 * import { probe } from 'inkpaper/input'
 *
 * const { dark = true } = await probe(Terminal.out)
 * Terminal.out.ink(dark ? 'gold' : 'saddleBrown', 'Easy to read').resetText().println()
 * ```
 */
export declare function probe(term: ITerminal, { timeout }?: ProbeOptions): Promise<Probe>;
