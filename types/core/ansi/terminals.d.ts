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
    /** It skips an SGR parameter with colons that it does not know. xterm 379 turns the text black, and screen blinks. */
    readonly colons?: boolean;
    /** The best pixel protocol that it has with its default settings. */
    readonly pictures?: 'kitty' | 'iterm2' | 'sixel';
}
/** How a terminal shows in the environment. Any one sign is enough. */
interface Signs {
    /** The first word of its `TERM` (after any `xterm-`), `TERM_PROGRAM` or `LC_TERMINAL`, in lower case. */
    readonly name: string;
    /** The variable that a multiplexer sets. */
    readonly session?: string;
    /** A variable of its own. */
    readonly variable?: string;
}
export interface KnownTerminal extends Signs, Facts {
}
/** The terminal that goes by a name such as `xterm-kitty`, `iTerm.app` or `WezTerm`. Too many go by `xterm` to tell. */
export declare function terminalNamed(text?: string): KnownTerminal | undefined;
/**
 * The terminals that may be the one in use, the likeliest first. Each terminal sets `TERM` anew, while any other
 * variable may be left over from the one that it was started in. So a `TERM` that names one settles it, unless that is
 * a multiplexer: tmux may go by the name of screen.
 */
export declare function identify(env: Variables): KnownTerminal[];
/** The multiplexer that output may pass through, whatever `TERM` says: Zellij keeps it, and tmux can be told to. */
export declare function multiplexerOf(env: Variables): KnownTerminal | undefined;
/** The pixel protocol that is sure to show. A wrong guess shows nothing or screens of base64, so any doubt gives none. */
export declare function picturesOf(env: Variables): Facts['pictures'];
export {};
