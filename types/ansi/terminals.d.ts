/** What is known about terminals, and how to tell from an environment which one is in use. */
import type { ColorLevel } from '../color/code.js';
export type Variables = Readonly<Record<string, string | undefined>>;
/** What a terminal can do. A fact that is left out is not known. */
interface Facts {
    readonly colorLevel?: ColorLevel;
    /** It garbles colours above its level, so a `COLORTERM` that says more was meant for another terminal. */
    readonly garbles?: true;
    /** It shows OSC 8 links. */
    readonly links?: boolean;
    /** The best pixel protocol that it has with its default settings. */
    readonly pictures?: 'kitty' | 'iterm2' | 'sixel';
}
/** How a terminal shows in the environment. Any one sign is enough. */
interface Signs {
    /** A `TERM` that no other terminal sets. */
    readonly term?: RegExp;
    /** The variable that a multiplexer sets. */
    readonly session?: string;
    /** The `TERM` of a multiplexer, which says less: tmux may set that of screen. */
    readonly family?: RegExp;
    /** Its `TERM_PROGRAM`, or its `LC_TERMINAL`, which ssh passes on. */
    readonly programs?: readonly string[];
    /** A variable of its own. */
    readonly variable?: string;
}
export interface KnownTerminal extends Signs, Facts {
    readonly name: string;
}
/**
 * The terminals that may be the one in use, the likeliest first. Each terminal sets `TERM` anew, while any other
 * variable may be left over from the one that it was started in. So a `TERM` that names one settles it.
 */
export declare function identify(env: Variables): KnownTerminal[];
/** The terminal that gives this name when it is asked. */
export declare const terminalNamed: (name: string) => KnownTerminal | undefined;
/** The multiplexer that output may pass through, whatever `TERM` says: Zellij keeps it, and tmux can be told to. */
export declare function multiplexerOf(env: Variables): KnownTerminal | undefined;
/** The pixel protocol that is sure to show. A wrong guess shows nothing or screens of base64, so any doubt gives none. */
export declare function picturesOf(env: Variables): Facts['pictures'];
export {};
