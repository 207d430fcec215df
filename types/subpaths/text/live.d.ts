import { type Render } from '../../render/inline/text-block.js';
import type { ITerminal } from '../../terminal.js';
/** Text that is rewritten in place, until `done` or `clear`. */
export interface Live {
    /** Replaces the text. Only the rows that changed are rewritten. */
    update(text: string): void;
    /** Prints a line that stays, above all live text. */
    log(text: string): void;
    /** Leaves the last text on screen, whole. Later updates are ignored. */
    done(): void;
    /** Ends it and leaves nothing on screen. Later updates are ignored. */
    clear(): void;
}
export interface LiveBlock extends Omit<Live, 'update'> {
    /** Whether anything shows before `done`. */
    readonly interactive: boolean;
    readonly finished: boolean;
    redraw(): void;
}
/**
 * What `live` and `progress` share. Without a TTY only the logs and the final text are printed, or what `unfinished`
 * gives if the process ends first.
 */
export declare function liveBlock(call: string, term: ITerminal, render: Render, unfinished?: Render): LiveBlock;
/**
 * Text that is rewritten in place, below everything else that the terminal prints.
 *
 * @example
 * ```ts
 * import { Terminal } from 'inkpaper'
 * import { live } from 'inkpaper/text'
 *
 * const status = live(Terminal.out)
 * for (const file of ['a.txt', 'b.txt']) status.update(`Copying ${file}`)
 * status.clear()
 * ```
 */
export declare function live(term: ITerminal): Live;
