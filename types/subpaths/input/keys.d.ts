/** What a key is called, from what a terminal sends for it. */
/** One press of a key. */
export interface Key {
    /**
     * As in `node:readline`: `a`, `7`, `space`, `return`, `escape`, `up`, `pagedown`, `f1`. A key that has no name
     * there, such as `?` or `é`, is called by its character.
     */
    readonly name: string;
    /** What it types: `A` for Shift+A. It is empty for a key that types nothing printable, and with Ctrl or Alt. */
    readonly text: string;
    /** Ctrl was held. */
    readonly ctrl: boolean;
    /** Alt was held, which `node:readline` calls `meta`. */
    readonly alt: boolean;
    /** Shift was held. Of the keys that type something, only A to Z tell. */
    readonly shift: boolean;
}
/** The key that sends one character or sequence. A report of the mouse or of focus, for one, is no key. */
export declare function readKey(sent: string): Key | undefined;
