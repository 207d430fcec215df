/** What a step can do to a program that is being recorded. */
export interface Session {
    send(input: string): void;
    sleep(milliseconds: number): Promise<void>;
    /** The screen as it is now. */
    look(): Promise<{
        lines: string[];
        cursorLine: number;
        applicationArrows: boolean;
    }>;
    /** Milliseconds since the last output or input. */
    readonly quietFor: number;
    readonly exited: boolean;
    hidden: boolean;
    screenshot(path: string): Promise<void>;
}
export type Step = (session: Session) => void | Promise<void>;
export type Script = readonly (Step | Script)[];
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
export declare const step: {
    /** Types text. A line end is Enter. */
    type(text: string, options?: TypeOptions): Step;
    /** Presses a key, such as `Enter`, `Up`, `q` or `Ctrl+C`. */
    key(name: string, { count, delay }?: {
        count?: number | undefined;
        delay?: number | undefined;
    }): Step;
    sleep(milliseconds: number): Step;
    /** Waits until text is on the screen; with `line`, in the cursor's line. */
    waitFor(pattern: string | RegExp, { timeout, line }?: {
        timeout?: number | undefined;
        line?: boolean | undefined;
    }): Step;
    /** Waits until nothing has been typed or printed for a while. */
    waitForQuiet(milliseconds?: number, { timeout }?: {
        timeout?: number | undefined;
    }): Step;
    /** Stops the recording's clock. What is printed meanwhile appears all at once on `show`, or never if none follows. */
    hide: () => Step;
    show: () => Step;
    /** Saves the screen as a PNG file. */
    screenshot(path: string): Step;
};
