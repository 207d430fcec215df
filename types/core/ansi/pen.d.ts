import { type ColorLevel } from '../color/code.js';
/** The colours and styles in force. */
export declare class Pen {
    #private;
    /** The sequence that sets this pen after a reset. It is empty for the default pen. */
    get opening(): string;
    get hasPaper(): boolean;
    clone(): Pen;
    reset(): void;
    /** Sets a slot, or ends it if `sequence` is empty. Returns what to send for that. */
    set(slot: number, sequence: string): string;
    /** Follows the parameters of one SGR sequence, and returns a sequence for each, with colours reduced to `level`. */
    apply(params: string, level?: ColorLevel): string;
    /** Follows text, and returns it as it should be sent at `level`. */
    follow(text: string, level?: ColorLevel): string;
    /** As `follow`, for data: what it starts lasts, and what it ends goes back to the program's own. */
    followData(text: string, level: ColorLevel): string;
    /** Text in which each end of a colour or style, and each reset, returns to this pen. */
    enclose(text: string): string;
    /** The one sequence that turns this pen into `target`, touching nothing that they share. */
    to(target: Pen): string;
}
