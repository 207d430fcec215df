/** What a step can do to a program that is being recorded. */
export interface Session {
    /** Sends input as it is. */
    send(input: string): void;
    /** Waits, while the recording runs on. */
    sleep(milliseconds: number): Promise<void>;
    /** The screen as it is now. */
    look(): Promise<{
        /** Every row, without trailing spaces. */
        lines: string[];
        /** The index of the cursor's row in `lines`. */
        cursorLine: number;
        /** The program has asked for arrow keys as `ESC O A` and its like. */
        applicationArrows: boolean;
    }>;
    /** Milliseconds since the last output or input. */
    readonly quietFor: number;
    /** The program has ended. */
    readonly exited: boolean;
    /** While this is set, the recording's clock is stopped. */
    hidden: boolean;
    /** Saves the screen as a PNG file. */
    screenshot(path: string): Promise<void>;
    /** Moves the view down by `rows`, or if that is negative up into what has scrolled off. */
    scroll(rows: number): void;
}
/** One thing to do to a recorded program. `step` makes them, and any such function is one. */
export type Step = (session: Session) => void | Promise<void>;
/** Steps in order. Lists may be nested. */
export type Script = readonly (Step | Script)[];
interface KeyOptions {
    /** How many times. 1 by default. */
    count?: number | undefined;
    /** Milliseconds after each. 50 by default. */
    delay?: number | undefined;
}
interface WaitOptions {
    /** The milliseconds after which the script fails. 15,000 by default. */
    timeout?: number | undefined;
    /** Looks only in the cursor's line. */
    line?: boolean | undefined;
}
export interface TypeOptions {
    /** Milliseconds after each key; for a person, on average. 50 by default. */
    delay?: number | undefined;
    /** Type unevenly, like a person. */
    human?: boolean | undefined;
    /** The chance, from 0 to 1, of hitting the key beside a letter first, and deleting it. */
    slips?: number | undefined;
    /** The same seed types the same way. */
    seed?: number | undefined;
}
/** Waits for the screen to pass a test, and gives up quietly after `patience` milliseconds, or when the program ends. */
export declare function watch(session: Session, patience: number, test: (screen: Awaited<ReturnType<Session['look']>>) => boolean): Promise<void>;
/** Makes the steps of a `script` for `recordCommand`. */
export declare const step: {
    /** Types text. A line end is Enter. */
    type(text: string, options?: TypeOptions): Step;
    /** Presses a key, such as `Enter`, `Up`, `q` or `Ctrl+C`. */
    key(name: string, { count, delay }?: KeyOptions): Step;
    /** Scrolls the view a row at a time: up into what has scrolled off if `rows` is negative. A key brings it back. */
    scroll(rows: number, { delay }?: Pick<KeyOptions, 'delay'>): Step;
    /** Waits, while the recording runs on. */
    sleep(milliseconds: number): Step;
    /** Waits until text is on the screen; with `line`, in the cursor's line. */
    waitFor(pattern: string | RegExp, { timeout, line }?: WaitOptions): Step;
    /** Waits until nothing has been typed or printed for a while. */
    waitForQuiet(milliseconds?: number, { timeout }?: Pick<WaitOptions, 'timeout'>): Step;
    /** Stops the recording's clock. What is printed meanwhile appears all at once on `show`, or never if none follows. */
    hide: () => Step;
    /** Starts the clock again after `hide`. */
    show: () => Step;
    /** Saves the screen as a PNG file. */
    screenshot(path: string): Step;
};
export {};
