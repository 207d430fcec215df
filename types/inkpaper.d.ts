// Made by `npm run types`.

declare module 'inkpaper:internal/animation/animate' {
import type { ITerminal } from 'inkpaper:internal/terminal';
import { type Signal } from 'inkpaper:internal/animation/timeline';
/** What `animate` tells its function about a frame. */
export interface Tick {
    /** Milliseconds since the animation started. */
    readonly time: number;
    /** Milliseconds since the last frame that was drawn. */
    readonly delta: number;
    /** How many frames were drawn before this one. */
    readonly index: number;
    /** Ends the animation. */
    readonly stop: () => void;
}
/** How fast and how long `animate` runs. */
export interface AnimateOptions {
    /** Frames a second. 60 by default. */
    fps?: number | undefined;
    /** Milliseconds. Without it the animation runs until it is stopped. */
    duration?: number | undefined;
    /** Ends the animation, as `stop` does. */
    signal?: Signal | undefined;
}
/**
 * Calls `draw` for each frame until it is stopped, its time is up, or the terminal is closed.
 *
 * @example
 * ```ts
 * import { animate, Terminal } from 'inkpaper'
 *
 * await animate(Terminal.out, ({ index }) => Terminal.out.column(1).print('frame %d', index), { duration: 1000 })
 * ```
 */
export function animate(term: ITerminal, draw: (tick: Tick) => unknown, options?: AnimateOptions): Promise<void>;
}

declare module 'inkpaper:internal/animation/direction' {
export const DIRECTIONS: readonly ['forward', 'reverse', 'bounce'];
export type Direction = (typeof DIRECTIONS)[number];
/** The frames of one loop, in order. A bounce shows each end once. */
export function frameOrder(count: number, direction: Direction): number[];
}

declare module 'inkpaper:internal/animation/fullscreen' {
import type { ITerminal } from 'inkpaper:internal/terminal';
/**
 * Runs `run` on a blank alternate screen with the cursor hidden. However it ends, modes and colours go back as they
 * were. What else the process prints meanwhile, with `console.log` say, is held and printed then.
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
export function fullscreen<T>(term: ITerminal, run: (term: ITerminal) => T | PromiseLike<T>): Promise<T>;
}

declare module 'inkpaper:internal/animation/surface' {
import { type Stats } from 'inkpaper:internal/render/diff/layer';
import { type Picture, type Pixels } from 'inkpaper:internal/render/pixels/pixels';
import { type Tolerance } from 'inkpaper:internal/render/pixels/tolerance';
import type { ITerminal } from 'inkpaper:internal/terminal';
/** Where a surface is, and what it may leave out. */
export interface SurfaceOptions {
    /** The row of its first cell. 1, the top, by default. */
    row?: number | undefined;
    /** The column of its first cell. 1, the left, by default. */
    col?: number | undefined;
    /** Leaves pixels that are less than half opaque at the default background. */
    alpha?: boolean | undefined;
    /** How far, in 0..255, a channel on screen may be from the frame. `auto` is as far as a slow link needs. 0 by default. */
    tolerance?: Tolerance | undefined;
}
/** A place on screen for frames of pixels, two to a cell. */
export interface Surface {
    /** Sends what differs from the last frame, in one synchronized write. */
    draw(pixels: Pixels, width: number, height: number): this;
    /** The same, for a `Bitmap`, an `ImageData` or a decoded image. */
    draw(picture: Picture): this;
    /** Makes the next `draw` repaint everything. For when something else has drawn over the surface. */
    invalidate(): this;
    /** What the last `draw` sent. */
    readonly stats: Stats;
}
/**
 * A picture that stays in one place. Each `draw` sends only the cells that differ from the last.
 *
 * @example
 * ```ts
 * import { animate, createSurface, Terminal } from 'inkpaper'
 * import { createCanvas } from 'inkpaper/canvas'
 *
 * const surface = createSurface(Terminal.out)
 * const canvas = createCanvas(60, 20)
 * await animate(Terminal.out, ({ index }) => surface.draw(canvas.clear('navy').circle(index, 10, 6, 'gold')), {
 *   duration: 1000,
 * })
 * ```
 */
export function createSurface(term: ITerminal, options?: SurfaceOptions): Surface;
}

declare module 'inkpaper:internal/animation/timeline' {
import type { Sink } from 'inkpaper:internal/core/output/sink';
/** An `AbortSignal`, by shape, so that the types need neither Node's nor the DOM's. */
export interface Signal {
    /** It has been aborted. */
    readonly aborted: boolean;
    /** Calls `listener` when it is aborted. */
    addEventListener(type: 'abort', listener: () => void): void;
    /** Takes that back. */
    removeEventListener(type: 'abort', listener: () => void): void;
}
export function checkSignal(call: string, signal: Signal | undefined): Signal | undefined;
/** Time since something started to play on a sink, with waits that end as soon as it is stopped. */
export class Timeline {
    #private;
    private readonly sink;
    private readonly signal?;
    constructor(sink: Sink, signal?: Signal | undefined);
    get now(): number;
    get running(): boolean;
    readonly stop: () => void;
    /** Waits for a time. Even for one that has passed the event loop turns, so keys and signals get through. */
    until(time: number): Promise<void>;
}
}

declare module 'inkpaper:internal/core/ansi/attributes' {
/** What the parameters of an SGR sequence (`CSI … m`) mean. */
import { type ColorRole } from 'inkpaper:internal/core/color/code';
/** The styles that have a method and a tag, with the parameter that starts each. Their slots come first, in this order. */
export const STYLES: {
    bold: number;
    dim: number;
    italic: number;
    underline: number;
    blink: number;
    inverse: number;
    conceal: number;
    strike: number;
    overline: number;
};
export type StyleName = keyof typeof STYLES;
/** One thing that can be set on its own. */
interface Slot {
    readonly starts: readonly number[];
    readonly end: number;
    /** For a colour. */
    readonly role?: ColorRole;
}
export const SLOTS: readonly Slot[];
export const slotNamed: (name: StyleName) => number;
/** Places in `SLOTS`. */
export const BOLD_SLOT = 0;
export const DIM_SLOT = 1;
export const INK_SLOT = 9;
export const PAPER_SLOT = 10;
export const LINE_SLOT = 11;
export const RESET = 0;
export interface Attribute {
    /** As it was written, such as `1`, `4:3` or `38;5;9`. One that was left out is `0`. */
    readonly text: string;
    /** Its first number. */
    readonly n: number;
    readonly slot: number;
    /** It ends its slot. Bold and dim share their end, which has the slot of bold. */
    readonly ends: boolean;
}
export function attributesOf(params: string): readonly Attribute[];
/** Something that holds a value for each slot. The rules for changing it are in `applySgr`. */
export interface Slots {
    /** Ends them all. */
    reset(): void;
    start(attribute: Attribute): void;
    end(slot: number): void;
}
/** Does to `slots` what the parameters of an SGR sequence do to a terminal's pen. */
export function applySgr(slots: Slots, params: string): void;
/** From the parameter of a plain colour to that of its bright form. */
export const BRIGHT = 60;
/** The code that a colour attribute sets. */
export function colorOf({ text, n, slot, ends }: Attribute): number;
export {};
}

declare module 'inkpaper:internal/core/ansi/cursor' {
/** `CSI n final` in one of two directions. Terminals read 0 as 1, so 0 sends nothing. */
export function step(call: string, count: number, forward: string, backward: string): string;
/** A row or column number. Below 1 becomes 1. */
export const position: (call: string, n: number) => number;
/** Moves up (CUU, `CSI n A`). A negative count goes the other way, here and in the next five. */
export const up: (rows?: number) => string;
/** Moves down (CUD, `CSI n B`). */
export const down: (rows?: number) => string;
/** Moves right (CUF, `CSI n C`). */
export const right: (columns?: number) => string;
/** Moves left (CUB, `CSI n D`). */
export const left: (columns?: number) => string;
/** Moves to the start of a later row (CNL, `CSI n E`). */
export const nextLine: (rows?: number) => string;
/** Moves to the start of an earlier row (CPL, `CSI n F`). */
export const prevLine: (rows?: number) => string;
/** Moves to a column of this row (CHA, `CSI n G`). */
export const column: (n?: number) => string;
/** Moves to a row, keeping the column (VPA, `CSI n d`). */
export const row: (n?: number) => string;
/** Moves to a cell (CUP, `CSI row ; col H`). */
export const moveTo: (row: number, col: number) => string;
/** Moves down a row and keeps the column, scrolling at the bottom (IND). A tty would turn a line feed into CR LF. */
export const INDEX = "\u001BD";
/** Remembers the cursor's place, colours and styles (DECSC). A terminal has one slot for each screen. */
export const saveCursor = "\u001B7";
/** Returns to what was remembered (DECRC). */
export const restoreCursor = "\u001B8";
/** Remembers the cursor's place (SCOSC). Mosh, JetBrains' terminal and Apple Terminal ignore it: they know `ESC 7`. */
export const scoSaveCursor = "\u001B[s";
/** Returns to the remembered place (SCORC). The terminals that ignore it know `ESC 8`. */
export const scoRestoreCursor = "\u001B[u";
/** Asks where the cursor is (DSR 6). The terminal answers `CSI row ; col R` on its input. */
export const requestCursorPosition = "\u001B[6n";
/** Shows or hides the cursor (DECTCEM, `CSI ? 25 h` / `l`). */
export const cursor: (visible?: boolean) => string;
const BLINKING_SHAPES: {
    default: number;
    block: number;
    underline: number;
    bar: number;
};
/** A shape of the cursor. `default` is the one that the user has set. */
export type CursorShape = keyof typeof BLINKING_SHAPES;
/** Sets the cursor's shape (DECSCUSR, `CSI n SP q`). Each steady shape follows its blinking one. */
export function cursorShape(shape: CursorShape, blink?: boolean): string;
export {};
}

declare module 'inkpaper:internal/core/ansi/markup' {
import type { LinkForm } from 'inkpaper:internal/core/ansi/terminals';
/** `markup`, or with `plain` the same text with no sequences. */
export function renderMarkup(template: TemplateStringsArray | string, values: unknown[], plain: boolean, links: LinkForm): string;
/**
 * Styles text with tags. `{/red}` closes that tag and `{/}` the last one opened, which restores what was outside it.
 * The end closes all. Values are never parsed, and only their colours and styles act. An unknown tag stays as text, and
 * `{{` is a brace.
 *
 * @example
 * ```ts
 * import { markup } from 'inkpaper/ansi'
 *
 * const [message, url] = ['no such file', 'https://example.com']
 * console.log(markup`{bold red}Error{/}: ${message}. See {link=${url}}the docs{/link}.`)
 * ```
 */
export function markup(template: TemplateStringsArray | string, ...values: unknown[]): string;
}

declare module 'inkpaper:internal/core/ansi/osc' {
import type { LinkForm } from 'inkpaper:internal/core/ansi/terminals';
/** Rings the bell (BEL). */
export const beep = "\u0007";
/** Sets the window's title (OSC 2). */
export const title: (text: string) => string;
export const endLink = "\u001B]8;;\u001B\\";
export const startLink: (url: string) => string;
/** A link's label keeps its colours and styles, and stays on its line. */
export const linkLabel: (label: string) => string;
/** What goes before and after a label to make it a link. */
export function linkEnds(url: string, label: string, form: LinkForm): [before: string, after: string];
/** A clickable label (OSC 8). Colours and styles in the label act, and nothing else does. */
export function link(url: string, label?: string): string;
}

declare module 'inkpaper:internal/core/ansi/painter' {
import type { ColorInput } from 'inkpaper:internal/core/color/color';
export type Paint = (text: string) => string;
/** Gives each piece of a border or a chart its colour, if it has one. */
export function painter(call: string, color: ColorInput | undefined): Paint;
}

declare module 'inkpaper:internal/core/ansi/pen' {
import { type ColorLevel } from 'inkpaper:internal/core/color/code';
import { type Attribute, type Slots } from 'inkpaper:internal/core/ansi/attributes';
import { type Token } from 'inkpaper:internal/core/ansi/token';
/** The colours and styles in force. */
export class Pen implements Slots {
    #private;
    /** The sequence that sets this pen after a reset. It is empty for the default pen. */
    get opening(): string;
    get isDefault(): boolean;
    get hasPaper(): boolean;
    clone(): Pen;
    reset(): void;
    /** The sequence that set a slot, or nothing if it is not set. */
    get(slot: number): string;
    start({ slot, text }: Attribute): void;
    end(slot: number): void;
    /** Sets a slot, or ends it if `sequence` is empty. Returns what to send for that. */
    set(slot: number, sequence: string): string;
    /** Follows the parameters of one SGR sequence. */
    apply(params: string): void;
    /** Follows one token, and returns it as it should be sent at `level`. */
    take(token: Token, level?: ColorLevel): string;
    /** Follows text, and returns it as it should be sent at `level`. */
    follow(text: string, level?: ColorLevel): string;
    /** As `follow`, for data: what it starts lasts, and what it ends goes back to the program's own. */
    followData(text: string, level: ColorLevel): string;
    /** Text in which each end of a colour or style, and each reset, returns to this pen. */
    enclose(text: string): string;
    /** The one sequence that turns this pen into `target`, touching nothing that they share. */
    to(target: Pen): string;
}
}

declare module 'inkpaper:internal/core/ansi/probe' {
/** How a terminal can read pixels from this machine: in shared memory, or in a temporary file. */
export type Transfer = 'memory' | 'file';
/** What a terminal said about itself when it was asked. Whatever it did not say is left out. */
export interface Probe {
    /** The default colour of text, as `#rrggbb`. */
    foreground?: string | undefined;
    /** The default background, as `#rrggbb`. */
    background?: string | undefined;
    /** Whether the background is dark. */
    dark?: boolean | undefined;
    /** The size of one cell, in pixels. */
    cell?: {
        /** In pixels. */
        width: number;
        /** In pixels. */
        height: number;
    } | undefined;
    /** The ways in which it takes pictures. An empty list says that it named none. */
    protocols?: readonly ('kitty' | 'iterm2' | 'sixel')[] | undefined;
    /** How it can read a picture from this machine, in kitty's protocol. Without this, pixels travel with the text. */
    transfer?: Transfer | undefined;
    /** It can change part of a picture in kitty's protocol, so that only that part needs sending. */
    patches?: boolean | undefined;
    /** The largest sixel that it shows. */
    sixelLimit?: {
        /** In pixels. */
        width: number;
        /** In pixels. */
        height: number;
    } | undefined;
}
}

declare module 'inkpaper:internal/core/ansi/screen' {
const LINE_PARTS: {
    end: string;
    start: string;
    all: string;
};
const SCREEN_PARTS: {
    down: string;
    up: string;
    all: string;
};
/** From the cursor to the `end` of its row, from the `start` to the cursor, or `all` of the row. */
export type LinePart = keyof typeof LINE_PARTS;
/** From the cursor `down`, from the cursor `up`, or `all` of the screen. */
export type ScreenPart = keyof typeof SCREEN_PARTS;
/** Erases part of the cursor's row (EL, `CSI n K`). */
export const clearLine: (part?: LinePart) => string;
/** Erases part of the screen (ED, `CSI n J`). The cursor stays. */
export const clearScreen: (part?: ScreenPart) => string;
/** Erases cells from the cursor on (ECH, `CSI n X`). The cursor stays. */
export const eraseCells: (count: number) => string;
/** Deletes rows from the cursor's on (DL, `CSI n M`). Those below move up. */
export const deleteLines: (count: number) => string;
/** Inserts blank rows at the cursor's (IL, `CSI n L`). Those below move down, and off the screen. */
export const insertLines: (count: number) => string;
/** Erases the screen and moves to its first cell. */
export const cls = "\u001B[2J\u001B[H";
/** Switches to the alternate screen, or back to the main one and its cursor (`CSI ? 1049 h` / `l`). */
export const alt: (on?: boolean) => string;
/** Whether text continues on the next row at the right margin (DECAWM, `CSI ? 7 h` / `l`). */
export const autoWrap: (on?: boolean) => string;
/**
 * Confines scrolling to some rows, or frees it (DECSTBM, `CSI top ; bottom r`). Either way the cursor goes home. A
 * missing `bottom` is the last row.
 */
export function scrollRegion(): string;
export function scrollRegion(top: number, bottom?: number | undefined): string;
/** Moves the content up (SU, `CSI n S`). */
export const scrollUp: (rows?: number) => string;
/** Moves the content down (SD, `CSI n T`). */
export const scrollDown: (rows?: number) => string;
/** Holds back drawing until `endSync` (mode 2026). A terminal without the mode ignores both. */
export const beginSync = "\u001B[?2026h";
/** Shows at once all that was sent since `beginSync`. */
export const endSync = "\u001B[?2026l";
/** Returns the terminal to its first state (RIS). Most also drop their scrollback. */
export const fullReset = "\u001Bc";
export {};
}

declare module 'inkpaper:internal/core/ansi/style' {
import { type ColorLevel } from 'inkpaper:internal/core/color/code';
import type { ColorInput } from 'inkpaper:internal/core/color/color';
/** Wraps parameters as one sequence. None gives nothing, since a bare `CSI m` would reset. */
export const sgr: (params: string) => string;
/** Sets the text colour (`38;2;r;g;b`, or reduced to `level`). */
export const ink: (color: ColorInput, level?: ColorLevel) => string;
/** Sets the background (`48;2;r;g;b`, or reduced to `level`). */
export const paper: (color: ColorInput, level?: ColorLevel) => string;
/** Sets the colour of underlines (`58:2::r:g:b`, or reduced to `level`). */
export const underlineColor: (color: ColorInput, level?: ColorLevel) => string;
/** Goes back to the default text colour. */
export const resetInk = "\u001B[39m";
/** Goes back to the default background. */
export const resetPaper = "\u001B[49m";
/** Gives underlines the colour of the text again. */
export const resetUnderlineColor = "\u001B[59m";
/** Ends every colour and style. */
export const resetText = "\u001B[0m";
/** Starts heavier text. */
export const bold = "\u001B[1m";
/** Starts fainter text. */
export const dim = "\u001B[2m";
/** Starts slanted text. */
export const italic = "\u001B[3m";
/** Starts a line below the text. */
export const underline = "\u001B[4m";
/** Starts blinking text. */
export const blink = "\u001B[5m";
/** Swaps the colours of text and background. */
export const inverse = "\u001B[7m";
/** Starts text that takes its room, but is not shown. */
export const conceal = "\u001B[8m";
/** Starts a line through the text. */
export const strike = "\u001B[9m";
/** Starts a line above the text. */
export const overline = "\u001B[53m";
/** Ends bold and dim alike: terminals have one code for the two. */
export const noBold = "\u001B[22m";
/** Ends dim and bold alike. */
export const noDim = "\u001B[22m";
/** Also ends `fraktur`. */
export const noItalic = "\u001B[23m";
/** Ends every kind of underline. */
export const noUnderline = "\u001B[24m";
/** Also ends `rapidBlink`. */
export const noBlink = "\u001B[25m";
/** Ends `inverse`. */
export const noInverse = "\u001B[27m";
/** Ends `conceal`. */
export const noConceal = "\u001B[28m";
/** Ends `strike`. */
export const noStrike = "\u001B[29m";
/** Ends `overline`. */
export const noOverline = "\u001B[55m";
/** Starts two lines below the text. */
export const doubleUnderline = "\u001B[21m";
/** Starts a wavy line below the text. */
export const curlyUnderline = "\u001B[4:3m";
/** Starts text that blinks fast. Few terminals show it. */
export const rapidBlink = "\u001B[6m";
/** Starts blackletter. Few terminals show it. */
export const fraktur = "\u001B[20m";
/** Starts framed text. Few terminals show it. */
export const frame = "\u001B[51m";
/** Starts circled text. Few terminals show it. */
export const encircle = "\u001B[52m";
/** Also ends `encircle`. */
export const noFrame = "\u001B[54m";
/** Selects alternative font 1..9, or the primary one with 0 (`CSI 10 + n m`). */
export const font: (n?: number) => string;
}

declare module 'inkpaper:internal/core/ansi/terminals' {
/** What is known about terminals, and how to tell from an environment which one is in use. */
import type { ColorLevel } from 'inkpaper:internal/core/color/code';
export type Variables = Readonly<Record<string, string | undefined>>;
/** How a link is sent: as an OSC 8 sequence, spelt out as `label (url)`, or as both at once. */
export type LinkForm = 'sequence' | 'text' | 'both';
/** What a terminal can do. A fact that is left out is not known. */
export interface Facts {
    readonly colorLevel?: ColorLevel;
    /** It garbles colours above its level, so a `COLORTERM` that says more was meant for another terminal. */
    readonly garbles?: true;
    /** How it is sent a link, if the sequence alone may not show. */
    readonly links?: LinkForm;
    /** It shows the sequence of a link as text. */
    readonly printsLinks?: true;
    /** It skips an SGR parameter with colons that it does not know. xterm 379 turns the text black, screen blinks, and Apple's colours the background. */
    readonly colons?: boolean;
    /** The best pixel protocol that it has with its default settings. */
    readonly pictures?: 'kitty' | 'iterm2' | 'sixel';
    /** Narrowing may move the cursor off its line if there is text below it. That is so in kitty, and in all that use xterm.js. */
    readonly cursorSlips?: true;
    /** A row that has been part of a wrapped line stays so when it is erased. */
    readonly keepsWraps?: true;
    /** If it is narrowed while wrapping is off, it cuts every long line that it holds, the scrollback's too. */
    readonly cutsLines?: true;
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
export function terminalNamed(text?: string): KnownTerminal | undefined;
/**
 * The terminals that may be the one in use, the likeliest first. Each terminal sets `TERM` anew, while any other
 * variable may be left over from the one that it was started in. So a `TERM` that names one settles it, unless that is
 * a multiplexer: tmux may go by the name of screen.
 */
export function identify(env: Variables): KnownTerminal[];
/** The multiplexer that output may pass through, whatever `TERM` says: Zellij keeps it, and tmux can be told to. */
export function multiplexerOf(env: Variables): KnownTerminal | undefined;
/** The pixel protocol that is sure to show. A wrong guess shows nothing or screens of base64, so any doubt gives none. */
export function picturesOf(env: Variables): Facts['pictures'];
export {};
}

declare module 'inkpaper:internal/core/ansi/token' {
/**
 * | Kind | Example | `name` | `params` |
 * |---|---|---|---|
 * | `text` | `hello` | | |
 * | `control` | a line feed | `\n` | |
 * | `esc` | `ESC ( B` | `(B` | |
 * | `csi` | `CSI ? 7 ; 25 h` | `?h` | `7;25` |
 * | `osc` | `OSC 2 ; title ST` | `2` | `title` |
 * | `string` | `APC Ga=q ST`, or a DCS, SOS or PM | `_` | `Ga=q` |
 * | `broken` | a sequence that was cancelled, cut off or too long | | |
 */
export interface Token {
    readonly kind: 'text' | 'control' | 'esc' | 'csi' | 'osc' | 'string' | 'broken';
    /** As it was written. */
    readonly text: string;
    readonly name: string;
    readonly params: string;
}
export const tokenOf: (kind: Token['kind'], text: string, name?: string, params?: string) => Token;
export const controlToken: (char: string) => Token;
/** The token for a sequence that the state machine has found complete. */
export function parseSequence(text: string): Token;
/** A control sequence's parameters. One that is left out is 0. */
export const numbersOf: ({ params }: Token) => number[];
/** Whether a token is the control sequence of this name. */
export const isCsi: (token: Token, name: string) => boolean;
/** It sets colours and styles (SGR, `CSI … m`). */
export const isSgr: (token: Token) => boolean;
/** The URL of the link that a token starts (`OSC 8 ; params ; URL`), or an empty one if it ends a link. */
export function urlOf({ kind, name, params }: Token): string | undefined;
export const isStyleOrLink: (token: Token) => boolean;
/** DEC's private modes, each by all the numbers that set it. */
export const ALT_SCREEN: number[];
export const AUTO_WRAP: number[];
export const SYNC: number[];
/** Whether a token turns a mode on (`CSI ? n h`) or off (`CSI ? n l`), or undefined if it does neither. */
export function modeSetBy(token: Token, mode: readonly number[]): boolean | undefined;
}

declare module 'inkpaper:internal/core/clock/clock' {
/** Time as a sink sees it, in milliseconds. A recorder's can run faster than the real one. */
export interface Clock {
    /** It moves only by being waited for, so a real timer must not draw on its sink. */
    readonly virtual?: boolean;
    /** The time, from any fixed start. */
    now(): number;
    /** Calls back once, after a delay. Returns a function that cancels. */
    after(delay: number, callback: () => void): () => void;
    /** Calls back at each interval, but is no reason for a process to live or for virtual time to pass. */
    every?(interval: number, callback: () => void): () => void;
}
export const realClock: Clock;
}

declare module 'inkpaper:internal/core/clock/virtual' {
import type { Clock } from 'inkpaper:internal/core/clock/clock';
/** A clock that a program can pause on. */
export interface SleepingClock extends Clock {
    /** Resolves after this long. On a virtual clock that takes no real time. */
    sleep(milliseconds: number): Promise<void>;
}
export const withSleep: (clock: Clock) => SleepingClock;
/** Whenever the program has nothing left to do but wait, time jumps to the end of the first wait. */
export function virtualClock(): Clock;
}

declare module 'inkpaper:internal/core/color/code' {
/**
 * A colour code is whatever a terminal can be asked to paint with, in one small integer:
 * 0xBBGGRR (a pixel less its alpha), `INDEXED | n` for palette entry n, or `DEFAULT`.
 */
export const INDEXED = 16777216;
export const DEFAULT: number;
/** Where a `Color` has its code. Reading it needs no import of the class, and works across copies of the library. */
export const CODE: unique symbol;
/** 0 is no colour, 1 sixteen colours, 2 256 colours, 3 24-bit. */
export type ColorLevel = 0 | 1 | 2 | 3;
export const COLOR_LEVELS: readonly ColorLevel[];
export const rgb: (r: number, g: number, b: number) => number;
/** Swaps red and blue, which turns 0xRRGGBB into a code and back. */
export const fromHex: (hex: number) => number;
export const toHex: (code: number) => string;
/** A channel in 0..1 as a byte, clamped and rounded. */
export const toByte: (channel: number) => number;
/** The six steps of each axis of xterm's colour cube. */
export const CUBE: number[];
/** The first sixteen entries of xterm's palette, as codes. */
export const XTERM_THEME: number[];
/** What xterm shows for a palette entry, as 0xBBGGRR. A user's theme may differ in the first sixteen. */
export function paletteColor(index: number): number;
/** The red, green and blue that stand for a code. The default colour counts as black. */
export const rgbOf: (code: number) => number;
/** The SGR parameter that starts each role's family: 30-39 ink, 40-49 paper, 58-59 underline. */
export const INK = 30;
export const PAPER = 40;
export const LINE = 50;
/** What a colour is for: text, its background, or its underline. */
export type ColorRole = typeof INK | typeof PAPER | typeof LINE;
/**
 * The SGR parameters that set one role to a code, such as `38;2;255;0;0`, `41` or `39`. An underline's colour has
 * colons, so that a terminal without it skips it whole: xterm reads `58;5;9` as blink and strike.
 */
export function colorParams(role: ColorRole, code: number): string;
/** The whole sequence that sets the ink or the paper to a code other than the default. */
export function colorSequence(role: ColorRole, code: number): string;
}

declare module 'inkpaper:internal/core/color/color' {
import { type ColorName } from 'inkpaper:internal/core/color/names';
import { type ForeignColor } from 'inkpaper:internal/core/color/parse';
export type { ForeignColor };
/** Anything that names a colour. `string & {}` keeps the names in an editor's suggestions. */
export type ColorInput = ColorName | (string & {}) | Color | ForeignColor;
type NamedColors = {
    /** CSS alice blue, #f0f8ff. */
    readonly aliceBlue: Color;
    /** CSS antique white, #faebd7. */
    readonly antiqueWhite: Color;
    /** CSS aqua, #00ffff. */
    readonly aqua: Color;
    /** CSS aquamarine, #7fffd4. */
    readonly aquamarine: Color;
    /** CSS azure, #f0ffff. */
    readonly azure: Color;
    /** CSS beige, #f5f5dc. */
    readonly beige: Color;
    /** CSS bisque, #ffe4c4. */
    readonly bisque: Color;
    /** CSS black, #000000 (the theme's is `ansiBlack`). */
    readonly black: Color;
    /** CSS blanched almond, #ffebcd. */
    readonly blanchedAlmond: Color;
    /** CSS blue, #0000ff (the theme's is `ansiBlue`). */
    readonly blue: Color;
    /** CSS blue violet, #8a2be2. */
    readonly blueViolet: Color;
    /** CSS brown, #a52a2a. */
    readonly brown: Color;
    /** CSS burly wood, #deb887. */
    readonly burlyWood: Color;
    /** CSS cadet blue, #5f9ea0. */
    readonly cadetBlue: Color;
    /** CSS chartreuse, #7fff00. */
    readonly chartreuse: Color;
    /** CSS chocolate, #d2691e. */
    readonly chocolate: Color;
    /** CSS coral, #ff7f50. */
    readonly coral: Color;
    /** CSS cornflower blue, #6495ed. */
    readonly cornflowerBlue: Color;
    /** CSS cornsilk, #fff8dc. */
    readonly cornsilk: Color;
    /** CSS crimson, #dc143c. */
    readonly crimson: Color;
    /** CSS cyan, #00ffff (the theme's is `ansiCyan`). */
    readonly cyan: Color;
    /** CSS dark blue, #00008b. */
    readonly darkBlue: Color;
    /** CSS dark cyan, #008b8b. */
    readonly darkCyan: Color;
    /** CSS dark goldenrod, #b8860b. */
    readonly darkGoldenrod: Color;
    /** CSS dark gray, #a9a9a9. */
    readonly darkGray: Color;
    /** CSS dark green, #006400. */
    readonly darkGreen: Color;
    /** CSS dark grey, #a9a9a9. */
    readonly darkGrey: Color;
    /** CSS dark khaki, #bdb76b. */
    readonly darkKhaki: Color;
    /** CSS dark magenta, #8b008b. */
    readonly darkMagenta: Color;
    /** CSS dark olive green, #556b2f. */
    readonly darkOliveGreen: Color;
    /** CSS dark orange, #ff8c00. */
    readonly darkOrange: Color;
    /** CSS dark orchid, #9932cc. */
    readonly darkOrchid: Color;
    /** CSS dark red, #8b0000. */
    readonly darkRed: Color;
    /** CSS dark salmon, #e9967a. */
    readonly darkSalmon: Color;
    /** CSS dark sea green, #8fbc8f. */
    readonly darkSeaGreen: Color;
    /** CSS dark slate blue, #483d8b. */
    readonly darkSlateBlue: Color;
    /** CSS dark slate gray, #2f4f4f. */
    readonly darkSlateGray: Color;
    /** CSS dark slate grey, #2f4f4f. */
    readonly darkSlateGrey: Color;
    /** CSS dark turquoise, #00ced1. */
    readonly darkTurquoise: Color;
    /** CSS dark violet, #9400d3. */
    readonly darkViolet: Color;
    /** CSS deep pink, #ff1493. */
    readonly deepPink: Color;
    /** CSS deep sky blue, #00bfff. */
    readonly deepSkyBlue: Color;
    /** CSS dim gray, #696969. */
    readonly dimGray: Color;
    /** CSS dim grey, #696969. */
    readonly dimGrey: Color;
    /** CSS dodger blue, #1e90ff. */
    readonly dodgerBlue: Color;
    /** CSS fire brick, #b22222. */
    readonly fireBrick: Color;
    /** CSS floral white, #fffaf0. */
    readonly floralWhite: Color;
    /** CSS forest green, #228b22. */
    readonly forestGreen: Color;
    /** CSS fuchsia, #ff00ff. */
    readonly fuchsia: Color;
    /** CSS gainsboro, #dcdcdc. */
    readonly gainsboro: Color;
    /** CSS ghost white, #f8f8ff. */
    readonly ghostWhite: Color;
    /** CSS gold, #ffd700. */
    readonly gold: Color;
    /** CSS goldenrod, #daa520. */
    readonly goldenrod: Color;
    /** CSS gray, #808080. */
    readonly gray: Color;
    /** CSS green, #008000 (the theme's is `ansiGreen`). */
    readonly green: Color;
    /** CSS green yellow, #adff2f. */
    readonly greenYellow: Color;
    /** CSS grey, #808080. */
    readonly grey: Color;
    /** CSS honeydew, #f0fff0. */
    readonly honeydew: Color;
    /** CSS hot pink, #ff69b4. */
    readonly hotPink: Color;
    /** CSS indian red, #cd5c5c. */
    readonly indianRed: Color;
    /** CSS indigo, #4b0082. */
    readonly indigo: Color;
    /** CSS ivory, #fffff0. */
    readonly ivory: Color;
    /** CSS khaki, #f0e68c. */
    readonly khaki: Color;
    /** CSS lavender, #e6e6fa. */
    readonly lavender: Color;
    /** CSS lavender blush, #fff0f5. */
    readonly lavenderBlush: Color;
    /** CSS lawn green, #7cfc00. */
    readonly lawnGreen: Color;
    /** CSS lemon chiffon, #fffacd. */
    readonly lemonChiffon: Color;
    /** CSS light blue, #add8e6. */
    readonly lightBlue: Color;
    /** CSS light coral, #f08080. */
    readonly lightCoral: Color;
    /** CSS light cyan, #e0ffff. */
    readonly lightCyan: Color;
    /** CSS light goldenrod yellow, #fafad2. */
    readonly lightGoldenrodYellow: Color;
    /** CSS light gray, #d3d3d3. */
    readonly lightGray: Color;
    /** CSS light green, #90ee90. */
    readonly lightGreen: Color;
    /** CSS light grey, #d3d3d3. */
    readonly lightGrey: Color;
    /** CSS light pink, #ffb6c1. */
    readonly lightPink: Color;
    /** CSS light salmon, #ffa07a. */
    readonly lightSalmon: Color;
    /** CSS light sea green, #20b2aa. */
    readonly lightSeaGreen: Color;
    /** CSS light sky blue, #87cefa. */
    readonly lightSkyBlue: Color;
    /** CSS light slate gray, #778899. */
    readonly lightSlateGray: Color;
    /** CSS light slate grey, #778899. */
    readonly lightSlateGrey: Color;
    /** CSS light steel blue, #b0c4de. */
    readonly lightSteelBlue: Color;
    /** CSS light yellow, #ffffe0. */
    readonly lightYellow: Color;
    /** CSS lime, #00ff00. */
    readonly lime: Color;
    /** CSS lime green, #32cd32. */
    readonly limeGreen: Color;
    /** CSS linen, #faf0e6. */
    readonly linen: Color;
    /** CSS magenta, #ff00ff (the theme's is `ansiMagenta`). */
    readonly magenta: Color;
    /** CSS maroon, #800000. */
    readonly maroon: Color;
    /** CSS medium aquamarine, #66cdaa. */
    readonly mediumAquamarine: Color;
    /** CSS medium blue, #0000cd. */
    readonly mediumBlue: Color;
    /** CSS medium orchid, #ba55d3. */
    readonly mediumOrchid: Color;
    /** CSS medium purple, #9370db. */
    readonly mediumPurple: Color;
    /** CSS medium sea green, #3cb371. */
    readonly mediumSeaGreen: Color;
    /** CSS medium slate blue, #7b68ee. */
    readonly mediumSlateBlue: Color;
    /** CSS medium spring green, #00fa9a. */
    readonly mediumSpringGreen: Color;
    /** CSS medium turquoise, #48d1cc. */
    readonly mediumTurquoise: Color;
    /** CSS medium violet red, #c71585. */
    readonly mediumVioletRed: Color;
    /** CSS midnight blue, #191970. */
    readonly midnightBlue: Color;
    /** CSS mint cream, #f5fffa. */
    readonly mintCream: Color;
    /** CSS misty rose, #ffe4e1. */
    readonly mistyRose: Color;
    /** CSS moccasin, #ffe4b5. */
    readonly moccasin: Color;
    /** CSS navajo white, #ffdead. */
    readonly navajoWhite: Color;
    /** CSS navy, #000080. */
    readonly navy: Color;
    /** CSS old lace, #fdf5e6. */
    readonly oldLace: Color;
    /** CSS olive, #808000. */
    readonly olive: Color;
    /** CSS olive drab, #6b8e23. */
    readonly oliveDrab: Color;
    /** CSS orange, #ffa500. */
    readonly orange: Color;
    /** CSS orange red, #ff4500. */
    readonly orangeRed: Color;
    /** CSS orchid, #da70d6. */
    readonly orchid: Color;
    /** CSS pale goldenrod, #eee8aa. */
    readonly paleGoldenrod: Color;
    /** CSS pale green, #98fb98. */
    readonly paleGreen: Color;
    /** CSS pale turquoise, #afeeee. */
    readonly paleTurquoise: Color;
    /** CSS pale violet red, #db7093. */
    readonly paleVioletRed: Color;
    /** CSS papaya whip, #ffefd5. */
    readonly papayaWhip: Color;
    /** CSS peach puff, #ffdab9. */
    readonly peachPuff: Color;
    /** CSS peru, #cd853f. */
    readonly peru: Color;
    /** CSS pink, #ffc0cb. */
    readonly pink: Color;
    /** CSS plum, #dda0dd. */
    readonly plum: Color;
    /** CSS powder blue, #b0e0e6. */
    readonly powderBlue: Color;
    /** CSS purple, #800080. */
    readonly purple: Color;
    /** CSS rebecca purple, #663399. */
    readonly rebeccaPurple: Color;
    /** CSS red, #ff0000 (the theme's is `ansiRed`). */
    readonly red: Color;
    /** CSS rosy brown, #bc8f8f. */
    readonly rosyBrown: Color;
    /** CSS royal blue, #4169e1. */
    readonly royalBlue: Color;
    /** CSS saddle brown, #8b4513. */
    readonly saddleBrown: Color;
    /** CSS salmon, #fa8072. */
    readonly salmon: Color;
    /** CSS sandy brown, #f4a460. */
    readonly sandyBrown: Color;
    /** CSS sea green, #2e8b57. */
    readonly seaGreen: Color;
    /** CSS seashell, #fff5ee. */
    readonly seashell: Color;
    /** CSS sienna, #a0522d. */
    readonly sienna: Color;
    /** CSS silver, #c0c0c0. */
    readonly silver: Color;
    /** CSS sky blue, #87ceeb. */
    readonly skyBlue: Color;
    /** CSS slate blue, #6a5acd. */
    readonly slateBlue: Color;
    /** CSS slate gray, #708090. */
    readonly slateGray: Color;
    /** CSS slate grey, #708090. */
    readonly slateGrey: Color;
    /** CSS snow, #fffafa. */
    readonly snow: Color;
    /** CSS spring green, #00ff7f. */
    readonly springGreen: Color;
    /** CSS steel blue, #4682b4. */
    readonly steelBlue: Color;
    /** CSS tan, #d2b48c. */
    readonly tan: Color;
    /** CSS teal, #008080. */
    readonly teal: Color;
    /** CSS thistle, #d8bfd8. */
    readonly thistle: Color;
    /** CSS tomato, #ff6347. */
    readonly tomato: Color;
    /** CSS turquoise, #40e0d0. */
    readonly turquoise: Color;
    /** CSS violet, #ee82ee. */
    readonly violet: Color;
    /** CSS wheat, #f5deb3. */
    readonly wheat: Color;
    /** CSS white, #ffffff (the theme's is `ansiWhite`). */
    readonly white: Color;
    /** CSS white smoke, #f5f5f5. */
    readonly whiteSmoke: Color;
    /** CSS yellow, #ffff00 (the theme's is `ansiYellow`). */
    readonly yellow: Color;
    /** CSS yellow green, #9acd32. */
    readonly yellowGreen: Color;
    /** The terminal's default. */
    readonly transparent: Color;
    /** The black of the user's theme. */
    readonly ansiBlack: Color;
    /** The red of the user's theme. */
    readonly ansiRed: Color;
    /** The green of the user's theme. */
    readonly ansiGreen: Color;
    /** The yellow of the user's theme. */
    readonly ansiYellow: Color;
    /** The blue of the user's theme. */
    readonly ansiBlue: Color;
    /** The magenta of the user's theme. */
    readonly ansiMagenta: Color;
    /** The cyan of the user's theme. */
    readonly ansiCyan: Color;
    /** The white of the user's theme. */
    readonly ansiWhite: Color;
    /** The bright black of the user's theme. */
    readonly ansiBrightBlack: Color;
    /** The bright red of the user's theme. */
    readonly ansiBrightRed: Color;
    /** The bright green of the user's theme. */
    readonly ansiBrightGreen: Color;
    /** The bright yellow of the user's theme. */
    readonly ansiBrightYellow: Color;
    /** The bright blue of the user's theme. */
    readonly ansiBrightBlue: Color;
    /** The bright magenta of the user's theme. */
    readonly ansiBrightMagenta: Color;
    /** The bright cyan of the user's theme. */
    readonly ansiBrightCyan: Color;
    /** The bright white of the user's theme. */
    readonly ansiBrightWhite: Color;
};
/** A class cannot declare mapped statics, so `Color` inherits the type of its constants. */
const WithNamedColors: (new () => object) & NamedColors;
/**
 * Red, green, blue and alpha in 0..1. Arithmetic may leave that range; output is clamped and rounded.
 *
 * @example
 * ```ts
 * import { Color, Terminal } from 'inkpaper'
 *
 * const dusk = new Color('#ff8800').interpolate(Color.navy, 0.5)
 * Terminal.out.ink(dusk, 'dusk').resetText().println()
 * ```
 */
export class Color extends WithNamedColors {
    #private;
    /** Red, in 0..1. */
    readonly r: number;
    /** Green, in 0..1. */
    readonly g: number;
    /** Blue, in 0..1. */
    readonly b: number;
    /** Alpha, from 0 for clear to 1 for opaque. */
    readonly a: number;
    /** Every colour name, in camel case. */
    static get names(): readonly ColorName[];
    /** Every named colour, by name. */
    static get colors(): NamedColors;
    /** From hex, `rgb()`, `hsl()` or a name; from a packed 0xAABBGGRR; or a copy of another colour. */
    constructor(color: ColorInput | number);
    /** From channels in 0..1. */
    constructor(r: number, g: number, b: number, a?: number);
    /** From hue, saturation and value in 0..1. The hue wraps. */
    static fromHSV<T extends Color = Color>(h: number, s: number, v: number, a?: number): T;
    /** Entry 0..255 of the terminal's own palette. Its channels are xterm's, for arithmetic. */
    static ansi(index: number): Color;
    /** A function from 0..1 (clamped) to a colour along evenly spaced stops, blended in Oklab. */
    static ramp(stops: readonly ColorInput[]): (t: number) => Color;
    /** Hue in 0..1. */
    get h(): number;
    /** Saturation in 0..1. */
    get s(): number;
    /** Value in 0..1. */
    get v(): number;
    /** A new colour: the sum of the two in each channel, alpha too. */
    add(other: Color): Color;
    /** A new colour: this less `other` in each channel, alpha too. */
    sub(other: Color): Color;
    /** A new colour: each channel times `factor`, alpha too. */
    mul(factor: number): Color;
    /** A new colour: each channel over `divisor`, alpha too. */
    div(divisor: number): Color;
    /** This colour at `t` = 0 and `other` at 1, blended channel by channel. */
    interpolate(other: Color, t: number): Color;
    /** `interpolate`, in place. */
    interpolateIn(other: Color, t: number): this;
    /** A pixel: 0xAABBGGRR. */
    toRGBA(): number;
    /** `#rrggbbaa`. */
    toString(): string;
    /** The sequence that makes this the text colour. */
    toAnsiRGB(): string;
    /** The sequence that makes this the background. */
    toAnsiBackgroundRGB(): string;
}
/** A `Color` with any input's channels, or an error that names `call`. */
export const toColor: (call: string, input: ColorInput) => Color;
}

declare module 'inkpaper:internal/core/color/mutable' {
import { Color } from 'inkpaper:internal/core/color/color';
/** A `Color` whose channels can be set, and changed in place. */
export class MutableColor extends Color {
    #private;
    /** Red, in 0..1. */
    r: number;
    /** Green, in 0..1. */
    g: number;
    /** Blue, in 0..1. */
    b: number;
    /** Alpha, from 0 for clear to 1 for opaque. */
    a: number;
    get h(): number;
    set h(hue: number);
    get s(): number;
    set s(saturation: number);
    get v(): number;
    set v(value: number);
    /** `add`, in place. */
    addIn(other: Color): this;
    /** `sub`, in place. */
    subIn(other: Color): this;
    /** `mul`, in place. */
    mulIn(factor: number): this;
    /** `div`, in place. */
    divIn(divisor: number): this;
}
}

declare module 'inkpaper:internal/core/color/names' {
/** The named colours of CSS Color 4, in hex. */
const CSS: {
    aliceBlue: string;
    antiqueWhite: string;
    aqua: string;
    aquamarine: string;
    azure: string;
    beige: string;
    bisque: string;
    black: string;
    blanchedAlmond: string;
    blue: string;
    blueViolet: string;
    brown: string;
    burlyWood: string;
    cadetBlue: string;
    chartreuse: string;
    chocolate: string;
    coral: string;
    cornflowerBlue: string;
    cornsilk: string;
    crimson: string;
    cyan: string;
    darkBlue: string;
    darkCyan: string;
    darkGoldenrod: string;
    darkGray: string;
    darkGreen: string;
    darkGrey: string;
    darkKhaki: string;
    darkMagenta: string;
    darkOliveGreen: string;
    darkOrange: string;
    darkOrchid: string;
    darkRed: string;
    darkSalmon: string;
    darkSeaGreen: string;
    darkSlateBlue: string;
    darkSlateGray: string;
    darkSlateGrey: string;
    darkTurquoise: string;
    darkViolet: string;
    deepPink: string;
    deepSkyBlue: string;
    dimGray: string;
    dimGrey: string;
    dodgerBlue: string;
    fireBrick: string;
    floralWhite: string;
    forestGreen: string;
    fuchsia: string;
    gainsboro: string;
    ghostWhite: string;
    gold: string;
    goldenrod: string;
    gray: string;
    green: string;
    greenYellow: string;
    grey: string;
    honeydew: string;
    hotPink: string;
    indianRed: string;
    indigo: string;
    ivory: string;
    khaki: string;
    lavender: string;
    lavenderBlush: string;
    lawnGreen: string;
    lemonChiffon: string;
    lightBlue: string;
    lightCoral: string;
    lightCyan: string;
    lightGoldenrodYellow: string;
    lightGray: string;
    lightGreen: string;
    lightGrey: string;
    lightPink: string;
    lightSalmon: string;
    lightSeaGreen: string;
    lightSkyBlue: string;
    lightSlateGray: string;
    lightSlateGrey: string;
    lightSteelBlue: string;
    lightYellow: string;
    lime: string;
    limeGreen: string;
    linen: string;
    magenta: string;
    maroon: string;
    mediumAquamarine: string;
    mediumBlue: string;
    mediumOrchid: string;
    mediumPurple: string;
    mediumSeaGreen: string;
    mediumSlateBlue: string;
    mediumSpringGreen: string;
    mediumTurquoise: string;
    mediumVioletRed: string;
    midnightBlue: string;
    mintCream: string;
    mistyRose: string;
    moccasin: string;
    navajoWhite: string;
    navy: string;
    oldLace: string;
    olive: string;
    oliveDrab: string;
    orange: string;
    orangeRed: string;
    orchid: string;
    paleGoldenrod: string;
    paleGreen: string;
    paleTurquoise: string;
    paleVioletRed: string;
    papayaWhip: string;
    peachPuff: string;
    peru: string;
    pink: string;
    plum: string;
    powderBlue: string;
    purple: string;
    rebeccaPurple: string;
    red: string;
    rosyBrown: string;
    royalBlue: string;
    saddleBrown: string;
    salmon: string;
    sandyBrown: string;
    seaGreen: string;
    seashell: string;
    sienna: string;
    silver: string;
    skyBlue: string;
    slateBlue: string;
    slateGray: string;
    slateGrey: string;
    snow: string;
    springGreen: string;
    steelBlue: string;
    tan: string;
    teal: string;
    thistle: string;
    tomato: string;
    turquoise: string;
    violet: string;
    wheat: string;
    white: string;
    whiteSmoke: string;
    yellow: string;
    yellowGreen: string;
};
/** The hues of the user's theme, in palette order. Their bright forms follow them. */
export const HUES: readonly ['Black', 'Red', 'Green', 'Yellow', 'Blue', 'Magenta', 'Cyan', 'White'];
/** From a hue's place in the palette to that of its bright form. Grey is bright black. */
export const BRIGHT = 8;
/** A CSS colour such as `red`, which is the same everywhere, or one of the user's theme such as `ansiRed`. */
export type ColorName = keyof typeof CSS | 'transparent' | `ansi${'' | 'Bright'}${(typeof HUES)[number]}`;
/**
 * The registry: every colour name with its code. Constants and shortcuts are generated from it at import, by plain
 * loops: a function that is called for each name starts Bun's compiler, which costs more than all the rest.
 */
export const NAMED: Record<ColorName, number>;
export const NAMES: readonly ColorName[];
export {};
}

declare module 'inkpaper:internal/core/color/oklab' {
/** Oklab, a space where equal distances look about equally different (Björn Ottosson, 2020). */
export type Triple = [number, number, number];
/** From sRGB channels in 0..1. */
export function toOklab(red: number, green: number, blue: number): Triple;
export function fromOklab(lightness: number, a: number, b: number): Triple;
}

declare module 'inkpaper:internal/core/color/parse' {
import type { Triple } from 'inkpaper:internal/core/color/oklab';
export type Channels = [r: number, g: number, b: number, a: number];
/** A colour from another library, with channels in 0..1. */
export interface ForeignColor {
    /** Red, in 0..1. */
    readonly r: number;
    /** Green, in 0..1. */
    readonly g: number;
    /** Blue, in 0..1. */
    readonly b: number;
    /** Alpha, from 0 for clear to 1 for opaque. */
    readonly a?: number | undefined;
    /** Marks the object as a colour. It is never called. */
    toAnsiRGB(): string;
}
/** The code of a colour name in any case. */
export function namedCode(text: string): number | undefined;
/** The channels of 0xAABBGGRR, in 0..1. */
export function unpack(pixel: number): Channels;
export const channelsOf: (code: number) => Channels;
export function hsvToRgb(hue: number, saturation: number, value: number): Triple;
/** The channels of a colour in 0..1, or undefined if the text is not one. */
export function parseColor(text: string): Channels | undefined;
/** The channels of text, of a packed pixel or of a colour object, or an error that names `call`. */
export function toChannels(call: string, input: unknown): Channels;
/** As `toChannels`, but a bare number is refused: its byte order is a guess. */
export function readColor(call: string, input: unknown): Channels;
}

declare module 'inkpaper:internal/core/output/bytes' {
/** Reusable UTF-8 output. A writer reserves its worst case once, then fills `view` and moves `length`. */
export class ByteBuffer {
    #private;
    bytes: Uint8Array;
    view: DataView;
    length: number;
    reserve(count: number): void;
    append(text: string): void;
    get filled(): Uint8Array;
    toString(): string;
    clear(): void;
}
}

declare module 'inkpaper:internal/core/output/column' {
export const UNKNOWN = 0;
/**
 * The cursor's column, as far as our own output tells. Frames need it to clip at the right margin. Nothing is worked
 * out until it is read, so moving and printing neither scan their text nor ask the sink for its size.
 */
export class Column {
    start: number;
    /** What has been printed since the cursor was at `start`. */
    text: string;
    set(column: number): void;
    follow(text: string): void;
    /**
     * Follows a move. After a full row the cursor is on its last cell, though terminals differ on a step back from there.
     */
    shift(count: number, width: number): void;
    /** The column, `UNKNOWN`, or `width + 1` after text that has just filled its row. */
    read(width: number): number;
}
}

declare module 'inkpaper:internal/core/output/driver' {
import { Pen } from 'inkpaper:internal/core/ansi/pen';
import { type ColorLevel, type ColorRole } from 'inkpaper:internal/core/color/code';
import { Column } from 'inkpaper:internal/core/output/column';
import { type Formatted } from 'inkpaper:internal/core/output/format';
import { Modes } from 'inkpaper:internal/core/output/modes';
import { Output } from 'inkpaper:internal/core/output/output';
import type { Sink } from 'inkpaper:internal/core/output/sink';
/** What a new terminal sends. */
export interface TerminalOptions {
    /** Send no escape sequence at all. */
    plain?: boolean | undefined;
    /** 0 is no colour, 1 sixteen colours, 2 256 colours, 3 24-bit. Each colour is reduced to fit. */
    colorLevel?: ColorLevel | undefined;
    /** What `println` adds. `\r\n` by default. */
    newline?: string | undefined;
}
/** Modes and a pen, to go back to. */
export interface Saved {
    readonly modes: Modes;
    readonly pen: Pen;
}
/** The key of a terminal's driver. Registered, so that Bun's source and the built files can meet in one program. */
export const DRIVER: unique symbol;
/** The driver of a terminal that was passed to `call`. */
export function driverOf(call: string, term: object): Driver;
/** Kitty's keyboard mode belongs to one screen. `inkpaper/input` fills this in, to take the mode along in a switch. */
export const screenSwitch: {
    adapt?(sink: Sink, sequence: string): string;
};
/** There is something for `restore` to undo. */
export const isChanged: ({ modes, pen }: Driver) => boolean;
/**
 * The inside of a terminal: what has been sent so far, and the rules for sending more. State changes only when its
 * sequence is really sent, so nothing changes while `plain`.
 */
export class Driver {
    #private;
    readonly sink: Sink;
    readonly output: Output;
    readonly column: Column;
    readonly newline: string;
    pen: Pen;
    modes: Modes;
    /** Goes up whenever the screen is cleared, switched, scrolled or resized, which tells surfaces to repaint. */
    epoch: number;
    /** Its modes and pen are undone when the process ends or stops. */
    restoresOnExit: boolean;
    /** What to go back to, while the alternate screen has been left for a pause or the like. */
    suspendedAlt: Saved | undefined;
    /** Sequences to send just before the alternate screen is left. They free the pictures that the terminal holds for it. */
    readonly altCleanup: Set<string>;
    /** The program has saved the cursor, so the terminal's one slot for that is taken. */
    holdsSavedCursor: boolean;
    plain: boolean;
    level: ColorLevel;
    constructor(sink: Sink, { plain, colorLevel, newline }: TerminalOptions);
    setPlain(plain: boolean): void;
    setLevel(level: ColorLevel): void;
    format(fmt: unknown, args: readonly unknown[]): Formatted;
    /** Sends a sequence, unless `plain`. Returns whether it did. */
    control(sequence: string): boolean;
    /** Sends a sequence that erases or moves what is on screen, so that surfaces must paint again. */
    invalidate(sequence: string): void;
    /** Sends a sequence that leaves the cursor in `column`. */
    move(sequence: string, column: number): void;
    /** Sends a sequence that moves the cursor `count` columns to the right, or with 0 only up or down. */
    shift(sequence: string, count: number): void;
    /** Sends text after a sequence that is already accounted for, in one write. */
    print(sequence: string, text: Formatted): void;
    println(text: Formatted): void;
    color(role: ColorRole, code: number, text: Formatted): void;
    /** Sets one slot of the pen to a sequence, or ends it if there is none, then prints. */
    style(slot: number, sequence: string, text: Formatted): void;
    resetPen(text: Formatted): void;
    reset(text: Formatted): void;
    /** A sequence in the form that the sink should get. */
    adapt(sequence: string, isText?: boolean): string;
    saveCursor(): void;
    restoreCursor(): void;
    /** Sends a sequence that sets one mode. */
    setMode<K extends keyof Modes>(mode: K, value: Modes[K], sequence: string): void;
    switchScreen(alt: boolean): void;
    /** Takes up `target`, and returns what to send for that. */
    changeModes(target: Modes): string;
    /** Goes back to earlier modes and an earlier pen, even if `plain` has been set since. */
    restore(modes?: Modes, pen?: Pen): void;
    /** The sink is listened to only while someone listens here. */
    onResize(listener: () => void): () => void;
    resized(): void;
    callResizeListeners(): void;
    /** What has been written since the last frame was one too, though it was not drawn with `sync`. */
    endFrame(): void;
    /** Runs `draw`, and sends what it wrote in one synchronized write. */
    sync<T>(draw: () => T): T;
}
}

declare module 'inkpaper:internal/core/output/format' {
import type { Sink } from 'inkpaper:internal/core/output/sink';
/** Text to print. Where data brings colours or styles it is in parts: the program's own text and data, by turns. */
export type Formatted = string | readonly string[];
/** Text that has been made safe, and whose ends return to the program's own colours and styles. */
export const asData: (text: string) => Formatted;
/**
 * `util.format`, one argument at a time, so that each is neutralised after it has become text: a control can come
 * from an object's `toString` or an error's message just as well as from a string.
 */
export function format(fmt: unknown, args: readonly unknown[], plain: boolean): Formatted;
/** A link in the form that this sink takes. The label is data. */
export function formatLink(url: string, label: string, sink: Sink, plain: boolean): Formatted;
}

declare module 'inkpaper:internal/core/output/keyboard' {
/** Where a terminal's keys and replies come from: standard input, xterm.js, a client's stream, or a test. */
export interface Keyboard {
    /** A question may be asked now, since its reply would come here and not to the shell. */
    readonly attended: boolean;
    /** Reads until the returned function is called, which takes what was typed and not used, for the next reader. */
    open(reader: KeyboardReader): (unused: string) => void;
    /** Does what Ctrl+C or Ctrl+Z would have done, where there are signals. */
    raise?(signal: 'SIGINT' | 'SIGTSTP'): void;
    /** Blocks, and reads for as long as the reader has patience. It is there where a shell or a child may read next. */
    readNow?(reader: KeyboardReader): void;
    /** Drops what was typed while it was closed, where that has gone to another reader as well. */
    discard?(): void;
}
export interface KeyboardReader {
    receive(text: string): void;
    /** The milliseconds for which a reply may still come. */
    patience(): number;
    /** It is being read, after a wait for the job to come to the foreground. */
    acquired?(): void;
    /** Nothing more will come. */
    ended?(): void;
}
/** As much as a tty keeps of what is typed while nobody reads. */
export const TYPEAHEAD = 4096;
/** A keyboard that is handed its input. What comes while it is not open is kept for the next reader. */
export class BufferedKeyboard implements Keyboard {
    #private;
    attended: boolean;
    constructor(attended: boolean);
    /** The terminal will send nothing more, so it answers no question. */
    end(): void;
    /** Hands on what the terminal has sent. */
    push(text: string): void;
    discard(): void;
    open(reader: KeyboardReader): (unused: string) => void;
}
}

declare module 'inkpaper:internal/core/output/modes' {
/** The terminal modes that outlive a program. A new one holds those of a terminal that nobody has touched. */
export class Modes {
    readonly alt: boolean;
    readonly cursor: boolean;
    readonly wrap: boolean;
    /** The sequences that set the current scroll region and cursor shape. */
    readonly region: string;
    readonly shape: string;
    get hasRegion(): boolean;
    with(changes: Partial<Modes>): Modes;
    /**
     * What to send to get from these modes to `target`. Leaving the alternate screen makes some terminals go back to
     * the wrap and region that the main one had: pass those as `main`.
     */
    to(target: Modes, main?: Modes): string;
}
}

declare module 'inkpaper:internal/core/output/output' {
import { ByteBuffer } from 'inkpaper:internal/core/output/bytes';
import type { Sink } from 'inkpaper:internal/core/output/sink';
/** Something to be done at its place among the output, rather than when it was asked for. */
export type Operation = () => void;
/** Stands between a terminal and its sink while there are live rows, to keep other output above them. */
export type Relay = (parts: readonly (string | Operation)[]) => void;
/**
 * Decides when the sink is written to. What is held back is `parts`, then `bytes`, then `text`, and leaves in one
 * write.
 */
export class Output {
    #private;
    private readonly sink;
    relay: Relay | undefined;
    /** What was held up to the last operation, and that operation. */
    readonly parts: (string | Operation)[];
    constructor(sink: Sink);
    get holding(): boolean;
    get isBuffering(): boolean;
    get inBlock(): boolean;
    write(text: string): void;
    /** Gives up the bytes and the text that are held. */
    take(): string;
    /** The buffer to append UTF-8 to, between `open` and `close`. */
    bytes(): ByteBuffer;
    buffer(): void;
    flush(): void;
    /** Holds text that shows nothing, for the frame that follows. It goes before the sync sequence if no more lies between. */
    holdAhead(text: string): void;
    /** Starts a block that leaves in one write. Only the outermost one is bracketed by sync sequences. */
    open(synchronized: boolean): void;
    close(): void;
}
/** Hands an operation to the relay, after all that has been written so far. */
export function perform(output: Output, operation: Operation): void;
/** Closes every open block and sends all that is held. */
export function drain(output: Output): void;
}

declare module 'inkpaper:internal/core/output/owner' {
/**
 * Why the terminal is given up. It is `lent` to a child or a prompt, or the process is `stopped` by Ctrl+Z. While it is
 * `ending`, the program's exit handlers may still print. Once it has `ended`, the next to print is the shell.
 */
export type Reason = 'lent' | 'stopped' | 'ending' | 'ended';
/** Participants release in this order, and resume in the reverse. */
const STAGES: readonly ['queue', 'buffers', 'keys', 'pictures', 'rows', 'modes', 'held'];
export type Stage = (typeof STAGES)[number];
/** A part that has something of the terminal's. It may be asked to release again before it has resumed. */
export interface Participant {
    readonly stage: Stage;
    /** Returns whether `resume` should be called if the terminal comes back. */
    release(reason: Reason): boolean;
    resume?(): void;
    /** It has nothing to release just now, so there is no need to watch for the end of the process. */
    isIdle?(): boolean;
}
/** The process, for a terminal that it must restore. */
export interface OwnerHost {
    /** The participants or the state have changed. */
    changed(owner: TerminalOwner): void;
    /** Calls back once a signal would be noticed, so that it is safe to hide the cursor. */
    whenGuarded?(callback: () => void): void;
}
export class TerminalOwner {
    #private;
    readonly host?: OwnerHost | undefined;
    constructor(host?: OwnerHost | undefined);
    get state(): Reason | 'active';
    /** Some participant would have to release, were the process to end now. */
    get isInUse(): boolean;
    /** The terminal has been suspended, and is all as the shell left it. */
    get isReleased(): boolean;
    get isEmpty(): boolean;
    has(...stages: Stage[]): boolean;
    /** Adds a participant until the returned function is called. If the terminal is away, it is resumed when that is back. */
    join(participant: Participant): () => void;
    /**
     * Gives the terminal up until the returned function is called, and any suspension that began later is over too. After
     * `ended` that is called only if the process has lived through its signal.
     */
    suspend(reason: Reason): () => void;
}
export {};
}

declare module 'inkpaper:internal/core/output/pacer' {
/** What a pacer needs of the sink that a frame goes to. */
export interface PacedSink {
    readonly closed: boolean;
    readonly behind: boolean;
    write(text: string): void;
}
/**
 * Keeps frames in step with what a link carries. The core knows only this type, and `inkpaper/input` implements it, since
 * it takes reading the terminal's answers.
 */
export interface Pacer {
    /** A frame that was sent now would only wait in a queue. */
    readonly behind: boolean;
    /** What `tolerance: 'auto'` stands for just now. */
    readonly tolerance: number;
    /** How much the program has written so far. */
    readonly written: number;
    /** A sink tells of each write. */
    wrote(length: number): void;
    /** A frame is about to be written. */
    beforeFrame(sink: PacedSink): void;
    /** All that has been written since the last frame is another, and ends with a whole sequence. */
    afterFrame(sink: PacedSink): void;
    /** Calls back once, when the terminal is no longer behind. */
    whenRoom(callback: () => void): void;
    /** Calls back once, when frames have stopped coming and `tolerance` is 0 again. */
    whenStill(callback: () => void): void;
    /** Resolves when no answer is on its way, or none is worth waiting for. */
    answered(): Promise<void>;
    /** Asks nothing more until then, and then calls `run`. If there is nothing to wait for, that is at once. */
    onceAnswered<T>(run: () => T): Promise<T>;
}
}

declare module 'inkpaper:internal/core/output/sink' {
import type { Variables } from 'inkpaper:internal/core/ansi/terminals';
import { type Clock } from 'inkpaper:internal/core/clock/clock';
import type { Keyboard } from 'inkpaper:internal/core/output/keyboard';
import type { Pacer } from 'inkpaper:internal/core/output/pacer';
/** Where a terminal's output goes. A Node `Writable` and an xterm.js `Terminal` fit as they are. */
export interface ITerminalWriter {
    /** Takes text, with its escape sequences. */
    write(data: string): unknown;
    /** The fast path for frames: UTF-8, valid only during the call. */
    writeBytes?(data: Uint8Array): unknown;
    /** The columns, read whenever they are needed. 0 is unknown. */
    width?(): number;
    /** The rows, read whenever they are needed. 0 is unknown. */
    height?(): number;
    /** The width as a Node stream gives it, where `width` is missing. */
    readonly columns?: number | undefined;
    /** The width as xterm.js gives it, where `width` is missing. */
    readonly cols?: number | undefined;
    /** The height, where `height` is missing. */
    readonly rows?: number | undefined;
    /** The sink is an interactive terminal. */
    readonly isTTY?: boolean | undefined;
    /** The reader has gone, so output is dropped. */
    readonly closed?: boolean | undefined;
    /** Earlier output is still queued, so `animate` skips frames. */
    readonly behind?: boolean | undefined;
    /** What animations keep time by. */
    readonly clock?: Clock | undefined;
    /** Calls `listener` after each resize, and returns the means to unsubscribe. */
    onResize?(listener: () => void): (() => void) | {
        /** Unsubscribes, as in xterm.js. */
        dispose(): void;
    };
}
/** What a sink needs of the process. The Node and Bun entries fill it in. */
export const runtime: {
    env?(): Variables;
    /** Brings the `columns` and `rows` of a TTY stream up to date. */
    refreshSize?(writer: object): void;
    /** A sink for a TTY stream. */
    ttySink?(stream: ITerminalWriter): Sink;
};
/** macOS gives ENOTCONN if the reader closes during the write. */
export const isReaderGone: (code: string | undefined) => boolean;
/** A writer behind the one interface that the rest of the library uses. */
export class Sink<Writer extends ITerminalWriter = ITerminalWriter> {
    #private;
    readonly writer: Writer;
    /** A `\n` only moves down, since no tty lies on the way to add the return. */
    readonly keepsColumn?: boolean | undefined;
    /** Where its keys come from, if it brings a keyboard of its own. */
    readonly keyboard?: Keyboard | undefined;
    /** It is there from the first time that the terminal is paced, and must be told of each write. */
    pacer: Pacer | undefined;
    constructor(writer: Writer);
    get isTTY(): boolean;
    /** This is the process's own terminal or standard stream, which it shares with the shell and with other programs. */
    get detected(): boolean;
    /** The environment that describes the terminal, if one does. Colour, links and pictures are detected from it. */
    get env(): Variables | undefined;
    get closed(): boolean;
    /** The writer's own buffer is full. */
    get behind(): boolean;
    /** Output is queued somewhere on the way to the screen, so frames should be skipped. */
    get congested(): boolean;
    get clock(): Clock;
    get takesBytes(): boolean;
    /** In cells, or `unknown` if the writer does not say. */
    width(unknown?: number): number;
    height(unknown?: number): number;
    onResize(listener: () => void): () => void;
    /** Calls `listener` when the sink closes, if it can tell. Returns the means to unsubscribe. */
    onClose(listener: () => void): () => void;
    /** Notes that the reader has gone. */
    protected markClosed(): void;
    /** The program is about to write. What it has written by other means, and is still held back, goes first. */
    flushOthers(): void;
    write(text: string): void;
    writeBytes(bytes: Uint8Array): void;
}
}

declare module 'inkpaper:internal/core/unicode/carry' {
import { Pen } from 'inkpaper:internal/core/ansi/pen';
/** Text that takes nothing from the pen in force, and leaves it as it was. */
export const withCleanPen: ({ opening }: Pen, text: string) => string;
/** Carries styles, links and changes of direction from one line to the next, so that each line can stand alone. */
export class Carry {
    #private;
    /** What the next line starts with. */
    get opening(): string;
    /** Takes note of text that is not shown. */
    skip(text: string): void;
    /** The next line, which reopens what was in force before it and closes what is in force after it. */
    line(text: string): string;
    /** A change of direction lasts through the rows that a line is broken into, but not into the next line. */
    endLine(): void;
}
/** Lines that each close their own styles. */
export function standAlone(lines: readonly string[]): string[];
}

declare module 'inkpaper:internal/core/unicode/fit' {
/** The share of the spare room that goes on the left. */
const ALIGNMENTS: {
    left: number;
    center: number;
    right: number;
};
/** Where text stands in room that is wider than it. */
export type Align = keyof typeof ALIGNMENTS;
export const ALIGNS: Align[];
/** The share of what is kept that comes before the cut. */
const POSITIONS: {
    start: number;
    middle: number;
    end: number;
};
/** Where `truncate` cuts, and what it puts there. */
export interface TruncateOptions {
    /** The part of the line that is left out. `end` by default. */
    position?: keyof typeof POSITIONS | undefined;
    /** Stands for what is left out, if there is room for it. `…` by default. */
    ellipsis?: string | undefined;
}
/**
 * Cuts each line that is wider than `cols`, and puts an ellipsis in place of what is left out. A string in place of
 * the options is the ellipsis.
 *
 * @example
 * ```ts
 * import { truncate } from 'inkpaper/text'
 *
 * console.log(truncate('src/components/button.ts', 16, { position: 'middle' }))
 * ```
 */
export function truncate(text: string, cols: number, options?: TruncateOptions | string): string;
/**
 * The cells of each line from `from` up to but not including `to`, with their styles and links. The first cell is 0,
 * and a negative number counts as 0. A wide character that is only partly in the range is left out.
 *
 * @example
 * ```ts
 * import { slice } from 'inkpaper/text'
 *
 * console.log(slice('\x1b[31mred\x1b[39m and plain', 1, 7))
 * ```
 */
export function slice(text: string, from?: number, to?: number): string;
/** Adds spaces to each line that is narrower than `cols`. With a width of Infinity it adds none. */
export function pad(text: string, cols: number, align?: Align): string;
export {};
}

declare module 'inkpaper:internal/core/unicode/width' {
/** Walking through text in cells. Everything that measures or cuts text goes through `scan`. */
export const LINE_END: RegExp;
/**
 * Calls `visit` with the place and width of each grapheme of one line, until it returns true. Sequences are stepped
 * over, and a tab reaches to the next stop. The first column is at the offset `from`.
 */
export function scan(line: string, visit: (start: number, end: number, cells: number) => unknown, from?: number): void;
export function lineWidth(line: string): number;
export const widest: (lines: readonly string[]) => number;
/** The narrowest that these lines can be wrapped to. */
export function widestGrapheme(lines: readonly string[]): number;
/** The cells that text takes; for several lines, the widest. Sequences take none, and tabs stop every 8. */
export function width(text: string): number;
/** The text without its escape sequences. */
export const strip: (text: string) => string;
/** The lines of a text, with tabs as spaces so that a line keeps its width wherever it is put. */
export function toLines(text: string): string[];
}

declare module 'inkpaper:internal/core/unicode/wrap' {
import { Carry } from 'inkpaper:internal/core/unicode/carry';
/** How `wrap` lays out its lines. */
export interface WrapOptions {
    /** Extra indentation, in cells, for each line after a break. */
    hangingIndent?: number | undefined;
    /** With `false`, a word that is wider than a line, such as a URL, is left whole on a line of its own. */
    hard?: boolean | undefined;
}
/** What a row needs to know of the rows that its line has had so far. */
export interface Continuation {
    /** The indentation that the row should have, if there is room. */
    readonly indent: number;
    /** The row starts with the rest of a word. */
    readonly inWord: boolean;
}
export interface WrappedRow extends Continuation {
    /** The spaces that go before `text`. */
    readonly margin: number;
    readonly text: string;
    /** Where in the line the next row starts. `indent` and `inWord` describe that row. */
    readonly next: number;
    /** The row would be the same whatever was added to the line. */
    readonly isSettled: boolean;
}
/** The rows of one line that holds no tab. With `resumed`, `line` is what is left of a line after some of its rows. */
export function breakLine(line: string, cols: number, { hangingIndent, hard }?: WrapOptions, resumed?: Continuation): Generator<WrappedRow>;
/** A row as it is printed. It closes its own styles and links. */
export const rowText: ({ margin, text }: Pick<WrappedRow, 'margin' | 'text'>, carry: Carry) => string;
/** The rows that a text wraps to. Each closes its own styles and links. */
export function wrapLines(text: string, cols: number, options?: WrapOptions): string[];
/**
 * Breaks text so that no line is wider than `cols`: at spaces, zero-width spaces and soft hyphens, between Chinese and
 * Japanese characters, or inside a word that is too long. A soft hyphen becomes `-` at a break, and is dropped elsewhere.
 * A width under 1 counts as 1.
 *
 * @example
 * ```ts
 * import { wrap } from 'inkpaper/text'
 *
 * console.log(wrap('- a list item that goes on', 14, { hangingIndent: 2 }))
 * ```
 */
export function wrap(text: string, cols: number, options?: WrapOptions): string;
}

declare module 'inkpaper:internal/drawing' {
import type { LinePart, ScreenPart } from 'inkpaper:internal/core/ansi/screen';
import type { ColorInput } from 'inkpaper:internal/core/color/color';
import type { FramebufferOptions } from 'inkpaper:internal/render/pixels/framebuffer';
import type { Picture, Pixels } from 'inkpaper:internal/render/pixels/pixels';
import type { Shortcuts } from 'inkpaper:internal/shortcuts';
/** What a terminal and a screen's frame have in common. A function that takes this can draw on either. */
export interface Drawing extends Shortcuts {
    /** In columns. A terminal whose sink does not say gives -1. */
    readonly width: number;
    /** In rows. A terminal whose sink does not say gives -1. */
    readonly height: number;
    /** Prints as `util.format` would. `fmt` is yours, while `args` are data and can bring only colours and styles. */
    print(fmt?: unknown, ...args: unknown[]): this;
    /** `print`, and then a new line. */
    println(fmt?: unknown, ...args: unknown[]): this;
    /** Prints a value as inert text: nothing is formatted, and every control is made visible. */
    text(value: unknown): this;
    /** A clickable label. */
    link(url: string, label?: string): this;
    /** Sets the text colour, which lasts until it is changed, then prints like `print`. */
    ink(color: ColorInput, fmt?: unknown, ...args: unknown[]): this;
    /** Sets the background, which lasts until it is changed, then prints like `print`. */
    paper(color: ColorInput, fmt?: unknown, ...args: unknown[]): this;
    /** Goes back to the default text colour. */
    resetInk(fmt?: unknown, ...args: unknown[]): this;
    /** Goes back to the default background. */
    resetPaper(fmt?: unknown, ...args: unknown[]): this;
    /** Ends every colour and style. */
    resetText(fmt?: unknown, ...args: unknown[]): this;
    /** Ends every colour and style. A terminal also shows its cursor and leaves the alternate screen. */
    reset(fmt?: unknown, ...args: unknown[]): this;
    /** Moves up. Here and in the next five, 0 does not move and a negative count goes the other way. */
    up(rows?: number): this;
    /** Moves down, and keeps the column. */
    down(rows?: number): this;
    /** Moves right. */
    right(columns?: number): this;
    /** Moves left. */
    left(columns?: number): this;
    /** Moves to the start of a later row. */
    nextLine(rows?: number): this;
    /** Moves to the start of an earlier row. */
    prevLine(rows?: number): this;
    /** Moves to a column of this row. The first is 1. */
    column(n?: number): this;
    /** Moves to a row, and keeps the column. The first is 1. */
    row(n?: number): this;
    /** Moves to a cell. The first is 1, 1. */
    moveTo(row: number, col: number): this;
    /** Remembers the cursor's place. There is one slot. */
    saveCursor(): this;
    /** Returns to the remembered place. Colours and styles stay as they are. */
    restoreCursor(): this;
    /** Shows or hides the cursor. On a screen it shows at this place once the frame is drawn. */
    cursor(visible?: boolean): this;
    /** Erases everything and moves to 1, 1. */
    cls(): this;
    /** Erases the cursor's row: to its `end`, which is the default, from its `start`, or `all` of it. */
    clearLine(part?: LinePart): this;
    /** Erases `all`, which is the default, or from the cursor `down` or `up`. The cursor stays. */
    clearScreen(part?: ScreenPart): this;
    /** Draws `width` by `height` pixels (0xAABBGGRR, or RGBA bytes), two to a cell. */
    framebuffer(pixels: Pixels, width: number, height: number, options?: FramebufferOptions): this;
    /** Draws a `Bitmap` or an `ImageData`, two pixels to a cell. */
    framebuffer(picture: Picture, options?: FramebufferOptions): this;
}
}

declare module 'inkpaper:internal/host/output/standard' {
import { TerminalCore } from 'inkpaper:internal/terminal';
/** A terminal on standard output or error. When the process ends it is flushed and restored. */
export class StandardTerminal extends TerminalCore {
    #private;
    /** Set this to false to leave colours and modes as they are when the process ends. */
    get restoreOnExit(): boolean;
    set restoreOnExit(on: boolean);
    buffer(): this;
    flush(): this;
    sync(draw: (term: this) => unknown): this;
    /** Columns right now, or 80 where there are none. Frames are clipped only to a real width. */
    get width(): number;
    /** Rows right now, or 24 where there are none. */
    get height(): number;
}
/**
 * The process's own terminals. Each is made on first use, and detects its colour support by itself. A test may assign
 * another terminal to either, and `undefined` to get the real one back.
 *
 * @example
 * ```ts
 * import { Terminal } from 'inkpaper'
 *
 * Terminal.out.bold().ansiRed('failed:').resetText().println(' %d of %d', 2, 9)
 * ```
 */
export const Terminal: {
    /** Standard output. It prints plain text to a pipe or a file, and leaves no colour or mode behind at exit. */
    get out(): StandardTerminal;
    set out(double: TerminalCore | undefined);
    /** Standard error, which detects its colour support apart from standard output. */
    get err(): StandardTerminal;
    set err(double: TerminalCore | undefined);
};
}

declare module 'inkpaper:internal/index' {
/** The portable entry: all of the core that needs neither Node nor Bun. */
export { type AnimateOptions, animate, type Tick } from 'inkpaper:internal/animation/animate';
export { fullscreen } from 'inkpaper:internal/animation/fullscreen';
export { createSurface, type Surface, type SurfaceOptions } from 'inkpaper:internal/animation/surface';
export type { CursorShape } from 'inkpaper:internal/core/ansi/cursor';
export type { ColorLevel } from 'inkpaper:internal/core/color/code';
export { Color, type ColorInput } from 'inkpaper:internal/core/color/color';
export { MutableColor } from 'inkpaper:internal/core/color/mutable';
export type { ColorName } from 'inkpaper:internal/core/color/names';
export type { TerminalOptions } from 'inkpaper:internal/core/output/driver';
export type { ITerminalWriter } from 'inkpaper:internal/core/output/sink';
export type { Drawing } from 'inkpaper:internal/drawing';
export type { FramebufferOptions } from 'inkpaper:internal/render/pixels/framebuffer';
export type { Bitmap, Pixels } from 'inkpaper:internal/render/pixels/pixels';
export { createTerminal, type ITerminal, TerminalCore } from 'inkpaper:internal/terminal';
}

declare module 'inkpaper:internal/media/codecs/animation-encoder' {
/** Puts the encoded parts of an animation together, as a GIF or an APNG file. */
import type { Area, Piece, Size } from 'inkpaper:internal/media/raster/geometry';
/** A rectangle of the picture, already encoded. */
export interface Patch extends Area {
    data: Uint8Array;
}
/** An animation whose frames are encoded, and ready to be put in a file. */
export interface EncodedAnimation extends Size {
    /** 0 is for ever. */
    loops: number;
    /** Each with its delay in milliseconds. */
    frames: {
        patch: Patch;
        delay: number;
    }[];
}
/** How one file format encodes a patch, and puts the patches together. */
export interface AnimationEncoder {
    encode(piece: Piece): Uint8Array;
    assemble(animation: EncodedAnimation): Uint8Array;
}
export function toPatch({ encode }: Pick<AnimationEncoder, 'encode'>, piece: Piece): Patch;
export const GIF: AnimationEncoder;
/** Each patch is cleared before the next. In a plain `GIF`, its clear pixels show what was there. */
export const CLEARING_GIF: AnimationEncoder;
/** `head` is the signature, and the chunks that say how the patches store their pixels. */
export function assembleApng(head: Uint8Array, { loops, frames }: EncodedAnimation): Uint8Array;
export const APNG: AnimationEncoder;
}

declare module 'inkpaper:internal/media/codecs/reader' {
/** What the decoders share. */
/** A file whose headers have been read. No pixel is decoded, and no room made for one, until `frames` is run. */
export interface OpenImage {
    readonly width: number;
    readonly height: number;
    /** How many times it plays. */
    readonly loops: number;
    /** One for each frame, in milliseconds. */
    readonly delays: readonly number[];
    /**
     * The most pixels that are decoded at once, for one frame, and in all, where parts of frames make that more than the
     * frames.
     */
    readonly work?: {
        readonly largest: number;
        readonly frame: number;
        readonly total: number;
    };
    /** Each frame, whole. It is valid until the next is asked for. */
    frames(): Iterable<Uint32Array>;
    /** The same picture, up to `times` smaller each way, where a format can decode that for less. */
    reduced?(times: number): Reduced;
}
export interface Reduced extends Pick<OpenImage, 'width' | 'height' | 'frames'> {
    /** How many times smaller it is. */
    readonly shrink: number;
    /** Where the picture starts. Its size is rounded up to whole pixels, and the excess may lie on any side. */
    readonly x: number;
    readonly y: number;
}
export const still: (width: number, height: number, decode: () => Uint32Array) => OpenImage;
export const damaged: (format: string, why: string) => Error;
export const cutOff: (format: string) => Error;
export const latin1: (bytes: Uint8Array, from: number, count: number) => string;
/** Reads a file from front to back, and reports one that ends too soon. */
export class Reader {
    readonly format: string;
    readonly bytes: Uint8Array;
    at: number;
    constructor(format: string, bytes: Uint8Array, at?: number);
    take(count: number): Uint8Array;
    byte(): number;
    /** An unsigned number of `size` bytes, the highest first. */
    big(size: number): number;
    little(size: number): number;
    text(count: number): string;
}
export function concat(parts: readonly Uint8Array[]): Uint8Array;
/** RGB triples as opaque pixels. */
export function readPalette(bytes: Uint8Array): Uint32Array;
}

declare module 'inkpaper:internal/media/emulator/colors' {
/** A terminal's own colours, which a program may ask for, set and reset (OSC 4, 10, 11 and 12, and those plus 100). */
import type { IParser } from '@xterm/headless';
/** A theme as 0xBBGGRR. */
export interface Colors {
    foreground: number;
    background: number;
    /** Without one, the cursor has the colour of the text. */
    cursor?: number | undefined;
    /** The first entries of the 256. The rest are xterm's. */
    palette: readonly number[];
}
export const XTERM_COLORS: Colors;
/** The colours that OSC 10, 11 and 12 stand for. */
const ROLES: readonly ['foreground', 'background', 'cursor'];
/** An index into the palette, or a role. */
type Slot = number | (typeof ROLES)[number];
/** A colour as X11 writes it: `rgb:ff/80/00`, `#ff8000` or a name. Each channel has from one to four digits. */
export function parseSpec(spec: string): number | undefined;
export class TerminalColors {
    #private;
    private readonly theme;
    private readonly answer;
    constructor(theme: Colors, parser: IParser, answer: (sequence: string) => void);
    get(slot: Slot): number;
    reset(): void;
}
export {};
}

declare module 'inkpaper:internal/media/raster/blend' {
import { type ColorInput } from 'inkpaper:internal/core/color/color';
/** A packed 0xAABBGGRR, or any colour. */
export type Paint = number | ColorInput;
export function toPixel(call: string, paint: Paint): number;
/** One pixel over another. Neither is premultiplied. */
export function over(top: number, bottom: number): number;
}

declare module 'inkpaper:internal/media/raster/canvas' {
import { type Bitmap, type Picture } from 'inkpaper:internal/render/pixels/pixels';
import { type Paint } from 'inkpaper:internal/media/raster/blend';
/** Which part of a picture `blit` draws, and how. */
export interface BlitOptions {
    /** A rectangle of the picture, such as one sprite of a sheet. By default all of it. What lies outside it is clear. */
    from?: {
        /** Its left edge, from 0. */
        x: number;
        /** Its top edge, from 0. */
        y: number;
        /** In pixels. */
        width: number;
        /** In pixels. */
        height: number;
    } | undefined;
    /** Mirrors it, left to right. */
    flipX?: boolean | undefined;
    /** Turns it upside down. */
    flipY?: boolean | undefined;
    /** How many times larger it is drawn, by nearest pixel. 1 by default. */
    scale?: number | undefined;
}
/**
 * A bitmap to draw on. Coordinates are rounded down. Every shape visits only the part of itself that is on the canvas,
 * so far-off coordinates cost nothing. Shapes replace pixels; only `blit` blends.
 */
export class Canvas implements Bitmap {
    #private;
    /** 0xAABBGGRR, row by row from the top. You may write to it. */
    readonly pixels: Uint32Array;
    /** In pixels. */
    readonly width: number;
    /** In pixels. */
    readonly height: number;
    constructor(width: number, height: number);
    /** Fills the canvas, by default with transparent. */
    clear(color?: Paint): this;
    /** The pixel as 0xAABBGGRR, or 0 outside the canvas. */
    get(x: number, y: number): number;
    /** Sets one pixel. The first is 0, 0. */
    set(x: number, y: number, color: Paint): this;
    /** A line from one pixel to another. Both ends are included. */
    line(x0: number, y0: number, x1: number, y1: number, color: Paint): this;
    /** Lines from each point to the next. */
    polyline(points: readonly (readonly [x: number, y: number])[], color: Paint): this;
    /** The outline of a rectangle whose top left is `x`, `y`. */
    rect(x: number, y: number, width: number, height: number, color: Paint): this;
    /** A filled rectangle whose top left is `x`, `y`. */
    fillRect(x: number, y: number, width: number, height: number, color: Paint): this;
    /** An outline, or with `fill` a disc. */
    circle(x: number, y: number, radius: number, color: Paint, fill?: boolean): this;
    /** Draws a picture, or a rectangle of it, over the canvas by its alpha. Its top left goes at `x`, `y`. */
    blit(source: Picture, x?: number, y?: number, options?: BlitOptions): this;
}
/**
 * A transparent canvas of `width` by `height` pixels.
 *
 * @example
 * ```ts
 * import { Terminal } from 'inkpaper'
 * import { createCanvas } from 'inkpaper/canvas'
 *
 * Terminal.out.framebuffer(createCanvas(40, 20).clear('navy').circle(20, 10, 8, 'gold', true)).println()
 * ```
 */
export const createCanvas: (width: number, height: number) => Canvas;
}

declare module 'inkpaper:internal/media/raster/dither' {
import type { Bitmap } from 'inkpaper:internal/render/pixels/pixels';
import { type Palette } from 'inkpaper:internal/media/raster/palette';
export const DITHERS: readonly ['none', 'bayer2', 'bayer4', 'bayer8', 'floyd-steinberg'];
export type Dither = (typeof DITHERS)[number];
/** Which colours take their nearest entry of a palette, unmixed. */
type StaysClean = (color: number) => boolean;
/**
 * A dark colour whose tint would take fewer than one pixel in four of the 256 colours. Those few would show as bright
 * specks on a background such as #0d1117, and the greys there are close enough to need no mixing.
 */
export function isDarkGrey(color: number): boolean;
/** An ordered dither to 216 evenly spaced colours. It searches no palette, so it is quick enough for video. */
export function cubeDitherer(dither: Dither, strength: number): (bitmap: Bitmap) => void;
/**
 * Floyd-Steinberg. With `serpentine` it goes there and back along alternate rows, so that the error does not drift to
 * one side. A pixel that `staysClean` only takes its nearest colour.
 */
export function diffuse({ pixels, width, height }: Bitmap, palette: Palette, strength: number, { serpentine, staysClean }: {
    serpentine?: boolean | undefined;
    staysClean?(x: number, y: number): boolean;
}): void;
/** A function that dithers a bitmap in place. */
export function ditherer(palette: Palette, dither: Dither, strength: number, staysClean?: StaysClean): (bitmap: Bitmap) => void;
export {};
}

declare module 'inkpaper:internal/media/raster/geometry' {
import type { Bitmap } from 'inkpaper:internal/render/pixels/pixels';
/** In cells, or in pixels. */
export interface Size {
    width: number;
    height: number;
}
/** A rectangle, by its top left corner. */
export interface Area extends Size {
    x: number;
    y: number;
}
/** Some pixels of a picture, and where they go. */
export type Piece = Bitmap & Area;
}

declare module 'inkpaper:internal/media/raster/palette' {
/** Remembers the results of a function of a colour, up to a limit. */
export function cached<T>(compute: (color: number) => T): (color: number) => T;
/** Colours as 0xBBGGRR, matched by how they look. */
export class Palette {
    #private;
    readonly colors: readonly number[];
    constructor(colors: readonly number[]);
    readonly nearest: (color: number) => number;
}
}

declare module 'inkpaper' {
/** The Node entry: the portable API, with `Terminal.out` and `Terminal.err`. */
export { Terminal } from 'inkpaper:internal/host/output/standard';
export * from 'inkpaper:internal/index';
}

declare module 'inkpaper:internal/render/cells/glyph-sets' {
/** The characters that divide a cell into pixels. */
/** A pattern has a bit for each pixel of a cell that shows ink, in reading order. */
export interface GlyphSet {
    width: number;
    height: number;
    glyph(pattern: number): number;
}
/** Unicode leaves out the four sextants that it already had as other blocks. */
function sextant(pattern: number): number;
/** The others follow in the order of their patterns. */
function octant(pattern: number): number;
const braille: (pattern: number) => number;
export const GLYPHS: {
    half: {
        width: number;
        height: number;
        glyph: (pattern: number) => number;
    };
    quadrant: {
        width: number;
        height: number;
        glyph: (pattern: number) => number;
    };
    sextant: {
        width: number;
        height: number;
        glyph: typeof sextant;
    };
    octant: {
        width: number;
        height: number;
        glyph: typeof octant;
    };
    braille: {
        width: number;
        height: number;
        glyph: typeof braille;
    };
    ascii: {
        width: number;
        height: number;
        glyph: () => number;
    };
};
export type Glyphs = keyof typeof GLYPHS;
export {};
}

declare module 'inkpaper:internal/render/cells/grid' {
import { Tables } from 'inkpaper:internal/render/cells/intern';
/** One frame of cells, in reading order. Its colours are already those that the terminal will be sent. */
export class Grid {
    #private;
    readonly columns: number;
    readonly rows: number;
    readonly tables: Tables;
    readonly cells: Int32Array;
    /** The same memory, two entries to a cell. */
    readonly pairs: Float64Array;
    /** For each row, a column from which all is blank. Nothing past it is cleared, compared or printed. */
    readonly ends: Int32Array;
    constructor(columns: number, rows: number, tables?: Tables);
    /** Where a cell starts in `cells`. */
    indexOf(x: number, y: number): number;
    clear(): void;
    /** Sets one cell. Where there may be wide glyphs, call `cut` for its edges first. */
    set(x: number, y: number, glyph: number, ink: number, paper: number, style?: number): void;
    /** Blanks a wide glyph that lies across the left edge of column `x`. */
    cut(x: number, y: number): void;
    /** Blanks the tails from column `x` on, whose glyph has been overwritten. */
    dropTails(x: number, y: number): void;
    /** Swaps the ink and paper of the glyph that covers a cell. */
    invert(x: number, y: number): void;
    /** The column of the glyph that covers a cell. */
    headOf(x: number, y: number): number;
    /** The column from which a row is blank, exactly. */
    trim(y: number): number;
    /** Whether row `y` is the same in another grid of this width, whose rows have been trimmed. */
    sharesRow(other: Grid, y: number): boolean;
    /** Whether a cell shows a picture's real pixels, with nothing drawn over them. */
    showsPicture(x: number, y: number): boolean;
    /** A tail has no text. */
    textAt(x: number, y: number): string;
    /** A copy of another size, cut or filled with blanks. */
    resized(columns: number, rows: number): Grid;
}
/** Once the tables that these grids share have grown, drops the entries that none of them uses. */
export function sweep(grids: readonly Grid[]): void;
}

declare module 'inkpaper:internal/render/cells/intern' {
/** A grapheme of several code points, or one whose width terminals disagree about. */
export interface Grapheme {
    readonly text: string;
    readonly width: number;
    /** The most cells that any terminal gives it, or 0 if all agree on `width`. */
    readonly reach: number;
}
/** The rare parts of a style. */
export interface Extras {
    /** SGR parameters, each after a semicolon: a curly underline, its colour, a font. */
    readonly params: string;
    /** The sequence that opens a link, or nothing. */
    readonly link: string;
}
export class Table<Entry> {
    #private;
    private readonly first;
    constructor(first: number);
    get crowded(): boolean;
    at(number: number): Entry;
    find(key: string | number): number | undefined;
    add(key: string | number, entry: Entry): number;
    /** Forgets every entry but these. Their numbers stay as they are. */
    keep(used: ReadonlySet<number>): void;
}
/** Grids that are compared share these. */
export class Tables {
    readonly graphemes: Table<Grapheme>;
    readonly extras: Table<Extras>;
}
}

declare module 'inkpaper:internal/render/cells/line-buffer' {
import type { ColorLevel } from 'inkpaper:internal/core/color/code';
import type { Layer } from 'inkpaper:internal/render/diff/layer';
import { type Printer } from 'inkpaper:internal/render/diff/printer';
import { type Scrollable } from 'inkpaper:internal/render/diff/scroll';
/** A styled line with its colours reduced to a level. */
export const atLevel: (line: string, level: ColorLevel) => string;
/**
 * The width of a styled line of such characters, which is what nearly every live row is. Patterns run at full speed from
 * their first use, where a loop waits for the compiler, and most programs with tasks have ended by then.
 */
export function narrowWidth(line: string): number | undefined;
/** Rows of text as the terminal shows them, and as it should next. They are compared as strings, and printed whole. */
export class LineBuffer implements Layer, Scrollable {
    #private;
    unknown: Uint8Array<ArrayBuffer>;
    /** A row that has changed is printed from its first column. */
    readonly changed: Int32Array<ArrayBuffer>;
    signatures: readonly number[];
    /** The widest that a row has been at this width. Erasing the end of a row does not shorten it in tmux. */
    reach: number;
    get rows(): number;
    /** Takes the next frame. Each line fits in `columns`, and closes its own styles. */
    show(lines: readonly string[], columns: number, level: ColorLevel): this;
    /** One row has nowhere to move to. */
    sign(): number[];
    cost(y: number, was: number): number;
    copyRows(target: number, start: number, end: number): void;
    compare(y: number): number;
    print(printer: Printer, y: number): void;
}
}

declare module 'inkpaper:internal/render/diff/layer' {
/** The one way that anything is kept up to date: scroll what has moved, compare each row, and print what differs. */
import type { Printer, Scroll } from 'inkpaper:internal/render/diff/printer';
/** Some rows as the terminal shows them, beside the frame that it should show next. */
export interface Layer {
    readonly rows: number;
    /** For each row, 1 while nothing is known of it, so that all of it counts as changed. */
    readonly unknown: Uint8Array;
    /** The columns that the last `compare` found changed, from 0. */
    readonly changed: Int32Array;
    /** Takes row `y` of the next frame as shown, and returns how many cells that changed. */
    compare(y: number): number;
    /** Prints those cells. The cursor is on the first of them. */
    print(printer: Printer, y: number, count: number): void;
    /** The columns that the longest row takes on screen, where that is fewer than all. */
    readonly reach?: number;
    /** As `copyWithin`, for the rows that are shown. A layer that never scrolls needs none. */
    copyRows?(target: number, start: number, end: number): void;
    /** Pixels for the next frame, which show nothing until it is sent. If it is asked, it is asked before any comparing. */
    upload?(): string;
    /** What differs in the pictures that lie over the rows. It is asked once the rows have been compared and printed. */
    pictureChanges?(): Changes | undefined;
}
/** What a frame took. */
export interface Stats {
    /** The bytes that were sent. */
    readonly bytes: number;
    /** The cells that were printed. */
    readonly cells: number;
}
export const NOTHING_SENT: Stats;
/** Prints a layer's changes, with its first cell at `row` and `col`. Returns the number of cells. */
export type Changes = (printer: Printer, row: number, col: number) => number;
/**
 * What differs in the rows from `first` on, or undefined if nothing does. Only the first changed row is looked for
 * now. The rest are compared as they are printed, while they are in the processor's cache.
 */
export function findChanges(layer: Layer, { first, scroll }: {
    first?: number;
    scroll?: Scroll;
}): Changes | undefined;
}

declare module 'inkpaper:internal/render/diff/printer' {
import type { ByteBuffer } from 'inkpaper:internal/core/output/bytes';
/** The final bytes of CUB, CHA, CUP, DL, IL and DECSTBM. */
export const [BACK, TO_COLUMN, TO_CELL, DELETE_LINES, INSERT_LINES, REGION]: number[];
/** What a printer has to know of its terminal. */
export interface Conditions {
    /** -1 if it is unknown. */
    readonly width: number;
    /** Text wraps at the right margin. */
    readonly wraps?: boolean;
    /** A line feed above the last row cannot scroll. */
    readonly mayFeed?: boolean;
    /** The sequence that sets the scroll region in force. */
    readonly region?: string;
}
/** Rows `from` up to `to` move up `by` rows, or down if that is negative. */
export interface Scroll {
    readonly from: number;
    readonly to: number;
    readonly by: number;
}
/**
 * Prints one frame as UTF-8, starting from the default pen. It knows where the cursor is and what is in force, so it
 * takes the shortest move and sends no colour twice. The loops over cells are in pixels/half-blocks.ts and cells/print.ts.
 */
export class Printer {
    #private;
    readonly out: ByteBuffer;
    readonly conditions: Conditions;
    ink: number;
    paper: number;
    style: number;
    row: number;
    col: number;
    wraps: boolean;
    constructor(out: ByteBuffer, conditions: Conditions);
    moveTo(row: number, col: number): void;
    protected jump(row: number, col: number): void;
    protected feed(rows: number): void;
    protected toColumn(col: number): void;
    protected sequence(n: number, final: number): void;
    /** Has the terminal move rows. It deletes and inserts lines, since the Linux console has no SU or SD. */
    scroll({ from, to, by }: Scroll): void;
    /** Returns to the default background, which a row that is erased or scrolls in would otherwise take. */
    liftPaper(): void;
}
/** Turns wrapping off, or back to what it was. */
export function setWrap(printer: Printer, on: boolean): void;
export function resetPen(printer: Printer): void;
}

declare module 'inkpaper:internal/render/diff/scroll' {
/**
 * Finds rows that have moved up or down since the last frame, so that the terminal can move them too. It only guesses:
 * a wrong guess costs bytes and never a cell, since the ordinary comparison follows.
 */
import type { Scroll } from 'inkpaper:internal/render/diff/printer';
/** Every so many cells are compared to judge a guess. */
export const STRIDE = 5;
/** In place of a row on screen: the blank one that scrolls in. */
export const NOWHERE = -1;
export interface Scrollable {
    /** What `sign` gave for the frame on screen. */
    signatures: readonly number[];
    /** For each row of the next frame, a number from 0 up that equal rows share. */
    sign(): number[];
    /** Of every `STRIDE`th cell in the next frame's row `y`, how many need sending if what is now row `was` stood there. */
    cost(y: number, was: number): number;
}
/** The move of rows from `top` on that saves the most, if any does. */
export function findScroll(rows: Scrollable, top: number): Scroll | undefined;
}

declare module 'inkpaper:internal/render/inline/block' {
import type { Layer, Stats } from 'inkpaper:internal/render/diff/layer';
import type { Printer } from 'inkpaper:internal/render/diff/printer';
import type { Scrollable } from 'inkpaper:internal/render/diff/scroll';
import type { Place } from 'inkpaper:internal/render/pixels/fixed-viewport';
/**
 * A `task` is one of what may be thousands, so it is laid out only when it shows. A `detail` belongs to the task above it,
 * and is not counted when it has no room. A `stream` is output that is still being written, and stands above other text.
 */
export type Role = 'task' | 'detail' | 'stream';
/** What has become of a task, in the order that hidden ones are counted. */
export const STATUSES: readonly ['failed', 'warned', 'running', 'pending', 'done', 'info', 'skipped', 'cancelled'];
export type Status = (typeof STATUSES)[number];
/**
 * A block's place among the live rows. Each call takes its turn with the terminal's other output. It does its work first,
 * and then throws any write error that is waiting.
 */
export interface LiveHandle {
    /** Shows the block as it is now: at once, unless changes or other output are flooding the terminal. */
    redraw(): void;
    /** The same, but no more than about 30 times a second. The rest waits for the next tick. */
    redrawIfDue(): void;
    /** Leaves the block on screen as it is now. */
    finish(): void;
    /** Takes the block off the screen, as if it had never been there. */
    remove(): void;
}
/** Something that is kept up to date at the cursor: live text, a bar, a screen of some rows, an animation. */
export interface Block {
    /**
     * The columns of a picture. It is part of the program's output: it stands above the other blocks, beside the text of
     * the cursor's row if there is any, and touches nothing to its left or right.
     */
    readonly span?: {
        readonly col: number;
        readonly columns: number;
    };
    readonly role?: Role | undefined;
    /** It stands beneath all other blocks, even those that are added later. */
    readonly bottom?: boolean | undefined;
    /** It stands beneath this block and its earlier children, and stays for as long as that does. */
    readonly parent?: Block | undefined;
    /** When it last changed, by the sink's clock. Where rows are short, those that are moving are shown. */
    readonly movedAt?: number | undefined;
    /** A task's. Where rows are short, those that went wrong are shown. */
    readonly status?: Status | undefined;
    /** It may take the screen's last row, which is otherwise kept free. */
    readonly fills?: boolean;
    /** Painting it takes the terminal's one slot for a saved cursor. */
    readonly savesCursor?: boolean;
    /** Where the cursor should show, from 0, 0. */
    readonly caret?: {
        readonly x: number;
        readonly y: number;
    };
    /** Gets ready for a screen of this width, and returns how many rows it wants. If `frozen`, it keeps its content. */
    measure(width: number, frozen?: boolean): number;
    /** Is told the row that it starts in, where 0 is the program's own, and whether the rows are being left for the shell. */
    placed?(top: number, releases: boolean): void;
    /** A layer that ends with the last `count` of those rows. */
    layer(count: number): Layer | (Layer & Scrollable);
    /** For a block that ends as ordinary text: the lines that it last measured, left for the terminal to wrap. */
    lines?(): readonly string[];
    /**
     * Its rows are being taken away or moved, so it takes away what erasing them would leave: real pixels. Its layer's first
     * cell is at `origin`, unless a resize has moved it.
     */
    erased?(printer: Printer, origin?: Place): void;
    /** Is told that the screen may have been cleared, which makes a terminal forget its pictures. */
    invalidate?(): void;
    /** Is told what a frame took. */
    sent?(stats: Stats): void;
}
}

declare module 'inkpaper:internal/render/inline/text-block' {
import type { ColorLevel } from 'inkpaper:internal/core/color/code';
import { LineBuffer } from 'inkpaper:internal/render/cells/line-buffer';
import type { Block, Role, Status } from 'inkpaper:internal/render/inline/block';
/** The text for a screen of this width, or undefined while there is none. */
export type Render = (width: number) => string | undefined;
/** Text that may change. `Block` describes the members after `level`. */
export interface TextSource {
    readonly render: Render;
    /** The level that its colours are reduced to. */
    level(): ColorLevel;
    readonly role?: Role | undefined;
    readonly bottom?: boolean | undefined;
    readonly parent?: TextSource | undefined;
    readonly movedAt?: number | undefined;
    readonly status?: Status | undefined;
}
/** A styled string as live rows. It is wrapped again only when it has changed. */
export class TextBlock implements Block {
    #private;
    private readonly source;
    readonly role: Role | undefined;
    readonly bottom: boolean | undefined;
    readonly parent: Block | undefined;
    constructor(source: TextSource);
    get movedAt(): number | undefined;
    get status(): Status | undefined;
    measure(width: number, frozen?: boolean): number;
    /** A task that is short of room keeps its first rows, where its mark is. */
    layer(count: number): LineBuffer;
    lines(): readonly string[];
}
}

declare module 'inkpaper:internal/render/pixels/fixed-viewport' {
import type { Driver } from 'inkpaper:internal/core/output/driver';
import type { Changes, Stats } from 'inkpaper:internal/render/diff/layer';
/** A cell, from 1, 1. */
export interface Place {
    readonly row: number;
    readonly col: number;
}
/** Keeps a layer at a fixed cell, and knows when the screen has been disturbed. */
export class FixedViewport {
    #private;
    private readonly driver;
    constructor(driver: Driver);
    /** Ask this before a frame is compared: one that has been must be sent. */
    get mayDraw(): boolean;
    /** The last frame is still on screen as it was drawn. */
    get intact(): boolean;
    invalidate(): void;
    /** Runs `send`. If its write fails, there is no telling what is on screen. */
    update(send: () => Stats): Stats;
    /** Sends changes in one synchronized write. The cursor ends at `rest`, or wherever the last of them leaves it. */
    paint(changes: Changes, origin: Place, rest?: Place): Stats;
}
}

declare module 'inkpaper:internal/render/pixels/framebuffer' {
import type { Driver } from 'inkpaper:internal/core/output/driver';
import type { Frame } from 'inkpaper:internal/render/pixels/pixels';
/** Where `framebuffer` draws. By default that is at the cursor. */
export interface FramebufferOptions {
    /** The row of the first cell, from 1. Without `col`, the column is then 1. */
    row?: number | undefined;
    /** The column of the first cell, from 1. Without `row`, the row is the cursor's. */
    col?: number | undefined;
    /** Leaves pixels that are less than half opaque at the default background. */
    alpha?: boolean | undefined;
}
/** Draws a frame and then `suffix`, and returns the number of bytes. */
export function drawFramebuffer(driver: Driver, frame: Frame, options: FramebufferOptions, suffix?: string): number;
}

declare module 'inkpaper:internal/render/pixels/pixels' {
/** Packed 0xAABBGGRR values, or RGBA bytes such as `ImageData.data` or a `Buffer`. Rows run top to bottom. */
export type Pixels = Uint32Array | Int32Array | Uint8Array | Uint8ClampedArray;
/** Pixels that know their size, such as a canvas. */
export interface Bitmap {
    /** 0xAABBGGRR, row by row from the top. */
    readonly pixels: Uint32Array;
    /** In pixels. */
    readonly width: number;
    /** In pixels. */
    readonly height: number;
}
/** The shape of a browser's `ImageData`. */
interface ImageData extends Omit<Bitmap, 'pixels'> {
    /** RGBA bytes, row by row from the top. */
    readonly data: Pixels;
}
/** The shape of what `decodeImage` gives. */
interface Frames extends Omit<Bitmap, 'pixels'> {
    /** The first is the one that is drawn. */
    readonly frames: readonly Pick<Bitmap, 'pixels'>[];
}
/** A picture that knows its size: a `Bitmap`, an `ImageData`, or a decoded image. */
export type Picture = Bitmap | ImageData | Frames;
/** Checked pixels. They are read as signed, which engines keep in a register where an unsigned value may be boxed. */
export interface Frame {
    readonly pixels: Int32Array;
    readonly width: number;
    readonly height: number;
}
export function dimension(call: string, name: string, value: number): number;
export function toFrame(call: string, source: Pixels, columns: number, rows: number): Frame;
/** The arguments of a call that draws pixels: a picture, or pixels and their size; and then its options. */
export type FrameArguments<Options> = [
    picture: Picture,
    options?: Options
] | [pixels: Pixels, width: number, height: number, options?: Options];
/** The pixels of a `Picture`, and nothing for any other value. */
export function pixelsOf(source: unknown): Pixels | undefined;
/** Any picture as a checked `Bitmap`. */
export function toBitmap(call: string, picture: Picture): Bitmap;
export function readFrame<Options>(call: string, args: FrameArguments<Options>): [Frame, Options | undefined];
export {};
}

declare module 'inkpaper:internal/render/pixels/tolerance' {
/** How far, in 0..255, a channel on screen may be from the frame. `auto` is 0 while a paced link keeps up, and more while it does not. */
export type Tolerance = number | 'auto';
export function toleranceOf(name: string, value: unknown): Tolerance;
/**
 * Whether the code `shown` will do for a `pixel` whose own code is `code`. The test is against the pixel itself, so error
 * cannot add up, neither from frame to frame nor with that of a palette.
 */
export const willDo: (shown: number, code: number, pixel: number, limit: number) => boolean;
}

declare module 'inkpaper:internal/shortcuts' {
/** The methods that are generated rather than written: a pair for each named colour and for each style. */
import { type StyleName } from 'inkpaper:internal/core/ansi/attributes';
import { type ColorRole } from 'inkpaper:internal/core/color/code';
import { type ColorName } from 'inkpaper:internal/core/color/names';
type ShortcutName = ColorName | `bg${Capitalize<ColorName>}` | StyleName | `no${Capitalize<StyleName>}`;
/** Each sets a colour or style, then prints like `print`. */
export type Shortcuts = {
    /** Sets the text colour to CSS alice blue, #f0f8ff. It lasts until changed or `resetText`. Then prints like `print`. */
    aliceBlue: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS alice blue, #f0f8ff. It lasts until changed or `resetText`. Then prints like `print`. */
    bgAliceBlue: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS antique white, #faebd7. It lasts until changed or `resetText`. Then prints like `print`. */
    antiqueWhite: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS antique white, #faebd7. It lasts until changed or `resetText`. Then prints like `print`. */
    bgAntiqueWhite: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS aqua, #00ffff. It lasts until changed or `resetText`. Then prints like `print`. */
    aqua: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS aqua, #00ffff. It lasts until changed or `resetText`. Then prints like `print`. */
    bgAqua: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS aquamarine, #7fffd4. It lasts until changed or `resetText`. Then prints like `print`. */
    aquamarine: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS aquamarine, #7fffd4. It lasts until changed or `resetText`. Then prints like `print`. */
    bgAquamarine: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS azure, #f0ffff. It lasts until changed or `resetText`. Then prints like `print`. */
    azure: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS azure, #f0ffff. It lasts until changed or `resetText`. Then prints like `print`. */
    bgAzure: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS beige, #f5f5dc. It lasts until changed or `resetText`. Then prints like `print`. */
    beige: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS beige, #f5f5dc. It lasts until changed or `resetText`. Then prints like `print`. */
    bgBeige: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS bisque, #ffe4c4. It lasts until changed or `resetText`. Then prints like `print`. */
    bisque: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS bisque, #ffe4c4. It lasts until changed or `resetText`. Then prints like `print`. */
    bgBisque: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS black, #000000 (the theme's is `ansiBlack`). It lasts until changed or `resetText`. Then prints like `print`. */
    black: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS black, #000000 (the theme's is `bgAnsiBlack`). It lasts until changed or `resetText`. Then prints like `print`. */
    bgBlack: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS blanched almond, #ffebcd. It lasts until changed or `resetText`. Then prints like `print`. */
    blanchedAlmond: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS blanched almond, #ffebcd. It lasts until changed or `resetText`. Then prints like `print`. */
    bgBlanchedAlmond: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS blue, #0000ff (the theme's is `ansiBlue`). It lasts until changed or `resetText`. Then prints like `print`. */
    blue: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS blue, #0000ff (the theme's is `bgAnsiBlue`). It lasts until changed or `resetText`. Then prints like `print`. */
    bgBlue: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS blue violet, #8a2be2. It lasts until changed or `resetText`. Then prints like `print`. */
    blueViolet: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS blue violet, #8a2be2. It lasts until changed or `resetText`. Then prints like `print`. */
    bgBlueViolet: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS brown, #a52a2a. It lasts until changed or `resetText`. Then prints like `print`. */
    brown: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS brown, #a52a2a. It lasts until changed or `resetText`. Then prints like `print`. */
    bgBrown: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS burly wood, #deb887. It lasts until changed or `resetText`. Then prints like `print`. */
    burlyWood: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS burly wood, #deb887. It lasts until changed or `resetText`. Then prints like `print`. */
    bgBurlyWood: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS cadet blue, #5f9ea0. It lasts until changed or `resetText`. Then prints like `print`. */
    cadetBlue: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS cadet blue, #5f9ea0. It lasts until changed or `resetText`. Then prints like `print`. */
    bgCadetBlue: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS chartreuse, #7fff00. It lasts until changed or `resetText`. Then prints like `print`. */
    chartreuse: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS chartreuse, #7fff00. It lasts until changed or `resetText`. Then prints like `print`. */
    bgChartreuse: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS chocolate, #d2691e. It lasts until changed or `resetText`. Then prints like `print`. */
    chocolate: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS chocolate, #d2691e. It lasts until changed or `resetText`. Then prints like `print`. */
    bgChocolate: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS coral, #ff7f50. It lasts until changed or `resetText`. Then prints like `print`. */
    coral: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS coral, #ff7f50. It lasts until changed or `resetText`. Then prints like `print`. */
    bgCoral: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS cornflower blue, #6495ed. It lasts until changed or `resetText`. Then prints like `print`. */
    cornflowerBlue: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS cornflower blue, #6495ed. It lasts until changed or `resetText`. Then prints like `print`. */
    bgCornflowerBlue: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS cornsilk, #fff8dc. It lasts until changed or `resetText`. Then prints like `print`. */
    cornsilk: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS cornsilk, #fff8dc. It lasts until changed or `resetText`. Then prints like `print`. */
    bgCornsilk: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS crimson, #dc143c. It lasts until changed or `resetText`. Then prints like `print`. */
    crimson: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS crimson, #dc143c. It lasts until changed or `resetText`. Then prints like `print`. */
    bgCrimson: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS cyan, #00ffff (the theme's is `ansiCyan`). It lasts until changed or `resetText`. Then prints like `print`. */
    cyan: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS cyan, #00ffff (the theme's is `bgAnsiCyan`). It lasts until changed or `resetText`. Then prints like `print`. */
    bgCyan: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS dark blue, #00008b. It lasts until changed or `resetText`. Then prints like `print`. */
    darkBlue: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS dark blue, #00008b. It lasts until changed or `resetText`. Then prints like `print`. */
    bgDarkBlue: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS dark cyan, #008b8b. It lasts until changed or `resetText`. Then prints like `print`. */
    darkCyan: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS dark cyan, #008b8b. It lasts until changed or `resetText`. Then prints like `print`. */
    bgDarkCyan: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS dark goldenrod, #b8860b. It lasts until changed or `resetText`. Then prints like `print`. */
    darkGoldenrod: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS dark goldenrod, #b8860b. It lasts until changed or `resetText`. Then prints like `print`. */
    bgDarkGoldenrod: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS dark gray, #a9a9a9. It lasts until changed or `resetText`. Then prints like `print`. */
    darkGray: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS dark gray, #a9a9a9. It lasts until changed or `resetText`. Then prints like `print`. */
    bgDarkGray: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS dark green, #006400. It lasts until changed or `resetText`. Then prints like `print`. */
    darkGreen: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS dark green, #006400. It lasts until changed or `resetText`. Then prints like `print`. */
    bgDarkGreen: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS dark grey, #a9a9a9. It lasts until changed or `resetText`. Then prints like `print`. */
    darkGrey: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS dark grey, #a9a9a9. It lasts until changed or `resetText`. Then prints like `print`. */
    bgDarkGrey: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS dark khaki, #bdb76b. It lasts until changed or `resetText`. Then prints like `print`. */
    darkKhaki: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS dark khaki, #bdb76b. It lasts until changed or `resetText`. Then prints like `print`. */
    bgDarkKhaki: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS dark magenta, #8b008b. It lasts until changed or `resetText`. Then prints like `print`. */
    darkMagenta: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS dark magenta, #8b008b. It lasts until changed or `resetText`. Then prints like `print`. */
    bgDarkMagenta: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS dark olive green, #556b2f. It lasts until changed or `resetText`. Then prints like `print`. */
    darkOliveGreen: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS dark olive green, #556b2f. It lasts until changed or `resetText`. Then prints like `print`. */
    bgDarkOliveGreen: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS dark orange, #ff8c00. It lasts until changed or `resetText`. Then prints like `print`. */
    darkOrange: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS dark orange, #ff8c00. It lasts until changed or `resetText`. Then prints like `print`. */
    bgDarkOrange: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS dark orchid, #9932cc. It lasts until changed or `resetText`. Then prints like `print`. */
    darkOrchid: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS dark orchid, #9932cc. It lasts until changed or `resetText`. Then prints like `print`. */
    bgDarkOrchid: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS dark red, #8b0000. It lasts until changed or `resetText`. Then prints like `print`. */
    darkRed: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS dark red, #8b0000. It lasts until changed or `resetText`. Then prints like `print`. */
    bgDarkRed: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS dark salmon, #e9967a. It lasts until changed or `resetText`. Then prints like `print`. */
    darkSalmon: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS dark salmon, #e9967a. It lasts until changed or `resetText`. Then prints like `print`. */
    bgDarkSalmon: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS dark sea green, #8fbc8f. It lasts until changed or `resetText`. Then prints like `print`. */
    darkSeaGreen: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS dark sea green, #8fbc8f. It lasts until changed or `resetText`. Then prints like `print`. */
    bgDarkSeaGreen: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS dark slate blue, #483d8b. It lasts until changed or `resetText`. Then prints like `print`. */
    darkSlateBlue: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS dark slate blue, #483d8b. It lasts until changed or `resetText`. Then prints like `print`. */
    bgDarkSlateBlue: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS dark slate gray, #2f4f4f. It lasts until changed or `resetText`. Then prints like `print`. */
    darkSlateGray: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS dark slate gray, #2f4f4f. It lasts until changed or `resetText`. Then prints like `print`. */
    bgDarkSlateGray: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS dark slate grey, #2f4f4f. It lasts until changed or `resetText`. Then prints like `print`. */
    darkSlateGrey: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS dark slate grey, #2f4f4f. It lasts until changed or `resetText`. Then prints like `print`. */
    bgDarkSlateGrey: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS dark turquoise, #00ced1. It lasts until changed or `resetText`. Then prints like `print`. */
    darkTurquoise: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS dark turquoise, #00ced1. It lasts until changed or `resetText`. Then prints like `print`. */
    bgDarkTurquoise: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS dark violet, #9400d3. It lasts until changed or `resetText`. Then prints like `print`. */
    darkViolet: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS dark violet, #9400d3. It lasts until changed or `resetText`. Then prints like `print`. */
    bgDarkViolet: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS deep pink, #ff1493. It lasts until changed or `resetText`. Then prints like `print`. */
    deepPink: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS deep pink, #ff1493. It lasts until changed or `resetText`. Then prints like `print`. */
    bgDeepPink: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS deep sky blue, #00bfff. It lasts until changed or `resetText`. Then prints like `print`. */
    deepSkyBlue: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS deep sky blue, #00bfff. It lasts until changed or `resetText`. Then prints like `print`. */
    bgDeepSkyBlue: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS dim gray, #696969. It lasts until changed or `resetText`. Then prints like `print`. */
    dimGray: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS dim gray, #696969. It lasts until changed or `resetText`. Then prints like `print`. */
    bgDimGray: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS dim grey, #696969. It lasts until changed or `resetText`. Then prints like `print`. */
    dimGrey: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS dim grey, #696969. It lasts until changed or `resetText`. Then prints like `print`. */
    bgDimGrey: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS dodger blue, #1e90ff. It lasts until changed or `resetText`. Then prints like `print`. */
    dodgerBlue: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS dodger blue, #1e90ff. It lasts until changed or `resetText`. Then prints like `print`. */
    bgDodgerBlue: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS fire brick, #b22222. It lasts until changed or `resetText`. Then prints like `print`. */
    fireBrick: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS fire brick, #b22222. It lasts until changed or `resetText`. Then prints like `print`. */
    bgFireBrick: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS floral white, #fffaf0. It lasts until changed or `resetText`. Then prints like `print`. */
    floralWhite: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS floral white, #fffaf0. It lasts until changed or `resetText`. Then prints like `print`. */
    bgFloralWhite: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS forest green, #228b22. It lasts until changed or `resetText`. Then prints like `print`. */
    forestGreen: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS forest green, #228b22. It lasts until changed or `resetText`. Then prints like `print`. */
    bgForestGreen: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS fuchsia, #ff00ff. It lasts until changed or `resetText`. Then prints like `print`. */
    fuchsia: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS fuchsia, #ff00ff. It lasts until changed or `resetText`. Then prints like `print`. */
    bgFuchsia: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS gainsboro, #dcdcdc. It lasts until changed or `resetText`. Then prints like `print`. */
    gainsboro: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS gainsboro, #dcdcdc. It lasts until changed or `resetText`. Then prints like `print`. */
    bgGainsboro: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS ghost white, #f8f8ff. It lasts until changed or `resetText`. Then prints like `print`. */
    ghostWhite: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS ghost white, #f8f8ff. It lasts until changed or `resetText`. Then prints like `print`. */
    bgGhostWhite: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS gold, #ffd700. It lasts until changed or `resetText`. Then prints like `print`. */
    gold: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS gold, #ffd700. It lasts until changed or `resetText`. Then prints like `print`. */
    bgGold: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS goldenrod, #daa520. It lasts until changed or `resetText`. Then prints like `print`. */
    goldenrod: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS goldenrod, #daa520. It lasts until changed or `resetText`. Then prints like `print`. */
    bgGoldenrod: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS gray, #808080. It lasts until changed or `resetText`. Then prints like `print`. */
    gray: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS gray, #808080. It lasts until changed or `resetText`. Then prints like `print`. */
    bgGray: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS green, #008000 (the theme's is `ansiGreen`). It lasts until changed or `resetText`. Then prints like `print`. */
    green: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS green, #008000 (the theme's is `bgAnsiGreen`). It lasts until changed or `resetText`. Then prints like `print`. */
    bgGreen: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS green yellow, #adff2f. It lasts until changed or `resetText`. Then prints like `print`. */
    greenYellow: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS green yellow, #adff2f. It lasts until changed or `resetText`. Then prints like `print`. */
    bgGreenYellow: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS grey, #808080. It lasts until changed or `resetText`. Then prints like `print`. */
    grey: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS grey, #808080. It lasts until changed or `resetText`. Then prints like `print`. */
    bgGrey: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS honeydew, #f0fff0. It lasts until changed or `resetText`. Then prints like `print`. */
    honeydew: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS honeydew, #f0fff0. It lasts until changed or `resetText`. Then prints like `print`. */
    bgHoneydew: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS hot pink, #ff69b4. It lasts until changed or `resetText`. Then prints like `print`. */
    hotPink: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS hot pink, #ff69b4. It lasts until changed or `resetText`. Then prints like `print`. */
    bgHotPink: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS indian red, #cd5c5c. It lasts until changed or `resetText`. Then prints like `print`. */
    indianRed: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS indian red, #cd5c5c. It lasts until changed or `resetText`. Then prints like `print`. */
    bgIndianRed: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS indigo, #4b0082. It lasts until changed or `resetText`. Then prints like `print`. */
    indigo: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS indigo, #4b0082. It lasts until changed or `resetText`. Then prints like `print`. */
    bgIndigo: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS ivory, #fffff0. It lasts until changed or `resetText`. Then prints like `print`. */
    ivory: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS ivory, #fffff0. It lasts until changed or `resetText`. Then prints like `print`. */
    bgIvory: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS khaki, #f0e68c. It lasts until changed or `resetText`. Then prints like `print`. */
    khaki: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS khaki, #f0e68c. It lasts until changed or `resetText`. Then prints like `print`. */
    bgKhaki: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS lavender, #e6e6fa. It lasts until changed or `resetText`. Then prints like `print`. */
    lavender: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS lavender, #e6e6fa. It lasts until changed or `resetText`. Then prints like `print`. */
    bgLavender: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS lavender blush, #fff0f5. It lasts until changed or `resetText`. Then prints like `print`. */
    lavenderBlush: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS lavender blush, #fff0f5. It lasts until changed or `resetText`. Then prints like `print`. */
    bgLavenderBlush: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS lawn green, #7cfc00. It lasts until changed or `resetText`. Then prints like `print`. */
    lawnGreen: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS lawn green, #7cfc00. It lasts until changed or `resetText`. Then prints like `print`. */
    bgLawnGreen: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS lemon chiffon, #fffacd. It lasts until changed or `resetText`. Then prints like `print`. */
    lemonChiffon: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS lemon chiffon, #fffacd. It lasts until changed or `resetText`. Then prints like `print`. */
    bgLemonChiffon: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS light blue, #add8e6. It lasts until changed or `resetText`. Then prints like `print`. */
    lightBlue: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS light blue, #add8e6. It lasts until changed or `resetText`. Then prints like `print`. */
    bgLightBlue: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS light coral, #f08080. It lasts until changed or `resetText`. Then prints like `print`. */
    lightCoral: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS light coral, #f08080. It lasts until changed or `resetText`. Then prints like `print`. */
    bgLightCoral: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS light cyan, #e0ffff. It lasts until changed or `resetText`. Then prints like `print`. */
    lightCyan: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS light cyan, #e0ffff. It lasts until changed or `resetText`. Then prints like `print`. */
    bgLightCyan: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS light goldenrod yellow, #fafad2. It lasts until changed or `resetText`. Then prints like `print`. */
    lightGoldenrodYellow: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS light goldenrod yellow, #fafad2. It lasts until changed or `resetText`. Then prints like `print`. */
    bgLightGoldenrodYellow: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS light gray, #d3d3d3. It lasts until changed or `resetText`. Then prints like `print`. */
    lightGray: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS light gray, #d3d3d3. It lasts until changed or `resetText`. Then prints like `print`. */
    bgLightGray: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS light green, #90ee90. It lasts until changed or `resetText`. Then prints like `print`. */
    lightGreen: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS light green, #90ee90. It lasts until changed or `resetText`. Then prints like `print`. */
    bgLightGreen: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS light grey, #d3d3d3. It lasts until changed or `resetText`. Then prints like `print`. */
    lightGrey: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS light grey, #d3d3d3. It lasts until changed or `resetText`. Then prints like `print`. */
    bgLightGrey: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS light pink, #ffb6c1. It lasts until changed or `resetText`. Then prints like `print`. */
    lightPink: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS light pink, #ffb6c1. It lasts until changed or `resetText`. Then prints like `print`. */
    bgLightPink: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS light salmon, #ffa07a. It lasts until changed or `resetText`. Then prints like `print`. */
    lightSalmon: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS light salmon, #ffa07a. It lasts until changed or `resetText`. Then prints like `print`. */
    bgLightSalmon: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS light sea green, #20b2aa. It lasts until changed or `resetText`. Then prints like `print`. */
    lightSeaGreen: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS light sea green, #20b2aa. It lasts until changed or `resetText`. Then prints like `print`. */
    bgLightSeaGreen: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS light sky blue, #87cefa. It lasts until changed or `resetText`. Then prints like `print`. */
    lightSkyBlue: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS light sky blue, #87cefa. It lasts until changed or `resetText`. Then prints like `print`. */
    bgLightSkyBlue: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS light slate gray, #778899. It lasts until changed or `resetText`. Then prints like `print`. */
    lightSlateGray: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS light slate gray, #778899. It lasts until changed or `resetText`. Then prints like `print`. */
    bgLightSlateGray: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS light slate grey, #778899. It lasts until changed or `resetText`. Then prints like `print`. */
    lightSlateGrey: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS light slate grey, #778899. It lasts until changed or `resetText`. Then prints like `print`. */
    bgLightSlateGrey: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS light steel blue, #b0c4de. It lasts until changed or `resetText`. Then prints like `print`. */
    lightSteelBlue: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS light steel blue, #b0c4de. It lasts until changed or `resetText`. Then prints like `print`. */
    bgLightSteelBlue: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS light yellow, #ffffe0. It lasts until changed or `resetText`. Then prints like `print`. */
    lightYellow: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS light yellow, #ffffe0. It lasts until changed or `resetText`. Then prints like `print`. */
    bgLightYellow: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS lime, #00ff00. It lasts until changed or `resetText`. Then prints like `print`. */
    lime: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS lime, #00ff00. It lasts until changed or `resetText`. Then prints like `print`. */
    bgLime: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS lime green, #32cd32. It lasts until changed or `resetText`. Then prints like `print`. */
    limeGreen: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS lime green, #32cd32. It lasts until changed or `resetText`. Then prints like `print`. */
    bgLimeGreen: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS linen, #faf0e6. It lasts until changed or `resetText`. Then prints like `print`. */
    linen: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS linen, #faf0e6. It lasts until changed or `resetText`. Then prints like `print`. */
    bgLinen: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS magenta, #ff00ff (the theme's is `ansiMagenta`). It lasts until changed or `resetText`. Then prints like `print`. */
    magenta: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS magenta, #ff00ff (the theme's is `bgAnsiMagenta`). It lasts until changed or `resetText`. Then prints like `print`. */
    bgMagenta: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS maroon, #800000. It lasts until changed or `resetText`. Then prints like `print`. */
    maroon: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS maroon, #800000. It lasts until changed or `resetText`. Then prints like `print`. */
    bgMaroon: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS medium aquamarine, #66cdaa. It lasts until changed or `resetText`. Then prints like `print`. */
    mediumAquamarine: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS medium aquamarine, #66cdaa. It lasts until changed or `resetText`. Then prints like `print`. */
    bgMediumAquamarine: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS medium blue, #0000cd. It lasts until changed or `resetText`. Then prints like `print`. */
    mediumBlue: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS medium blue, #0000cd. It lasts until changed or `resetText`. Then prints like `print`. */
    bgMediumBlue: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS medium orchid, #ba55d3. It lasts until changed or `resetText`. Then prints like `print`. */
    mediumOrchid: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS medium orchid, #ba55d3. It lasts until changed or `resetText`. Then prints like `print`. */
    bgMediumOrchid: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS medium purple, #9370db. It lasts until changed or `resetText`. Then prints like `print`. */
    mediumPurple: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS medium purple, #9370db. It lasts until changed or `resetText`. Then prints like `print`. */
    bgMediumPurple: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS medium sea green, #3cb371. It lasts until changed or `resetText`. Then prints like `print`. */
    mediumSeaGreen: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS medium sea green, #3cb371. It lasts until changed or `resetText`. Then prints like `print`. */
    bgMediumSeaGreen: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS medium slate blue, #7b68ee. It lasts until changed or `resetText`. Then prints like `print`. */
    mediumSlateBlue: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS medium slate blue, #7b68ee. It lasts until changed or `resetText`. Then prints like `print`. */
    bgMediumSlateBlue: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS medium spring green, #00fa9a. It lasts until changed or `resetText`. Then prints like `print`. */
    mediumSpringGreen: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS medium spring green, #00fa9a. It lasts until changed or `resetText`. Then prints like `print`. */
    bgMediumSpringGreen: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS medium turquoise, #48d1cc. It lasts until changed or `resetText`. Then prints like `print`. */
    mediumTurquoise: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS medium turquoise, #48d1cc. It lasts until changed or `resetText`. Then prints like `print`. */
    bgMediumTurquoise: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS medium violet red, #c71585. It lasts until changed or `resetText`. Then prints like `print`. */
    mediumVioletRed: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS medium violet red, #c71585. It lasts until changed or `resetText`. Then prints like `print`. */
    bgMediumVioletRed: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS midnight blue, #191970. It lasts until changed or `resetText`. Then prints like `print`. */
    midnightBlue: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS midnight blue, #191970. It lasts until changed or `resetText`. Then prints like `print`. */
    bgMidnightBlue: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS mint cream, #f5fffa. It lasts until changed or `resetText`. Then prints like `print`. */
    mintCream: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS mint cream, #f5fffa. It lasts until changed or `resetText`. Then prints like `print`. */
    bgMintCream: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS misty rose, #ffe4e1. It lasts until changed or `resetText`. Then prints like `print`. */
    mistyRose: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS misty rose, #ffe4e1. It lasts until changed or `resetText`. Then prints like `print`. */
    bgMistyRose: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS moccasin, #ffe4b5. It lasts until changed or `resetText`. Then prints like `print`. */
    moccasin: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS moccasin, #ffe4b5. It lasts until changed or `resetText`. Then prints like `print`. */
    bgMoccasin: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS navajo white, #ffdead. It lasts until changed or `resetText`. Then prints like `print`. */
    navajoWhite: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS navajo white, #ffdead. It lasts until changed or `resetText`. Then prints like `print`. */
    bgNavajoWhite: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS navy, #000080. It lasts until changed or `resetText`. Then prints like `print`. */
    navy: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS navy, #000080. It lasts until changed or `resetText`. Then prints like `print`. */
    bgNavy: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS old lace, #fdf5e6. It lasts until changed or `resetText`. Then prints like `print`. */
    oldLace: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS old lace, #fdf5e6. It lasts until changed or `resetText`. Then prints like `print`. */
    bgOldLace: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS olive, #808000. It lasts until changed or `resetText`. Then prints like `print`. */
    olive: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS olive, #808000. It lasts until changed or `resetText`. Then prints like `print`. */
    bgOlive: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS olive drab, #6b8e23. It lasts until changed or `resetText`. Then prints like `print`. */
    oliveDrab: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS olive drab, #6b8e23. It lasts until changed or `resetText`. Then prints like `print`. */
    bgOliveDrab: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS orange, #ffa500. It lasts until changed or `resetText`. Then prints like `print`. */
    orange: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS orange, #ffa500. It lasts until changed or `resetText`. Then prints like `print`. */
    bgOrange: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS orange red, #ff4500. It lasts until changed or `resetText`. Then prints like `print`. */
    orangeRed: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS orange red, #ff4500. It lasts until changed or `resetText`. Then prints like `print`. */
    bgOrangeRed: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS orchid, #da70d6. It lasts until changed or `resetText`. Then prints like `print`. */
    orchid: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS orchid, #da70d6. It lasts until changed or `resetText`. Then prints like `print`. */
    bgOrchid: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS pale goldenrod, #eee8aa. It lasts until changed or `resetText`. Then prints like `print`. */
    paleGoldenrod: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS pale goldenrod, #eee8aa. It lasts until changed or `resetText`. Then prints like `print`. */
    bgPaleGoldenrod: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS pale green, #98fb98. It lasts until changed or `resetText`. Then prints like `print`. */
    paleGreen: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS pale green, #98fb98. It lasts until changed or `resetText`. Then prints like `print`. */
    bgPaleGreen: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS pale turquoise, #afeeee. It lasts until changed or `resetText`. Then prints like `print`. */
    paleTurquoise: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS pale turquoise, #afeeee. It lasts until changed or `resetText`. Then prints like `print`. */
    bgPaleTurquoise: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS pale violet red, #db7093. It lasts until changed or `resetText`. Then prints like `print`. */
    paleVioletRed: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS pale violet red, #db7093. It lasts until changed or `resetText`. Then prints like `print`. */
    bgPaleVioletRed: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS papaya whip, #ffefd5. It lasts until changed or `resetText`. Then prints like `print`. */
    papayaWhip: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS papaya whip, #ffefd5. It lasts until changed or `resetText`. Then prints like `print`. */
    bgPapayaWhip: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS peach puff, #ffdab9. It lasts until changed or `resetText`. Then prints like `print`. */
    peachPuff: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS peach puff, #ffdab9. It lasts until changed or `resetText`. Then prints like `print`. */
    bgPeachPuff: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS peru, #cd853f. It lasts until changed or `resetText`. Then prints like `print`. */
    peru: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS peru, #cd853f. It lasts until changed or `resetText`. Then prints like `print`. */
    bgPeru: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS pink, #ffc0cb. It lasts until changed or `resetText`. Then prints like `print`. */
    pink: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS pink, #ffc0cb. It lasts until changed or `resetText`. Then prints like `print`. */
    bgPink: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS plum, #dda0dd. It lasts until changed or `resetText`. Then prints like `print`. */
    plum: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS plum, #dda0dd. It lasts until changed or `resetText`. Then prints like `print`. */
    bgPlum: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS powder blue, #b0e0e6. It lasts until changed or `resetText`. Then prints like `print`. */
    powderBlue: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS powder blue, #b0e0e6. It lasts until changed or `resetText`. Then prints like `print`. */
    bgPowderBlue: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS purple, #800080. It lasts until changed or `resetText`. Then prints like `print`. */
    purple: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS purple, #800080. It lasts until changed or `resetText`. Then prints like `print`. */
    bgPurple: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS rebecca purple, #663399. It lasts until changed or `resetText`. Then prints like `print`. */
    rebeccaPurple: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS rebecca purple, #663399. It lasts until changed or `resetText`. Then prints like `print`. */
    bgRebeccaPurple: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS red, #ff0000 (the theme's is `ansiRed`). It lasts until changed or `resetText`. Then prints like `print`. */
    red: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS red, #ff0000 (the theme's is `bgAnsiRed`). It lasts until changed or `resetText`. Then prints like `print`. */
    bgRed: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS rosy brown, #bc8f8f. It lasts until changed or `resetText`. Then prints like `print`. */
    rosyBrown: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS rosy brown, #bc8f8f. It lasts until changed or `resetText`. Then prints like `print`. */
    bgRosyBrown: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS royal blue, #4169e1. It lasts until changed or `resetText`. Then prints like `print`. */
    royalBlue: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS royal blue, #4169e1. It lasts until changed or `resetText`. Then prints like `print`. */
    bgRoyalBlue: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS saddle brown, #8b4513. It lasts until changed or `resetText`. Then prints like `print`. */
    saddleBrown: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS saddle brown, #8b4513. It lasts until changed or `resetText`. Then prints like `print`. */
    bgSaddleBrown: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS salmon, #fa8072. It lasts until changed or `resetText`. Then prints like `print`. */
    salmon: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS salmon, #fa8072. It lasts until changed or `resetText`. Then prints like `print`. */
    bgSalmon: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS sandy brown, #f4a460. It lasts until changed or `resetText`. Then prints like `print`. */
    sandyBrown: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS sandy brown, #f4a460. It lasts until changed or `resetText`. Then prints like `print`. */
    bgSandyBrown: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS sea green, #2e8b57. It lasts until changed or `resetText`. Then prints like `print`. */
    seaGreen: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS sea green, #2e8b57. It lasts until changed or `resetText`. Then prints like `print`. */
    bgSeaGreen: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS seashell, #fff5ee. It lasts until changed or `resetText`. Then prints like `print`. */
    seashell: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS seashell, #fff5ee. It lasts until changed or `resetText`. Then prints like `print`. */
    bgSeashell: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS sienna, #a0522d. It lasts until changed or `resetText`. Then prints like `print`. */
    sienna: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS sienna, #a0522d. It lasts until changed or `resetText`. Then prints like `print`. */
    bgSienna: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS silver, #c0c0c0. It lasts until changed or `resetText`. Then prints like `print`. */
    silver: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS silver, #c0c0c0. It lasts until changed or `resetText`. Then prints like `print`. */
    bgSilver: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS sky blue, #87ceeb. It lasts until changed or `resetText`. Then prints like `print`. */
    skyBlue: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS sky blue, #87ceeb. It lasts until changed or `resetText`. Then prints like `print`. */
    bgSkyBlue: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS slate blue, #6a5acd. It lasts until changed or `resetText`. Then prints like `print`. */
    slateBlue: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS slate blue, #6a5acd. It lasts until changed or `resetText`. Then prints like `print`. */
    bgSlateBlue: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS slate gray, #708090. It lasts until changed or `resetText`. Then prints like `print`. */
    slateGray: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS slate gray, #708090. It lasts until changed or `resetText`. Then prints like `print`. */
    bgSlateGray: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS slate grey, #708090. It lasts until changed or `resetText`. Then prints like `print`. */
    slateGrey: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS slate grey, #708090. It lasts until changed or `resetText`. Then prints like `print`. */
    bgSlateGrey: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS snow, #fffafa. It lasts until changed or `resetText`. Then prints like `print`. */
    snow: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS snow, #fffafa. It lasts until changed or `resetText`. Then prints like `print`. */
    bgSnow: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS spring green, #00ff7f. It lasts until changed or `resetText`. Then prints like `print`. */
    springGreen: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS spring green, #00ff7f. It lasts until changed or `resetText`. Then prints like `print`. */
    bgSpringGreen: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS steel blue, #4682b4. It lasts until changed or `resetText`. Then prints like `print`. */
    steelBlue: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS steel blue, #4682b4. It lasts until changed or `resetText`. Then prints like `print`. */
    bgSteelBlue: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS tan, #d2b48c. It lasts until changed or `resetText`. Then prints like `print`. */
    tan: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS tan, #d2b48c. It lasts until changed or `resetText`. Then prints like `print`. */
    bgTan: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS teal, #008080. It lasts until changed or `resetText`. Then prints like `print`. */
    teal: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS teal, #008080. It lasts until changed or `resetText`. Then prints like `print`. */
    bgTeal: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS thistle, #d8bfd8. It lasts until changed or `resetText`. Then prints like `print`. */
    thistle: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS thistle, #d8bfd8. It lasts until changed or `resetText`. Then prints like `print`. */
    bgThistle: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS tomato, #ff6347. It lasts until changed or `resetText`. Then prints like `print`. */
    tomato: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS tomato, #ff6347. It lasts until changed or `resetText`. Then prints like `print`. */
    bgTomato: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS turquoise, #40e0d0. It lasts until changed or `resetText`. Then prints like `print`. */
    turquoise: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS turquoise, #40e0d0. It lasts until changed or `resetText`. Then prints like `print`. */
    bgTurquoise: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS violet, #ee82ee. It lasts until changed or `resetText`. Then prints like `print`. */
    violet: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS violet, #ee82ee. It lasts until changed or `resetText`. Then prints like `print`. */
    bgViolet: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS wheat, #f5deb3. It lasts until changed or `resetText`. Then prints like `print`. */
    wheat: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS wheat, #f5deb3. It lasts until changed or `resetText`. Then prints like `print`. */
    bgWheat: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS white, #ffffff (the theme's is `ansiWhite`). It lasts until changed or `resetText`. Then prints like `print`. */
    white: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS white, #ffffff (the theme's is `bgAnsiWhite`). It lasts until changed or `resetText`. Then prints like `print`. */
    bgWhite: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS white smoke, #f5f5f5. It lasts until changed or `resetText`. Then prints like `print`. */
    whiteSmoke: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS white smoke, #f5f5f5. It lasts until changed or `resetText`. Then prints like `print`. */
    bgWhiteSmoke: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS yellow, #ffff00 (the theme's is `ansiYellow`). It lasts until changed or `resetText`. Then prints like `print`. */
    yellow: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS yellow, #ffff00 (the theme's is `bgAnsiYellow`). It lasts until changed or `resetText`. Then prints like `print`. */
    bgYellow: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to CSS yellow green, #9acd32. It lasts until changed or `resetText`. Then prints like `print`. */
    yellowGreen: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to CSS yellow green, #9acd32. It lasts until changed or `resetText`. Then prints like `print`. */
    bgYellowGreen: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to the terminal's default. It lasts until changed or `resetText`. Then prints like `print`. */
    transparent: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to the terminal's default. It lasts until changed or `resetText`. Then prints like `print`. */
    bgTransparent: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to the black of the user's theme. It lasts until changed or `resetText`. Then prints like `print`. */
    ansiBlack: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to the black of the user's theme. It lasts until changed or `resetText`. Then prints like `print`. */
    bgAnsiBlack: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to the red of the user's theme. It lasts until changed or `resetText`. Then prints like `print`. */
    ansiRed: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to the red of the user's theme. It lasts until changed or `resetText`. Then prints like `print`. */
    bgAnsiRed: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to the green of the user's theme. It lasts until changed or `resetText`. Then prints like `print`. */
    ansiGreen: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to the green of the user's theme. It lasts until changed or `resetText`. Then prints like `print`. */
    bgAnsiGreen: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to the yellow of the user's theme. It lasts until changed or `resetText`. Then prints like `print`. */
    ansiYellow: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to the yellow of the user's theme. It lasts until changed or `resetText`. Then prints like `print`. */
    bgAnsiYellow: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to the blue of the user's theme. It lasts until changed or `resetText`. Then prints like `print`. */
    ansiBlue: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to the blue of the user's theme. It lasts until changed or `resetText`. Then prints like `print`. */
    bgAnsiBlue: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to the magenta of the user's theme. It lasts until changed or `resetText`. Then prints like `print`. */
    ansiMagenta: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to the magenta of the user's theme. It lasts until changed or `resetText`. Then prints like `print`. */
    bgAnsiMagenta: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to the cyan of the user's theme. It lasts until changed or `resetText`. Then prints like `print`. */
    ansiCyan: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to the cyan of the user's theme. It lasts until changed or `resetText`. Then prints like `print`. */
    bgAnsiCyan: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to the white of the user's theme. It lasts until changed or `resetText`. Then prints like `print`. */
    ansiWhite: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to the white of the user's theme. It lasts until changed or `resetText`. Then prints like `print`. */
    bgAnsiWhite: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to the bright black of the user's theme. It lasts until changed or `resetText`. Then prints like `print`. */
    ansiBrightBlack: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to the bright black of the user's theme. It lasts until changed or `resetText`. Then prints like `print`. */
    bgAnsiBrightBlack: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to the bright red of the user's theme. It lasts until changed or `resetText`. Then prints like `print`. */
    ansiBrightRed: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to the bright red of the user's theme. It lasts until changed or `resetText`. Then prints like `print`. */
    bgAnsiBrightRed: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to the bright green of the user's theme. It lasts until changed or `resetText`. Then prints like `print`. */
    ansiBrightGreen: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to the bright green of the user's theme. It lasts until changed or `resetText`. Then prints like `print`. */
    bgAnsiBrightGreen: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to the bright yellow of the user's theme. It lasts until changed or `resetText`. Then prints like `print`. */
    ansiBrightYellow: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to the bright yellow of the user's theme. It lasts until changed or `resetText`. Then prints like `print`. */
    bgAnsiBrightYellow: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to the bright blue of the user's theme. It lasts until changed or `resetText`. Then prints like `print`. */
    ansiBrightBlue: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to the bright blue of the user's theme. It lasts until changed or `resetText`. Then prints like `print`. */
    bgAnsiBrightBlue: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to the bright magenta of the user's theme. It lasts until changed or `resetText`. Then prints like `print`. */
    ansiBrightMagenta: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to the bright magenta of the user's theme. It lasts until changed or `resetText`. Then prints like `print`. */
    bgAnsiBrightMagenta: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to the bright cyan of the user's theme. It lasts until changed or `resetText`. Then prints like `print`. */
    ansiBrightCyan: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to the bright cyan of the user's theme. It lasts until changed or `resetText`. Then prints like `print`. */
    bgAnsiBrightCyan: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the text colour to the bright white of the user's theme. It lasts until changed or `resetText`. Then prints like `print`. */
    ansiBrightWhite: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Sets the background to the bright white of the user's theme. It lasts until changed or `resetText`. Then prints like `print`. */
    bgAnsiBrightWhite: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Starts heavier text. It lasts until `noBold` or `resetText`. Then prints like `print`. */
    bold: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Ends `bold`. Then prints like `print`. */
    noBold: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Starts fainter text. It lasts until `noDim` or `resetText`. Then prints like `print`. */
    dim: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Ends `dim`. Then prints like `print`. */
    noDim: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Starts slanted text. It lasts until `noItalic` or `resetText`. Then prints like `print`. */
    italic: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Ends `italic`. Then prints like `print`. */
    noItalic: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Starts a line below the text. It lasts until `noUnderline` or `resetText`. Then prints like `print`. */
    underline: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Ends `underline`. Then prints like `print`. */
    noUnderline: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Starts blinking text. It lasts until `noBlink` or `resetText`. Then prints like `print`. */
    blink: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Ends `blink`. Then prints like `print`. */
    noBlink: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Starts text with its colours swapped. It lasts until `noInverse` or `resetText`. Then prints like `print`. */
    inverse: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Ends `inverse`. Then prints like `print`. */
    noInverse: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Starts text that takes its room but is not shown. It lasts until `noConceal` or `resetText`. Then prints like `print`. */
    conceal: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Ends `conceal`. Then prints like `print`. */
    noConceal: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Starts a line through the text. It lasts until `noStrike` or `resetText`. Then prints like `print`. */
    strike: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Ends `strike`. Then prints like `print`. */
    noStrike: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Starts a line above the text. It lasts until `noOverline` or `resetText`. Then prints like `print`. */
    overline: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
    /** Ends `overline`. Then prints like `print`. */
    noOverline: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
};
type Method<Owner> = (this: Owner, fmt?: unknown, ...args: unknown[]) => Owner;
/** What the shortcuts of one class do. */
export interface ShortcutActions<Owner> {
    color(owner: Owner, role: ColorRole, code: number, fmt: unknown, args: unknown[]): Owner;
    /**
     * Makes a method. An empty `sequence` ends the style. With one function for the styles of every class,
     * a screen's first frames took twice as long on Bun.
     */
    style(slot: number, sequence: string): Method<Owner>;
}
/**
 * The methods go on a new object that joins the chain when it is full: V8 takes 17 ms to add them to a live prototype.
 * The loop over colours calls no helper, for the reason given at `NAMED`.
 */
export function addShortcuts<Owner>(prototype: Owner, { color, style }: ShortcutActions<Owner>): void;
export {};
}

declare module 'inkpaper/ansi' {
/** `inkpaper/ansi`: escape sequences as pure functions and constants. */
export type { CursorShape } from 'inkpaper:internal/core/ansi/cursor';
export { column, cursor, cursorShape, down, left, moveTo, nextLine, prevLine, requestCursorPosition, right, row, scoRestoreCursor as restoreCursor, scoSaveCursor as saveCursor, up, } from 'inkpaper:internal/core/ansi/cursor';
export { markup } from 'inkpaper:internal/core/ansi/markup';
export { beep, link, title } from 'inkpaper:internal/core/ansi/osc';
export type { LinePart, ScreenPart } from 'inkpaper:internal/core/ansi/screen';
export { alt, autoWrap, beginSync, clearLine, clearScreen, cls, endSync, fullReset, scrollDown, scrollRegion, scrollUp, } from 'inkpaper:internal/core/ansi/screen';
export { blink, bold, conceal, curlyUnderline, dim, doubleUnderline, encircle, font, fraktur, frame, ink, inverse, italic, noBlink, noBold, noConceal, noDim, noFrame, noInverse, noItalic, noOverline, noStrike, noUnderline, overline, paper, rapidBlink, resetInk, resetPaper, resetText, resetUnderlineColor, strike, underline, underlineColor, } from 'inkpaper:internal/core/ansi/style';
}

declare module 'inkpaper/canvas' {
/** `inkpaper/canvas`: drawing on pixels. */
export type { Paint } from 'inkpaper:internal/media/raster/blend';
export { type BlitOptions, type Canvas, createCanvas } from 'inkpaper:internal/media/raster/canvas';
}

declare module 'inkpaper:internal/subpaths/chart/bar-chart' {
import type { ColorInput } from 'inkpaper:internal/core/color/color';
import { type ChartValue } from 'inkpaper:internal/subpaths/chart/values';
/** The size, scale and look of a `barChart`. */
export interface BarChartOptions {
    /** The most cells that a row takes, with its label and value. 60 by default. */
    width?: number | undefined;
    /** The size of a value that fills its bar, on either side of zero. By default the longest bar is full. */
    max?: number | undefined;
    /** The colour of the bars, or a function that gives each its own. */
    color?: ColorInput | ((value: number, label: string) => ColorInput | undefined) | undefined;
    /** The text of a value. */
    format?: ((value: number) => string) | undefined;
}
/**
 * Draws a labelled bar for each entry, with its value. Negative values go left from a line at zero.
 *
 * @example
 * ```ts
 * import { barChart } from 'inkpaper/chart'
 *
 * console.log(barChart({ parse: 120, check: 480, emit: 75 }, { format: (ms) => `${ms} ms` }))
 * ```
 */
export function barChart(entries: Iterable<readonly (string | Date | ChartValue)[]> | Readonly<Record<string, ChartValue>>, options?: BarChartOptions): string;
}

declare module 'inkpaper:internal/subpaths/chart/heatmap' {
import { type ColorInput } from 'inkpaper:internal/core/color/color';
import { type Limits } from 'inkpaper:internal/subpaths/chart/range';
import { type ChartValue } from 'inkpaper:internal/subpaths/chart/values';
/** The size, scale and colours of a `heatmap`. */
export interface HeatmapOptions extends Limits {
    /** The cells that it takes across. By default one for each value, up to 60. */
    width?: number | undefined;
    /** The lines that it takes. By default as many as the rows need. */
    height?: number | undefined;
    /** The colours from `min` to `max`, which are blended. With `false`, each row is a line of shades and has no colour. */
    colors?: readonly ColorInput[] | false | undefined;
}
/**
 * Draws rows of values as colours, two rows to a line. A single row is a heat strip, one line high.
 *
 * @example
 * ```ts
 * import { Terminal } from 'inkpaper'
 * import { heatmap } from 'inkpaper/chart'
 *
 * Terminal.out.println(heatmap([[1, 2, 3], [2, 4, 6], [3, 6, 9], [4, 8, 12]], { width: 12 }))
 * ```
 */
export function heatmap(rows: Iterable<Iterable<ChartValue>> | Iterable<ChartValue>, options?: HeatmapOptions): string;
}

declare module 'inkpaper/chart' {
/** `inkpaper/chart`: numbers as pictures. Each chart is a string, so it goes into a box, a table or a screen. */
export { type BarChartOptions, barChart } from 'inkpaper:internal/subpaths/chart/bar-chart';
export { type HeatmapOptions, heatmap } from 'inkpaper:internal/subpaths/chart/heatmap';
export { type LineChartOptions, lineChart } from 'inkpaper:internal/subpaths/chart/line-chart';
export type { Series } from 'inkpaper:internal/subpaths/chart/series';
export { type SparklineOptions, sparkline } from 'inkpaper:internal/subpaths/chart/sparkline';
export type { ChartValue } from 'inkpaper:internal/subpaths/chart/values';
}

declare module 'inkpaper:internal/subpaths/chart/line-chart' {
import type { ColorInput } from 'inkpaper:internal/core/color/color';
import { type Limits } from 'inkpaper:internal/subpaths/chart/range';
import { type Series } from 'inkpaper:internal/subpaths/chart/series';
/** The size, scale and look of a `lineChart`. */
export interface LineChartOptions extends Limits {
    /** The cells that it takes across, with its labels. 60 by default. */
    width?: number | undefined;
    /** The lines that it takes, with its labels and legend. 15 by default. */
    height?: number | undefined;
    /** A colour for each series, in their order. By default those of the user's theme. */
    colors?: readonly ColorInput[] | undefined;
    /** The text of a tick on the vertical axis. */
    format?: ((value: number) => string) | undefined;
    /** The text of a tick on the horizontal axis. A `Date` comes as milliseconds, and is by default shown in local time. */
    formatX?: ((x: number) => string) | undefined;
}
/**
 * Draws one series, or several by name, as braille lines between axes. A gap breaks its line. However many points there
 * are, each spike shows.
 *
 * @example
 * ```ts
 * import { Terminal } from 'inkpaper'
 * import { lineChart } from 'inkpaper/chart'
 *
 * Terminal.out.println(lineChart({ reads: [3, 8, 5, 9], writes: [1, 2, 4, 3] }, { width: 40, height: 10 }))
 * ```
 */
export function lineChart(series: Series | Readonly<Record<string, Series>> | ReadonlyMap<string, Series>, options?: LineChartOptions): string;
}

declare module 'inkpaper:internal/subpaths/chart/range' {
export interface Range {
    readonly min: number;
    readonly max: number;
}
/** The ends of a chart's scale. A value beyond one is drawn at that end. */
export interface Limits {
    /** The value at the bottom of the scale. By default the least in the data. */
    min?: number | undefined;
    /** The value at the top of the scale. By default the greatest in the data. */
    max?: number | undefined;
}
/** The least and greatest finite values, or undefined if there are none. */
export function extentOf(lists: readonly Float64Array[]): Range | undefined;
/** A float has 15 digits, and a long sum spoils the last. */
export const TRUSTED_DIGITS = 14;
/**
 * Values that differ only by the error of arithmetic, as 0.3 and 0.1 + 0.2 do, are made equal. A scale that fitted them
 * would magnify that error to the whole height of the chart. Whole numbers have no such error.
 */
export function withoutNoise(lists: readonly Float64Array[]): readonly Float64Array[];
/** A range that holds the data, within the caller's limits. It is never a single value. */
export function rangeOf(call: string, extent: Range | undefined, limits: Limits): Range;
/** Where a value lies in a range, from 0 to 1. A gap stays NaN. */
export function shareOf(value: number, { min, max }: Range): number;
}

declare module 'inkpaper:internal/subpaths/chart/series' {
import { type ChartValue } from 'inkpaper:internal/subpaths/chart/values';
/** The values of one line: numbers, whose x counts from 0, or `[x, y]` pairs. An x may be a `Date`. */
export type Series = Iterable<ChartValue | readonly (ChartValue | Date)[]>;
export interface Points {
    readonly name: string;
    readonly xs: Float64Array;
    readonly ys: Float64Array;
    /** Some x was given as a valid `Date`. */
    readonly hasDates: boolean;
}
export function readSeries(series: unknown): Points[];
}

declare module 'inkpaper:internal/subpaths/chart/sparkline' {
import type { ColorInput } from 'inkpaper:internal/core/color/color';
import { type Limits } from 'inkpaper:internal/subpaths/chart/range';
import { type ChartValue } from 'inkpaper:internal/subpaths/chart/values';
/** The size, scale and colour of a `sparkline`. */
export interface SparklineOptions extends Limits {
    /** The cells that it takes. By default one for each value, up to 60. */
    width?: number | undefined;
    /** The colour of the blocks. */
    color?: ColorInput | undefined;
}
/**
 * Draws values as one row of blocks. A gap is a space. Where several values share a cell, it shows the one that stands
 * out most.
 *
 * @example
 * ```ts
 * import { sparkline } from 'inkpaper/chart'
 *
 * console.log(`load ${sparkline([1, 3, 2, 8, 5, 4])}`)
 * ```
 */
export function sparkline(values: Iterable<ChartValue>, options?: SparklineOptions): string;
}

declare module 'inkpaper:internal/subpaths/chart/values' {
import type { ColorInput } from 'inkpaper:internal/core/color/color';
/** A number to draw. `NaN`, `null` and `undefined` are gaps. */
export type ChartValue = number | bigint | null | undefined;
/** In cells. It leaves room for a box or a label in a window of 80. */
export const DEFAULT_WIDTH = 60;
export const isList: (value: unknown) => value is Iterable<unknown>;
export function toList(call: string, list: unknown, what: string): readonly unknown[];
export function toNumber(call: string, value: unknown): number;
export function toNumbers(call: string, values: unknown): Float64Array;
export function toColors(call: string, colors: readonly ColorInput[]): readonly ColorInput[];
export const toLabel: (value: unknown) => string;
/** The caller's `format`, with its results made into labels. */
export function toFormat(call: string, format: (value: number) => string): (value: number) => string;
}

declare module 'inkpaper:internal/subpaths/image/cell' {
/** The size of a terminal's cell in pixels: as given, as the terminal said, or a guess. */
import type { Probe } from 'inkpaper:internal/core/ansi/probe';
import type { Size } from 'inkpaper:internal/media/raster/geometry';
export interface CellOptions {
    /** The pixels across a cell. By default what `probe` says, or 10. */
    cellWidth?: number | undefined;
    /** The pixels down a cell. By default what `probe` says, or twice the width. */
    cellHeight?: number | undefined;
    /** What `probe` from `inkpaper/input` found out: the real size of a cell, the background, and the protocols that work. */
    probe?: Probe | undefined;
}
export interface CellSize extends Size {
    /** With `one side`, the other is inferred from it. */
    readonly known: 'nothing' | 'one side' | 'both sides';
}
/** About the smallest that people use. What fits a screen of these cells fits almost any. */
export const SMALL_CELL: Size;
export function cellSizeOf({ cellWidth, cellHeight, probe }: CellOptions): CellSize;
}

declare module 'inkpaper:internal/subpaths/image/decode' {
import { type OpenImage } from 'inkpaper:internal/media/codecs/reader';
import { type Picture } from 'inkpaper:internal/render/pixels/pixels';
/** A picture or an animation, as pixels. */
export interface DecodedImage {
    /** In pixels. */
    readonly width: number;
    /** In pixels. */
    readonly height: number;
    /** How many times it plays: `Infinity` for ever, and 1 for a still. */
    readonly loops: number;
    /** Each is a whole picture. A still has one. */
    readonly frames: readonly {
        /** 0xAABBGGRR, row by row from the top. */
        readonly pixels: Uint32Array;
        /** The milliseconds that it shows for, or 0 for a still. */
        readonly delay: number;
    }[];
}
/** The most pixels that a file may ask for. A larger one is refused. */
export interface Limits {
    /** In one frame. 100 million by default, or 400 million for a JPEG, or a still PNG that is not interlaced, if it is only drawn. */
    maxPixels?: number | undefined;
    /** In all frames together. 500 million by default, for `decodeImage`; drawing holds one frame at a time. */
    maxTotalPixels?: number | undefined;
}
export type ImageBytes = Uint8Array | ArrayBuffer;
/** The bytes of a file, what `decodeImage` made of them, a bitmap such as a canvas, or an `ImageData`. */
export type ImageSource = ImageBytes | DecodedImage | Picture;
type Format = {
    open(bytes: Uint8Array): OpenImage | Promise<OpenImage>;
};
/** What loads the decoder for a file, which its first kilobyte is enough to tell. It throws if there is none. */
export function formatOf(bytes: Uint8Array): () => Promise<Format>;
/**
 * Any source, ready to be read frame by frame. If it is `streamed`, the standard budget applies to each frame alone.
 */
export function openSource(call: string, source: ImageSource, streamed: boolean, limits: Limits): Promise<OpenImage>;
/**
 * Decodes PNG, APNG, JPEG, GIF, WebP, BMP or ICO into whole frames, in sRGB.
 *
 * @example
 * ```ts
 * import { readFile } from 'node:fs/promises'
 * import { decodeImage } from 'inkpaper/image'
 *
 * const { width, height, frames } = await decodeImage(await readFile('clip.gif'))
 * ```
 */
export function decodeImage(bytes: ImageBytes, limits?: Limits): Promise<DecodedImage>;
export {};
}

declare module 'inkpaper:internal/subpaths/image/draw' {
import { type Picture } from 'inkpaper:internal/render/pixels/pixels';
import { type Tolerance } from 'inkpaper:internal/render/pixels/tolerance';
import type { Limits } from 'inkpaper:internal/subpaths/image/decode';
import { type ShowOptions } from 'inkpaper:internal/subpaths/image/target';
/** How a picture is drawn in a frame. Its size is that of the frame or area. */
export interface DrawOptions extends Omit<ShowOptions, 'width' | 'height' | 'fit' | keyof Limits> {
    /** `contain` by default, which lets a small picture grow. `none` keeps its own size. */
    fit?: ShowOptions['fit'] | undefined;
    /** Sends only the picture's own pixels, and lets the terminal scale them, where it can. That is quicker, and blurs. */
    smooth?: boolean | undefined;
    /** For pixel art: `integer` enlarges by a whole multiple, or shrinks to every nth pixel, and never blends. */
    scale?: 'integer' | undefined;
    /** Whether alpha counts. By default it does, unless the picture has colours and has never had any alpha. */
    alpha?: boolean | undefined;
    /** How far, in 0..255, a channel of a block character may be from the picture, or `auto`. By default the screen's. */
    tolerance?: Tolerance | undefined;
}
/** What `screen.draw` and `area` hand their functions. */
export interface FrameArea {
    /** In columns. */
    readonly width: number;
    /** In rows. */
    readonly height: number;
    /** Only a frame has areas, and a terminal has none. */
    area(options: never, draw: never): unknown;
}
/**
 * Fits a picture into a screen's frame or an area of it, centred, at the best resolution that the terminal has. What is
 * drawn afterwards shows on top. The cursor and the pen stay as they are.
 *
 * @example
 * ```ts
 * import { Terminal } from 'inkpaper'
 * import { createCanvas } from 'inkpaper/canvas'
 * import { drawImage } from 'inkpaper/image'
 * import { probe } from 'inkpaper/input'
 * import { createScreen } from 'inkpaper/screen'
 *
 * const found = await probe(Terminal.out)
 * const canvas = createCanvas(320, 200).clear('navy').circle(160, 100, 60, 'gold', true)
 * createScreen(Terminal.out, { rows: 12 })
 *   .draw((s) => {
 *     drawImage(s, canvas, { probe: found })
 *     s.moveTo(1, 2).bold('Score 0')
 *   })
 *   .done()
 * ```
 */
export function drawImage(s: FrameArea, picture: Picture, options?: DrawOptions): void;
}

declare module 'inkpaper:internal/subpaths/image/encode' {
/** One's own pixels as a file. Each writer is loaded when it is first needed. */
import { type Bitmap, type Picture } from 'inkpaper:internal/render/pixels/pixels';
import type { DecodedImage } from 'inkpaper:internal/subpaths/image/decode';
/** One picture of an animation. */
export interface AnimationFrame extends Bitmap {
    /** How long it shows, in milliseconds. 100 by default. */
    readonly delay?: number | undefined;
}
/** How an animation is written. */
export interface EncodeOptions {
    /** How many times it plays, up to 65,535. 0 and `Infinity` are for ever: the default, unless a decoded image says. */
    loops?: number | undefined;
}
type AnyFrame = Picture & Pick<AnimationFrame, 'delay'>;
type AnimationInput = readonly (AnimationFrame | AnyFrame)[] | DecodedImage;
/**
 * Frames of one size, or a decoded image, as a GIF file. A frame with more than 255 colours is brought down to that
 * many, a pixel that is less than half opaque is clear, and a delay under 20 ms becomes 20.
 *
 * @example
 * ```ts
 * import { writeFile } from 'node:fs/promises'
 * import { createCanvas } from 'inkpaper/canvas'
 * import { encodeGif } from 'inkpaper/image'
 *
 * const frames = [2, 4, 6].map((radius) => ({ ...createCanvas(16, 16).circle(8, 8, radius, 'gold'), delay: 200 }))
 * await writeFile('ripple.gif', await encodeGif(frames))
 * ```
 */
export function encodeGif(frames: AnimationInput, options?: EncodeOptions): Promise<Uint8Array>;
/**
 * Frames of one size, or a decoded image, as an animated PNG file, with every colour and its alpha. A delay under 11 ms
 * becomes 11.
 *
 * @example
 * ```ts
 * import { readFile, writeFile } from 'node:fs/promises'
 * import { decodeImage, encodeApng } from 'inkpaper/image'
 *
 * await writeFile('clip.png', await encodeApng(await decodeImage(await readFile('clip.webp')), { loops: 1 }))
 * ```
 */
export function encodeApng(frames: AnimationInput, options?: EncodeOptions): Promise<Uint8Array>;
/**
 * A bitmap as a PNG file, with every colour and its alpha.
 *
 * @example
 * ```ts
 * import { writeFile } from 'node:fs/promises'
 * import { createCanvas } from 'inkpaper/canvas'
 * import { encodePng } from 'inkpaper/image'
 *
 * await writeFile('dot.png', await encodePng(createCanvas(16, 16).circle(8, 8, 6, 'gold', true)))
 * ```
 */
export function encodePng(bitmap: Picture): Promise<Uint8Array>;
export {};
}

declare module 'inkpaper/image' {
/** `inkpaper/image`: image files in the terminal. */
export { type DecodedImage, decodeImage, type ImageSource, type Limits } from 'inkpaper:internal/subpaths/image/decode';
export { type DrawOptions, drawImage } from 'inkpaper:internal/subpaths/image/draw';
export { type AnimationFrame, type EncodeOptions, encodeApng, encodeGif, encodePng } from 'inkpaper:internal/subpaths/image/encode';
export type { ImageOptions } from 'inkpaper:internal/subpaths/image/picture';
export { type PlayOptions, playImage } from 'inkpaper:internal/subpaths/image/play';
export { imageToAnsi, showImage } from 'inkpaper:internal/subpaths/image/show';
export type { ShowOptions } from 'inkpaper:internal/subpaths/image/target';
}

declare module 'inkpaper:internal/subpaths/image/layout' {
/** How large a picture comes out, and which part of it shows. */
import type { Area, Size } from 'inkpaper:internal/media/raster/geometry';
export const FITS: readonly ['contain', 'cover', 'stretch', 'none'];
export interface SizeOptions {
    /** In columns. Alone, it sets the height too. With neither, the picture is shrunk to fit the terminal. */
    width?: number | undefined;
    /** In rows. Alone, it sets the width too. */
    height?: number | undefined;
    /** `contain` by default. Naming one also lets a small picture grow to the terminal's size. */
    fit?: (typeof FITS)[number] | undefined;
}
export interface Layout extends Size {
    columns: number;
    rows: number;
    /** The part of the image that shows. Its edges may fall inside pixels. */
    crop: Area;
}
export const MAX_PIXELS: number;
/** A cell's height over its width, unless better is known. */
export const CELL_ASPECT = 2;
export interface LayoutOptions extends SizeOptions {
    /** A picture that keeps its own size and does not fit shows its middle, rather than its top left. */
    centres?: boolean | undefined;
    /** The most pixels each way. A larger picture is shrunk. */
    largest?: Size | undefined;
    /** Each pixel is repeated a whole number of times, or every nth is taken. */
    wholeScale?: boolean | undefined;
}
/** `cell` is the pixels that one cell shows, `aspect` its shape on screen, and `screen` the cells that there is room for. */
export function layOut(image: Size, cell: Size, aspect: number, screen: Size, options: LayoutOptions): Layout;
}

declare module 'inkpaper:internal/subpaths/image/palette' {
import { type Paint } from 'inkpaper:internal/media/raster/blend';
export const xtermColors: (from: number, to: number) => number[];
export const PALETTES: {
    xterm256: () => number[];
    xterm16: () => number[];
    gameboy: () => number[];
    pico8: () => number[];
    pepto: () => number[];
    colodore: () => number[];
};
export type PaletteInput = keyof typeof PALETTES | readonly Paint[];
export function paletteColors(input: PaletteInput): number[];
}

declare module 'inkpaper:internal/subpaths/image/picture' {
/** From options to a plan for turning each frame of an image into cells, or into a protocol's pixels. */
import { type ColorLevel } from 'inkpaper:internal/core/color/code';
import type { OpenImage } from 'inkpaper:internal/media/codecs/reader';
import { type Paint } from 'inkpaper:internal/media/raster/blend';
import { type Dither } from 'inkpaper:internal/media/raster/dither';
import type { Size } from 'inkpaper:internal/media/raster/geometry';
import { type Glyphs } from 'inkpaper:internal/render/cells/glyph-sets';
import type { Grid } from 'inkpaper:internal/render/cells/grid';
import type { Bitmap } from 'inkpaper:internal/render/pixels/pixels';
import { type CellOptions } from 'inkpaper:internal/subpaths/image/cell';
import type { Limits } from 'inkpaper:internal/subpaths/image/decode';
import { type Layout, type LayoutOptions, type SizeOptions } from 'inkpaper:internal/subpaths/image/layout';
import { type PaletteInput } from 'inkpaper:internal/subpaths/image/palette';
/** The size of a picture, and the glyphs and colours that it is drawn with. */
export interface ImageOptions extends SizeOptions, CellOptions, Limits {
    /** The characters to draw with. `half` by default. */
    glyphs?: Glyphs | undefined;
    /** By default the terminal's, or 3 where there is none. At 0 the picture is brightness characters. */
    colorLevel?: ColorLevel | undefined;
    /** The only colours to use: a name such as `pico8` or `gameboy`, or a list. */
    palette?: PaletteInput | undefined;
    /** Used with a palette, and at levels 1 and 2. `floyd-steinberg` by default. Animations get `bayer4`, or none at level 2. */
    dither?: Dither | undefined;
    /** 0 to 1, which is the default. */
    ditherStrength?: number | undefined;
    /** Flattens the picture onto this colour. Otherwise clear pixels show the terminal's background. */
    background?: Paint | undefined;
}
export interface PictureOptions extends ImageOptions, LayoutOptions {
    /** Other frames may follow, though the image has only one. */
    moves?: boolean | undefined;
}
export interface Picture<T> {
    readonly layout: Layout;
    /** The image's frames, decoded no larger than the layout needs. They are what `convert` takes. */
    frames(): Iterable<Uint32Array>;
    convert(pixels: Uint32Array): T;
}
export function firstFrame<T>({ frames, convert }: Picture<T>): T;
/** A function that brings a frame down to fixed colours that are few enough for sixel, in place. */
export function sixelDitherer(image: OpenImage, options: PictureOptions): (bitmap: Bitmap) => void;
export function cellPicture(image: OpenImage, screen: Size, level: ColorLevel, options: PictureOptions): Picture<Grid>;
/** The layout of a picture in real pixels, in a room of so many cells. */
export const pixelLayout: (image: Size, room: Size, cell: Size, options: LayoutOptions) => Layout;
/** Bitmaps of the layout's size. */
export function pixelPicture(image: OpenImage, layout: Layout, showsAlpha: boolean, options: PictureOptions): Picture<Bitmap>;
}

declare module 'inkpaper:internal/subpaths/image/play' {
import { type Direction } from 'inkpaper:internal/animation/direction';
import { type Signal } from 'inkpaper:internal/animation/timeline';
import { type Driver } from 'inkpaper:internal/core/output/driver';
import type { OpenImage } from 'inkpaper:internal/media/codecs/reader';
import { type Tolerance } from 'inkpaper:internal/render/pixels/tolerance';
import type { ITerminal } from 'inkpaper:internal/terminal';
import { type ImageSource } from 'inkpaper:internal/subpaths/image/decode';
import { type ShowOptions } from 'inkpaper:internal/subpaths/image/target';
/** How an animation is drawn, and how it plays. */
export interface PlayOptions extends ShowOptions {
    /** How many times to play. 0 and `Infinity` are for ever. By default, what the file says. */
    loops?: number | undefined;
    /** Which way it plays. `forward` by default. */
    direction?: Direction | undefined;
    /** 2 is twice as fast. */
    speed?: number | undefined;
    /** How far, in 0..255, a channel of a block character may be from the frame. `auto` is as far as a slow link needs. */
    tolerance?: Tolerance | undefined;
    /** Ends the animation. The promise resolves. */
    signal?: Signal | undefined;
}
/**
 * Plays an animation in place at the cursor. A still, or any image on a plain terminal, is shown once.
 *
 * @example
 * ```ts
 * import { readFile } from 'node:fs/promises'
 * import { Terminal } from 'inkpaper'
 * import { playImage } from 'inkpaper/image'
 *
 * await playImage(Terminal.out, await readFile('clip.gif'), { loops: 2 })
 * ```
 */
export function playImage(term: ITerminal, source: ImageSource, options?: PlayOptions): Promise<void>;
export function playFrames(driver: Driver, image: OpenImage, options: PlayOptions): Promise<void>;
}

declare module 'inkpaper:internal/subpaths/image/show' {
import { type Driver } from 'inkpaper:internal/core/output/driver';
import type { OpenImage } from 'inkpaper:internal/media/codecs/reader';
import type { ITerminal } from 'inkpaper:internal/terminal';
import { type ImageSource } from 'inkpaper:internal/subpaths/image/decode';
import { type ImageOptions } from 'inkpaper:internal/subpaths/image/picture';
import { type ShowOptions } from 'inkpaper:internal/subpaths/image/target';
/** The first frame as text: colours, glyphs, and a `\n` after each row. With no size given, it fits 80x24. */
export function imageToAnsi(source: ImageSource, options?: ImageOptions): Promise<string>;
export function showFirstFrame(driver: Driver, image: OpenImage, options: ShowOptions): Promise<void>;
/**
 * Draws the first frame at the cursor, which ends at the start of the row below it.
 *
 * @example
 * ```ts
 * import { readFile } from 'node:fs/promises'
 * import { Terminal } from 'inkpaper'
 * import { showImage } from 'inkpaper/image'
 *
 * await showImage(Terminal.out, await readFile('photo.jpg'), { width: 60 })
 * ```
 */
export function showImage(term: ITerminal, source: ImageSource, options?: ShowOptions): Promise<void>;
}

declare module 'inkpaper:internal/subpaths/image/target' {
/** What a terminal can be sent, and how much room it has. */
import type { Transfer } from 'inkpaper:internal/core/ansi/probe';
import { type Variables } from 'inkpaper:internal/core/ansi/terminals';
import type { ColorLevel } from 'inkpaper:internal/core/color/code';
import type { Driver } from 'inkpaper:internal/core/output/driver';
import type { Size } from 'inkpaper:internal/media/raster/geometry';
import { type CellSize } from 'inkpaper:internal/subpaths/image/cell';
import type { ImageOptions } from 'inkpaper:internal/subpaths/image/picture';
export const PROTOCOLS: readonly ['auto', 'blocks', 'kitty', 'iterm2', 'sixel'];
export type Protocol = Exclude<(typeof PROTOCOLS)[number], 'auto'>;
/** How a picture is drawn on a terminal. */
export interface ShowOptions extends ImageOptions {
    /** `auto` by default: the best that `probe` or else the environment names, unless `glyphs` or `colorLevel` is given. */
    protocol?: (typeof PROTOCOLS)[number] | undefined;
}
/** A picture is sent once, played at the cursor, or part of a screen's frame. */
type Use = 'still' | 'animation' | 'frame';
/** How the terminal sizes a picture: stretched over its cells, scaled to them in its own shape, or pixel for pixel. */
export type Sizing = 'cells' | 'shape' | 'pixels';
/** How pictures reach a terminal. */
export interface Display {
    readonly protocol: Protocol;
    readonly level: ColorLevel;
    readonly cell: CellSize;
    readonly sizing: Sizing;
    /** The most pixels that it takes each way. It shows nothing of a larger picture, and says nothing. */
    readonly largest: Size;
    /** In kitty's protocol, part of an image can be changed. */
    readonly patches: boolean;
    readonly transfer: Transfer | undefined;
}
/** The best protocol that the environment leaves no doubt of. */
export const detectProtocol: (variables: Variables) => Protocol;
export function displayOf(driver: Driver, options: ShowOptions, use: Use): Display;
export const STANDARD_SCREEN: Size;
/** A display, and the room at its cursor. */
export interface Target extends Display {
    /** The picture's first column. */
    readonly left: number;
    /** The cells from there, less a row for the cursor. */
    readonly room: Size;
    /** The columns that can show, if that is known. */
    readonly limit: number;
}
export function targetOf(driver: Driver, options: ShowOptions, use: Use): Target;
/** The room for real pixels. A picture that the terminal will not scale would be cut off in smaller cells than we guess. */
export function roomFor({ room, cell, sizing }: Target): Size;
export {};
}

declare module 'inkpaper:internal/subpaths/input/held-keys' {
import type { ITerminal } from 'inkpaper:internal/terminal';
/** The keys that are down now. */
export interface HeldKeys {
    /** Whether a key is down. It takes the names that `onKey` gives, and `shift`, `ctrl` and `alt`. */
    has(name: string): boolean;
    /** Stops reading, and puts the terminal back. From then on no key is down. */
    stop(): void;
}
/**
 * Follows which keys are down, for games, until `stop` is called. It is exact in a terminal with kitty's keyboard
 * protocol, and elsewhere a guess from key repeat. As with `onKey`, the process stays alive meanwhile, and the terminal
 * is put back however it ends.
 *
 * @example
 * ```ts
 * import { animate, Terminal } from 'inkpaper'
 * import { heldKeys } from 'inkpaper/input'
 *
 * const keys = heldKeys(Terminal.out)
 * let x = 0
 * await animate(Terminal.out, ({ delta }) => {
 *   if (keys.has('right')) x += delta / 50
 *   Terminal.out.column(1).print('%d m', Math.floor(x))
 * }, { duration: 3000 })
 * keys.stop()
 * ```
 */
export function heldKeys(term: ITerminal): HeldKeys;
}

declare module 'inkpaper/input' {
/** `inkpaper/input`: keys, and what a terminal says about itself. */
export type { Probe } from 'inkpaper:internal/core/ansi/probe';
export { type HeldKeys, heldKeys } from 'inkpaper:internal/subpaths/input/held-keys';
export type { Key } from 'inkpaper:internal/subpaths/input/keys';
export { onKey } from 'inkpaper:internal/subpaths/input/on-key';
export { pace } from 'inkpaper:internal/subpaths/input/pace';
export { type ProbeOptions, probe } from 'inkpaper:internal/subpaths/input/probe';
}

declare module 'inkpaper:internal/subpaths/input/keys' {
/** What a key is called, from what a terminal sends for it. */
/** One press of a key. */
export interface Key {
    /**
     * As in `node:readline`: `a`, `7`, `space`, `return`, `escape`, `up`, `pagedown`, `f1`. A key that has no name
     * there, such as `?` or `é`, is called by its character.
     */
    readonly name: string;
    /** What it types: `A` for Shift+A. It is empty for a key that types nothing printable, and with Ctrl or Alt as modifiers. */
    readonly text: string;
    /** Ctrl was held. */
    readonly ctrl: boolean;
    /** Alt was held, which `node:readline` calls `meta`. */
    readonly alt: boolean;
    /** Shift was held. Of the keys that type something, only A to Z tell. */
    readonly shift: boolean;
}
/** The bits of a sequence's modifier, which is sent with 1 added. Kitty's protocol calls the fourth Super. */
export const SHIFT = 1;
export const keyOf: (name: string, held?: number, text?: string) => Key;
/** The key that types a character, pressed with modifiers that the terminal tells apart from it. */
export function modifiedKey(character: string, held: number): Key;
/** The key that sends one character or sequence in the traditional encoding. */
export function readKey(sent: string): Key | undefined;
}

declare module 'inkpaper:internal/subpaths/input/on-key' {
import type { ITerminal } from 'inkpaper:internal/terminal';
import type { Key } from 'inkpaper:internal/subpaths/input/keys';
/**
 * Calls `listener` with each key that is pressed, until the returned function is called. Until then keys are not
 * echoed, and the process stays alive. Ctrl+C and Ctrl+Z stay signals, and the terminal is put back however the
 * process ends. Without a TTY it does nothing.
 *
 * @example
 * ```ts
 * import { Terminal } from 'inkpaper'
 * import { onKey } from 'inkpaper/input'
 *
 * const stop = onKey(Terminal.out, ({ name }) => {
 *   if (name === 'q') stop()
 *   else Terminal.out.println('You pressed %s', name)
 * })
 * ```
 */
export function onKey(term: ITerminal, listener: (key: Key) => void): () => void;
}

declare module 'inkpaper:internal/subpaths/input/pace' {
import type { Sink } from 'inkpaper:internal/core/output/sink';
import type { ITerminal } from 'inkpaper:internal/terminal';
/** Paces a remote terminal, or the process's own under ssh, until the returned function is called. */
export function paceIfDistant(sink: Sink): () => void;
/**
 * Keeps frames in step with a slow link or terminal, until the returned function is called. Each is followed by a question,
 * and `term.behind` is true while the answers show that another would only wait in a queue. As with `onKey`, keys are not
 * echoed meanwhile, and the process stays alive. `onKey` and `heldKeys` do this by themselves over ssh and `remote`.
 *
 * @example
 * ```ts
 * import { animate, Terminal } from 'inkpaper'
 * import { pace } from 'inkpaper/input'
 *
 * const stop = pace(Terminal.out)
 * await animate(Terminal.out, ({ index }) => Terminal.out.column(1).print('frame %d', index), { duration: 1000 })
 * stop()
 * ```
 */
export function pace(term: ITerminal): () => void;
}

declare module 'inkpaper:internal/subpaths/input/probe' {
import type { Probe } from 'inkpaper:internal/core/ansi/probe';
import type { ITerminal } from 'inkpaper:internal/terminal';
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
export function probe(term: ITerminal, options?: ProbeOptions): Promise<Probe>;
}

declare module 'inkpaper/markdown' {
/** `inkpaper/markdown`: Markdown as styled text, whole or as it arrives. */
export { type MarkdownOptions, markdown } from 'inkpaper:internal/subpaths/markdown/markdown';
export { type MarkdownStream, type MarkdownStreamOptions, markdownStream } from 'inkpaper:internal/subpaths/markdown/stream';
export type { MarkdownTheme } from 'inkpaper:internal/subpaths/markdown/theme';
}

declare module 'inkpaper:internal/subpaths/markdown/look' {
import { type MarkdownTheme, type Theme } from 'inkpaper:internal/subpaths/markdown/theme';
/** How Markdown is coloured. */
export interface LookOptions {
    /**
     * Styles a block of code, and returns as many lines as it was given. `language` is the first word after the fence, or `''`.
     * If it returns nothing or throws, as many do for a language that they lack, the theme's `code` is used.
     */
    highlight?: ((code: string, language: string) => string | undefined) | undefined;
    /** Replaces the styles of some parts, as in `{ heading: style.bold.green }`. */
    theme?: MarkdownTheme | undefined;
}
export interface Look {
    readonly theme: Theme;
    readonly highlight: LookOptions['highlight'];
    /** A block of code is highlighted once, at its end. Otherwise each line is, as it comes. */
    readonly holdsCode: boolean;
}
export function lookOf(call: string, options: LookOptions | undefined, holdsCode: boolean): Look;
}

declare module 'inkpaper:internal/subpaths/markdown/markdown' {
import { type LookOptions } from 'inkpaper:internal/subpaths/markdown/look';
/** The width and colours of `markdown`. */
export interface MarkdownOptions extends LookOptions {
    /** The cells to wrap to, 80 by default. Only code and URLs, which are never broken, may be wider. */
    width?: number | undefined;
}
/**
 * Lays out CommonMark, with GitHub's tables, task lists and strikethrough. The text is data: nothing in it can act on the
 * terminal.
 *
 * @example
 * ```ts
 * import { Terminal } from 'inkpaper'
 * import { markdown } from 'inkpaper/markdown'
 *
 * Terminal.out.println(markdown('# Usage\n\nRun `npm start`, and **wait**.', { width: Terminal.out.width }))
 * ```
 */
export function markdown(text: string, options?: MarkdownOptions): string;
}

declare module 'inkpaper:internal/subpaths/markdown/stream' {
import type { ITerminal } from 'inkpaper:internal/terminal';
import { type StreamOptions, type TextStream } from 'inkpaper:internal/subpaths/text/stream/open-stream';
import { type LookOptions } from 'inkpaper:internal/subpaths/markdown/look';
/** The margins and colours of a `markdownStream`. */
export interface MarkdownStreamOptions extends StreamOptions, LookOptions {
}
/** Markdown that is printed as it arrives. */
export type MarkdownStream = TextStream;
/**
 * Prints Markdown that arrives in pieces, such as a model's reply. What is settled is printed once, above any live rows. The
 * open end is live, and is shown as it would be if it were closed. A pipe gets the Markdown as it came.
 *
 * @example
 * ```ts
 * import { Terminal } from 'inkpaper'
 * import { markdownStream } from 'inkpaper/markdown'
 *
 * const reply = markdownStream(Terminal.out, { width: 100 })
 * for (const chunk of ['It may be **c', 'ut** any', 'where.']) reply.write(chunk)
 * reply.end()
 * ```
 */
export function markdownStream(term: ITerminal, options?: MarkdownStreamOptions): MarkdownStream;
}

declare module 'inkpaper:internal/subpaths/markdown/theme' {
import type { Paint } from 'inkpaper:internal/core/ansi/painter';
/** Styles for the parts of a text. Each may be given text that already has styles, and a long part comes in pieces. */
export interface MarkdownTheme {
    /** A heading with its `#` marks, and the titles of a table. Bold magenta by default. */
    heading?: ((text: string) => string) | undefined;
    /** Bold by default. */
    strong?: ((text: string) => string) | undefined;
    /** Italic by default. */
    emphasis?: ((text: string) => string) | undefined;
    /** Struck text, with its tildes. */
    strike?: ((text: string) => string) | undefined;
    /** A span of code, or a line of a block that was not highlighted. Cyan by default. */
    code?: ((text: string) => string) | undefined;
    /** A link's label. Underlined by default. */
    link?: ((text: string) => string) | undefined;
    /** The address that follows a label. Dim by default. */
    url?: ((text: string) => string) | undefined;
    /** The text of a quote. Italic by default. */
    quote?: ((text: string) => string) | undefined;
    /** A list's bullet, number or check box. As the text by default. */
    marker?: ((text: string) => string) | undefined;
    /** The bar beside a quote, and a horizontal rule. Dim by default. */
    rule?: ((text: string) => string) | undefined;
    /** HTML, which is shown as text. As the text by default. */
    html?: ((text: string) => string) | undefined;
}
export type Theme = Readonly<Record<keyof MarkdownTheme, Paint>>;
export function themeOf(call: string, parts?: MarkdownTheme): Theme;
}

declare module 'inkpaper:internal/subpaths/record/capture/capture' {
import type { Recording, RecordingEvent } from 'inkpaper:internal/subpaths/record/cast/recording';
import type { PngOptions } from 'inkpaper:internal/subpaths/record/export/options';
import { type ThemeInput } from 'inkpaper:internal/subpaths/record/themes/themes';
import type { Session } from 'inkpaper:internal/subpaths/record/capture/steps';
export interface ProgramOptions {
    /** The folder to run in. By default this process's. */
    cwd?: string | undefined;
    /** Added to this process's environment. None of it is stored. */
    env?: Readonly<Record<string, string | undefined>> | undefined;
    /** The colours that a program is told when it asks. By default those of the screenshots, or `inkpaper`. */
    theme?: ThemeInput | undefined;
    /** Gets each event as it is recorded. */
    onEvent?(event: RecordingEvent): void;
    /** How screenshots look, and whether they may replace a file. */
    screenshots?: (PngOptions & {
        /** A screenshot may replace a file that exists. */
        overwrite?: boolean | undefined;
    }) | undefined;
}
export interface CaptureOptions extends ProgramOptions {
    cols: number;
    rows: number;
    /** Gets output as it comes, hidden output too. */
    onOutput?(data: string): void;
    /** A real terminal is showing the output, and answers the program's questions itself. */
    attended?: boolean | undefined;
    /** With false, events only go to `onEvent`, so that a session of any length takes no more memory. */
    keepsEvents?: boolean | undefined;
    /** The clock stands at 0 until `hidden` is set to false. */
    hidden?: boolean | undefined;
}
export class Capture implements Session {
    #private;
    private readonly options;
    readonly recording: Recording;
    /** The exit status. It rejects if an event could not be stored. */
    readonly ended: Promise<number>;
    exited: boolean;
    static start(argv: readonly string[], options: CaptureOptions): Promise<Capture>;
    private constructor();
    add(code: string, data: string): void;
    get hidden(): boolean;
    set hidden(hide: boolean);
    get now(): number;
    get quietFor(): number;
    send(input: string): void;
    scroll(rows: number): void;
    /** Returns a view that is scrolled back, if the program has printed since, so that none of that is lost. */
    catchUp(): void;
    /** The rows that are in view. */
    get view(): string[];
    resize(cols: number, rows: number): void;
    sleep(milliseconds: number): Promise<void>;
    look(): ReturnType<Session['look']>;
    /** The recording so far, with what is hidden. */
    get shown(): Recording;
    /** Saves the last screen of `shown` as a PNG. */
    saveScreen(shown: Recording, path: string, onWarning?: ((message: string) => void) | undefined): Promise<void>;
    screenshot(path: string): Promise<void>;
    /** Hangs up on the program, if it is still running. That counts as status 0. */
    close(): void;
}
}

declare module 'inkpaper:internal/subpaths/record/capture/command' {
import type { Recording } from 'inkpaper:internal/subpaths/record/cast/recording';
import { Capture, type ProgramOptions } from 'inkpaper:internal/subpaths/record/capture/capture';
import { type Script, type Step } from 'inkpaper:internal/subpaths/record/capture/steps';
/** Where a recorded program runs, and what is typed into it. */
export interface RecordOptions extends ProgramOptions {
    /** The width of the screen. 80 by default. */
    cols?: number | undefined;
    /** The height of the screen. 24 by default. */
    rows?: number | undefined;
    /** Steps to take. After the last, a program that has not ended is hung up on. Without a script it runs to its end. */
    script?: Script | undefined;
}
/** A recording of a program, with how it ended. */
export interface CommandRecording extends Recording {
    /** The program's exit status: 128 plus the number of a signal that ended it, or 0 if it outlived the script. */
    readonly exitCode: number;
}
/** How long to wait for a first prompt. Another program may never print one. */
const PROMPT_TIMEOUT: {
    shell: number;
    program: number;
};
/** For a capture that began hidden: starts the clock at the first text, and waits until keys would be read. */
export function awaitPrompt(capture: Capture, kind: keyof typeof PROMPT_TIMEOUT): Promise<void>;
/** Takes the steps, and then ends the program. */
export function runScript(capture: Capture, steps: readonly Step[]): Promise<void>;
/**
 * Records a program in a pty, on Node and Bun.
 *
 * @example
 * ```ts
 * import { recordCommand, step } from 'inkpaper/record'
 *
 * const recording = await recordCommand(['sh'], { script: [step.type('echo $((6 * 7))\n'), step.waitFor('42')] })
 * ```
 */
export function recordCommand(argv: readonly string[], options?: RecordOptions): Promise<CommandRecording>;
export {};
}

declare module 'inkpaper:internal/subpaths/record/capture/recorder' {
import { type SleepingClock } from 'inkpaper:internal/core/clock/virtual';
import type { ITerminalWriter } from 'inkpaper:internal/core/output/sink';
import type { Recording } from 'inkpaper:internal/subpaths/record/cast/recording';
/** The size and clock of a recorder. */
export interface RecorderOptions {
    /** The width of the screen. 80 by default. */
    cols?: number | undefined;
    /** The height of the screen. 24 by default. */
    rows?: number | undefined;
    /**
     * `virtual` time moves only by being waited for. A function gives the timestamps, in milliseconds. `real` by default.
     */
    clock?: 'real' | 'virtual' | (() => number) | undefined;
    /** A sink that gets all output as well. */
    tee?: ITerminalWriter | undefined;
}
/** A sink for `createTerminal` that keeps what it is sent. */
export interface Recorder extends ITerminalWriter {
    /** All that has been written so far. */
    readonly recording: Recording;
    /** What `animate`, `playImage` and `progress` keep time by on this sink. A program pauses with its `sleep`. */
    readonly clock: SleepingClock;
    /** Records a resize, and calls the terminal's `onResize` listeners. */
    resize(cols: number, rows: number): void;
}
/**
 * A sink that keeps what it is sent, with the time of each write.
 *
 * @example
 * ```ts
 * import { createTerminal } from 'inkpaper'
 * import { createRecorder, toCast } from 'inkpaper/record'
 *
 * const recorder = createRecorder({ cols: 20, rows: 2 })
 * createTerminal(recorder).gold('Hello')
 * console.log(toCast(recorder.recording))
 * ```
 */
export function createRecorder(options?: RecorderOptions): Recorder;
}

declare module 'inkpaper:internal/subpaths/record/capture/steps' {
/** The steps of a script. Each is a function of the session, so a macro is an ordinary function that returns a list. */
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
    /** The time in milliseconds, from any start. */
    readonly now: number;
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
type Look = Awaited<ReturnType<Session['look']>>;
/** Waits for the screen to pass a test, and tells whether it did before `timeout` milliseconds or the program's end. */
export function watch(session: Session, timeout: number, test: (screen: Look) => boolean): Promise<boolean>;
/** Waits until the text of the screen, or of the cursor's line, passes a test. An error calls it `what`. */
export const waitForMatch: (what: string, matches: (text: string) => boolean, options: WaitOptions) => Step;
/** Makes the steps of a `script` for `recordCommand`. */
export const step: {
    /** Types text. A line end is Enter. */
    type(text: string, options?: TypeOptions): Step;
    /** Presses a key, such as `Enter`, `Up`, `q` or `Ctrl+C`. */
    key(name: string, options?: KeyOptions): Step;
    /** Scrolls the view a row at a time: up into what has scrolled off if `rows` is negative. A key brings it back. */
    scroll(rows: number, options?: Pick<KeyOptions, 'delay'>): Step;
    /** Waits, while the recording runs on. */
    sleep(milliseconds: number): Step;
    /** Waits until text is on the screen; with `line`, in the cursor's line. */
    waitFor(pattern: string | RegExp, options?: WaitOptions): Step;
    /** Waits until nothing has been typed or printed for a while. */
    waitForQuiet(milliseconds?: number, options?: Pick<WaitOptions, 'timeout'>): Step;
    /** Stops the recording's clock. What is printed meanwhile appears all at once on `show`, or never if none follows. */
    hide: () => Step;
    /** Starts the clock again after `hide`. */
    show: () => Step;
    /** Saves the screen as a PNG file. */
    screenshot(path: string): Step;
};
export {};
}

declare module 'inkpaper:internal/subpaths/record/cast/reader' {
import { type Recording } from 'inkpaper:internal/subpaths/record/cast/recording';
/** As `parseCast`. `checkCount` is told how many events there are so far, and may refuse more by throwing. */
export function readCast(input: string | Uint8Array | ArrayBuffer, checkCount: (events: number) => void): Recording;
/**
 * A recording from an asciicast file. A last line that a crash cut short is left out; any other fault names its line.
 */
export function parseCast(input: string | Uint8Array | ArrayBuffer): Recording;
}

declare module 'inkpaper:internal/subpaths/record/cast/recording' {
import type { Theme } from 'inkpaper:internal/subpaths/record/themes/themes';
/** One thing that happened in a recording. */
export interface RecordingEvent {
    /** Milliseconds from the start. */
    readonly time: number;
    /** As in asciicast: `o` output, `r` a resize to `COLSxROWS`, `m` a marker. Others are kept, and not played. */
    readonly code: string;
    /** The text that was printed, or what else `code` says. */
    readonly data: string;
}
/** All that a terminal was sent, and when. */
export interface Recording {
    /** The width of the screen at the start. */
    readonly cols: number;
    /** The height of the screen at the start. */
    readonly rows: number;
    /** In the order that they happened. */
    readonly events: readonly RecordingEvent[];
    /** What a picture's window shows in its title bar. */
    readonly title?: string | undefined;
    /** The colours of the terminal that it was made in. */
    readonly theme?: Theme | undefined;
    /** The longest pause, in milliseconds, that a player should keep. */
    readonly idleLimit?: number | undefined;
}
export function parseSize(data: string): {
    cols: number;
    rows: number;
};
export function checkRecording(call: string, recording: Recording): Recording;
export interface Pace {
    /** 2 is twice as fast. */
    speed?: number | undefined;
    /** Longer pauses are cut to this many milliseconds, before `speed` applies. By default the recording's own limit. */
    idleLimit?: number | undefined;
    /** Where to start, in milliseconds of the recording. */
    from?: number | undefined;
    /** Where to end, in milliseconds of the recording. */
    to?: number | undefined;
}
/**
 * Output and resizes, at the times that they are played. All that came before `from` is at 0, and the last is at the
 * end.
 */
export function paced(recording: Recording, pace: Pace, events?: Iterable<RecordingEvent>): Generator<RecordingEvent>;
}

declare module 'inkpaper:internal/subpaths/record/cast/writer' {
import { type Recording, type RecordingEvent } from 'inkpaper:internal/subpaths/record/cast/recording';
export type CastVersion = 2 | 3;
export function headerLine({ cols, rows, title, theme: given, idleLimit }: Omit<Recording, 'events'>, version: CastVersion): string;
/**
 * Gives the line for each event in turn. An interval is the step between two rounded times, so rounding never adds up.
 */
export function eventWriter(version: CastVersion): (event: RecordingEvent) => string;
interface CastOptions {
    /** The version of the asciicast format. 2 by default. */
    version?: CastVersion | undefined;
}
/** A recording as the text of an asciicast file. */
export function toCast(recording: Recording, options?: CastOptions): string;
export {};
}

declare module 'inkpaper:internal/subpaths/record/export/encode-animation' {
/** GIF and APNG: a first picture, then for each frame only the rectangle that changed. */
import { type AnimationEncoder, type EncodedAnimation } from 'inkpaper:internal/media/codecs/animation-encoder';
import type { AnimationOptions, StillOptions } from 'inkpaper:internal/subpaths/record/export/options';
import { type Input } from 'inkpaper:internal/subpaths/record/export/source';
export function encodeAnimation(call: string, input: Input, options: AnimationOptions & StillOptions, encoder: Pick<AnimationEncoder, 'encode'>): Promise<EncodedAnimation>;
/**
 * A recording as a GIF. A frame with more than 255 colours is brought down to that many.
 *
 * @example
 * ```ts
 * import { readFile, writeFile } from 'node:fs/promises'
 * import { parseCast, toGif } from 'inkpaper/record'
 *
 * const recording = parseCast(await readFile('demo.cast'))
 * await writeFile('demo.gif', await toGif(recording, { theme: 'dracula', speed: 2 }))
 * ```
 */
export function toGif(input: Input, options?: AnimationOptions): Promise<Uint8Array>;
/** A recording as an animated PNG, which keeps every colour. */
export function toApng(input: Input, options?: AnimationOptions): Promise<Uint8Array>;
}

declare module 'inkpaper:internal/subpaths/record/export/layout' {
/** The room that each part of the frame takes. Every length here is in pixels of the finished picture. */
import type { Size } from 'inkpaper:internal/media/raster/geometry';
import type { TypeOptions } from 'inkpaper:internal/subpaths/record/fonts/typesetter';
import { type LookOptions, type WindowStyle } from 'inkpaper:internal/subpaths/record/export/options';
export const MAX_SIDE = 32767;
export const MAX_RADIUS = 200;
export const MAX_SHADOW = 200;
/** How far a round corner cuts in along its diagonal, as a share of its radius. */
export const CORNER_DEPTH = 0.3;
/** The key under which a tape's options carry the height of the title bar, for which there is no public option. */
export const BAR_SIZE: unique symbol;
export type WithBarSize = {
    [BAR_SIZE]?: number;
};
/** A lower bar cannot hold its buttons. */
export const LOWEST_BAR = 20;
export interface Layout {
    /** A length before `scale`, in whole pixels. */
    px(length: number): number;
    /** What the typesetter is made from. */
    type: [options: TypeOptions, scale: number];
    cell: Size;
    style: WindowStyle | undefined;
    margin: number;
    border: number;
    padding: number;
    radius: number;
    shadow: number;
    bar: number;
    /** All that is not cells. */
    around: Size;
    /** The size that was asked for. */
    exact: {
        width: number | undefined;
        height: number | undefined;
    };
    warnings: string[];
}
export const roundedDown: (name: string, value: number) => string;
export function layoutOf(options: LookOptions): Layout;
/**
 * The most columns and rows that fit a picture of `width` by `height` pixels, with the type and the frame that the
 * other options ask for. A side that is not given has `cols` or `rows`, or else 80 columns or 24 rows.
 *
 * @example
 * ```ts
 * import { createRecorder, fitScreen } from 'inkpaper/record'
 *
 * const look = { width: 1200, height: 600, fontSize: 20, window: true }
 * const recorder = createRecorder(fitScreen(look)) // 98 columns and 22 rows
 * ```
 */
export function fitScreen(options: LookOptions): {
    /** The columns that fit. */
    cols: number;
    /** The rows that fit. */
    rows: number;
};
export function screenFor(options: LookOptions): {
    cols: number;
    rows: number;
};
}

declare module 'inkpaper:internal/subpaths/record/export/loop' {
export const LOOP_DIRECTIONS: readonly ["forward", "reverse", "bounce", "rewind", "fade"];
export type LoopDirection = (typeof LOOP_DIRECTIONS)[number];
/** Browsers play a shorter frame as a long one. */
export const SHORTEST_FRAME = 20;
/** One showing of a frame. */
export interface TimedFrame {
    frame: number;
    /** In milliseconds. */
    delay: number;
    /** How far it has faded into the background, from 0 to 1. */
    fade: number;
}
export interface Loop {
    direction: LoopDirection;
    /** How many times it plays. 0 is for ever. */
    loops: number;
    /** Where it starts, as a share of its length. */
    offset: number;
    /** The least time between frames. */
    period: number;
}
export const lengthOf: (sequence: readonly TimedFrame[]) => number;
/** One loop of frames that have these delays. */
export function sequenceOf(delays: readonly number[], { direction, loops, offset, period }: Loop): TimedFrame[];
}

declare module 'inkpaper:internal/subpaths/record/export/options' {
import type { ColorInput } from 'inkpaper:internal/core/color/color';
import type { Pace } from 'inkpaper:internal/subpaths/record/cast/recording';
import type { TypeOptions } from 'inkpaper:internal/subpaths/record/fonts/typesetter';
import type { RawOptions } from 'inkpaper:internal/subpaths/record/raw/read';
import type { ThemeInput } from 'inkpaper:internal/subpaths/record/themes/themes';
import type { LoopDirection } from 'inkpaper:internal/subpaths/record/export/loop';
export const WINDOW_STYLES: readonly ['mac', 'windows'];
export type WindowStyle = (typeof WINDOW_STYLES)[number];
/** The key under which a tape's look asks for bold text in bright colours, for which there is no public option. */
export const BRIGHT_BOLD: unique symbol;
export type WithBrightBold = {
    [BRIGHT_BOLD]?: boolean;
};
/** How a picture looks. Sizes are in pixels, before `scale`. By default a cell is 8 by 16. */
export interface LookOptions extends RawOptions, TypeOptions {
    /** Called with what could not be honoured, such as glyphs that are in no font. */
    onWarning?: ((message: string) => void) | undefined;
    /** A name in any spelling, or colours. By default the recording's own, or `inkpaper`. */
    theme?: ThemeInput | undefined;
    /** Draws a window with a title bar. `true` is `'mac'`, and giving a `title` turns it on. */
    window?: boolean | WindowStyle | undefined;
    /** The text in the title bar. By default the recording's own. */
    title?: string | undefined;
    /** Faint text at the bottom right, on a line of its own below the cells. */
    watermark?: string | undefined;
    /** Around the cells. 0 by default, or 12 with any other part of the frame. */
    padding?: number | undefined;
    /** The width of a line around the padding. */
    border?: number | undefined;
    /** The colour of that line. Giving it turns the line on. */
    borderColor?: ColorInput | undefined;
    /** How round the corners are, up to 200. 0 by default, or 8 with a window. */
    radius?: number | undefined;
    /** A soft shadow in the margin. A number is its size, up to 200, and `true` is 24. */
    shadow?: boolean | number | undefined;
    /** A colour behind it all, or the stops of a gradient. It may be `'transparent'`, or partly so. */
    backdrop?: ColorInput | readonly ColorInput[] | undefined;
    /** Where the gradient runs to, in degrees as in CSS: 90 is to the right, and 180, the default, is down. */
    backdropAngle?: number | undefined;
    /** How much backdrop shows on each side. 32 by default, with a backdrop or a shadow. */
    margin?: number | undefined;
    /** From 1 to 8. With a fraction, a cell is rounded to whole pixels. */
    scale?: number | undefined;
    /** The exact width of the picture, after `scale`. Spare room goes around the cells. `fitScreen` says how many fit. */
    width?: number | undefined;
    /** The exact height of the picture, after `scale`. */
    height?: number | undefined;
    /** Draws the cursor where it is visible. True by default for a recording, and false for a string. */
    cursor?: boolean | undefined;
    /** Called with the share that is done, from 0 to 1. */
    onProgress?(share: number): void;
}
export interface StillOptions extends LookOptions {
    /** The moment to show, in milliseconds of the recording. By default its end; or if that is empty, the last screen that was not. */
    at?: number | undefined;
    /** Cuts away empty rows and columns on every side. */
    trim?: boolean | undefined;
    /** Also shows the rows that have scrolled off the top: all, or the last so many. */
    scrollback?: boolean | number | undefined;
}
/** The moment that `toPng` shows, and how it looks. */
export interface PngOptions extends StillOptions {
}
/** How an animation looks and plays. */
export interface AnimationOptions extends LookOptions, Pace {
    /** The most frames a second. There are never more than 50. */
    fps?: number | undefined;
    /** Milliseconds added to the last screen. 1000 by default. */
    endPause?: number | undefined;
    /** How many times it plays. 0, the default, is for ever. */
    loops?: number | undefined;
    /** Which way it plays. `rewind` and `fade` play forward, and return to the start fast or through the background. */
    direction?: LoopDirection | undefined;
    /** Starts the loop this many per cent of the way in, so that its first frame is a telling one. */
    loopOffset?: number | undefined;
    /** Blinks the cursor while the screen is at rest. */
    cursorBlink?: boolean | undefined;
}
/** With `at` or `scrollback`, an SVG is a still. With `trim` alone, it is cut to what any of its frames uses. */
export interface SvgOptions extends AnimationOptions, StillOptions {
}
}

declare module 'inkpaper:internal/subpaths/record/export/png' {
import type { PngOptions } from 'inkpaper:internal/subpaths/record/export/options';
import { type Input } from 'inkpaper:internal/subpaths/record/export/source';
/**
 * One moment of a recording, or a string of ANSI, as a PNG file.
 *
 * @example
 * ```ts
 * import { writeFile } from 'node:fs/promises'
 * import { toPng } from 'inkpaper/record'
 *
 * await writeFile('shot.png', await toPng('\x1b[32mpassed\x1b[0m', { trim: true, window: true }))
 * ```
 */
export function toPng(input: Input, options?: PngOptions): Promise<Uint8Array>;
}

declare module 'inkpaper:internal/subpaths/record/export/source' {
import type { Colors } from 'inkpaper:internal/media/emulator/colors';
import { type Recording } from 'inkpaper:internal/subpaths/record/cast/recording';
import { type LookOptions, type WithBrightBold } from 'inkpaper:internal/subpaths/record/export/options';
export interface Source {
    recording: Recording;
    /** The largest that its screen gets. */
    cols: number;
    rows: number;
    colors: Colors;
    cursor: boolean;
    /** Bold text in one of the first eight colours is drawn in its bright one. */
    brightBold: boolean;
    warn(message: string): void;
    onProgress(share: number): void;
}
/** A recording; or raw text with its escape sequences, as a string or as the bytes of a file. */
export type Input = Recording | string | Uint8Array;
/** All but the colours, which may have to be loaded. */
export function sourceOf(call: string, input: Input, options: LookOptions & WithBrightBold): Omit<Source, 'colors'>;
export function loadSource(call: string, input: Input, options: LookOptions): Promise<Source>;
}

declare module 'inkpaper:internal/subpaths/record/export/svg' {
/**
 * An SVG with no script and nothing external, so that it works in an `<img>`. Each distinct row is written once. Each
 * line of the screen has a strip of the rows that it ever shows, a picture's width apart, which steps sideways.
 */
import type { SvgOptions } from 'inkpaper:internal/subpaths/record/export/options';
import { type Input } from 'inkpaper:internal/subpaths/record/export/source';
/**
 * A recording as the text of an SVG file, with the glyphs that it uses inside. It is animated, unless `at` or
 * `scrollback` asks for a still.
 *
 * @example
 * ```ts
 * import { readFile, writeFile } from 'node:fs/promises'
 * import { parseCast, toSvg } from 'inkpaper/record'
 *
 * const recording = parseCast(await readFile('demo.cast'))
 * await writeFile('demo.svg', await toSvg(recording, { window: true, direction: 'fade' }))
 * ```
 */
export function toSvg(input: Input, options?: SvgOptions): Promise<string>;
}

declare module 'inkpaper:internal/subpaths/record/fonts/cell' {
/** How large a cell is. It depends on no font, so that a size can be worked out before anything is loaded. */
import type { Size } from 'inkpaper:internal/media/raster/geometry';
export interface CellOptions {
    /** The size of the text in pixels, from 4 to 200. A cell is 0.6 of it across. By default 13⅓, which fills 8 by 16. */
    fontSize?: number | undefined;
    /** The height of a cell as a multiple of `fontSize`, from 0.5 to 4. 1.2 by default. */
    lineHeight?: number | undefined;
    /** Pixels added to the width of each cell, from -20 to 100. */
    letterSpacing?: number | undefined;
}
/** In pixels, before `scale`. The width and height are whole numbers. */
export interface CellSize extends Size {
    fontSize: number;
}
/** The width of a letter, as a share of the font's size. */
export const ADVANCE = 0.6;
export function cellSizeOf(options: CellOptions): CellSize;
/** A cell in the pixels of the finished picture, on whose edges straight lines are put so that they are sharp. */
export interface Metrics extends Size {
    /** The size of the text. */
    em: number;
    /** How far down the letters stand. */
    baseline: number;
    /** The thickness of a light line. */
    stroke: number;
}
/** The height above the baseline, in ems, that is put in the middle of the cell. */
export const MIDDLE = 0.33;
export function metricsOf(cell: CellSize, scale: number): Metrics;
}

declare module 'inkpaper:internal/subpaths/record/fonts/face' {
/** One style of one font, wherever it came from. Its lengths are in ems, with y running up from the baseline. */
import type { FilledPath } from 'inkpaper:internal/subpaths/record/fonts/path';
export interface Outline {
    advance: number;
    layers: readonly FilledPath[];
}
/** What a browser lays a font out by, in the font's own units. */
export interface FontMeasures {
    unitsPerEm: number;
    /** The width of a letter. */
    advance: number;
    /** How far a line reaches above the baseline, and below. */
    ascent: number;
    descent: number;
}
export interface Face {
    /** Its `BOLD` and `ITALIC`. */
    style: number;
    /** The heights of `x` and `H`, where they are known. */
    xHeight?: number | undefined;
    capHeight?: number | undefined;
    /** Only a user's font has these. */
    line?: Omit<FontMeasures, 'advance'> | undefined;
    /** The glyph for a character, or for several that are one ligature. */
    outline(text: string): Outline | undefined;
}
}

declare module 'inkpaper:internal/subpaths/record/fonts/path' {
/** Outlines, which both the rasteriser and SVG can draw. */
/** A point and what leads to it, as x and y in turn: two numbers are a line, four a quadratic curve, and six a cubic. */
export type Segment = readonly number[];
/** A closed loop. Its first segment is the point where it starts. */
export type Contour = readonly Segment[];
/** Filled by the non-zero rule. */
export type Path = readonly Contour[];
/** One layer of a glyph. */
export interface FilledPath {
    path: Path;
    /** 0xAABBGGRR. A layer without one is in the cell's ink. */
    color?: number | undefined;
}
/** Clockwise, with y running down. */
export const rectangle: (x: number, y: number, width: number, height: number) => Contour;
export function mapPoints(path: Path, move: (x: number, y: number) => [number, number]): Path;
export interface Box {
    left: number;
    right: number;
    low: number;
    high: number;
}
/** The box around every point, those that steer curves included. `low` is the least y. */
export function boxOf(layers: readonly FilledPath[]): Box;
export const mapLayers: (layers: readonly FilledPath[], move: (x: number, y: number) => [number, number]) => FilledPath[];
/** A quarter of an ellipse, which cuts off a corner. */
export const quarter: ([x0, y0]: Segment, [x, y]: Segment, [x1, y1]: Segment) => Segment;
export const circle: (x: number, y: number, r: number) => Contour;
}

declare module 'inkpaper:internal/subpaths/record/fonts/typesetter' {
import { type CellOptions, type CellSize, type Metrics } from 'inkpaper:internal/subpaths/record/fonts/cell';
import { type FilledPath } from 'inkpaper:internal/subpaths/record/fonts/path';
export interface TypeOptions extends CellOptions {
    /**
     * The bytes of TTF, OTF or WOFF2 files, which are tried in order before the built-in fonts. Or `'bitmap'`, for glyphs
     * of 8 by 16 square pixels.
     *
     * @example
     * ```ts
     * import { readFile } from 'node:fs/promises'
     * import { toPng } from 'inkpaper/record'
     *
     * await toPng('\ue0a0 main', { font: await readFile('SymbolsNerdFont.ttf') })
     * ```
     */
    font?: 'bitmap' | Uint8Array | readonly Uint8Array[] | undefined;
}
/** Layers are in pixels before `scale`, from the top left corner of the cell, and from back to front. */
export class Typesetter {
    #private;
    readonly cell: CellSize;
    readonly scale: number;
    readonly metrics: Metrics;
    constructor(options: TypeOptions, scale: number);
    /** Loads the fonts that some texts need. It comes before `glyph`. */
    load(texts: readonly string[]): Promise<void>;
    /**
     * A grapheme that is `cells` wide, in the `BOLD` and `ITALIC` of `style`. Text may lean a little out of its cell. If
     * it is `beforeBlank`, an icon that is too wide for one cell spreads into the next instead of being shrunk.
     */
    glyph(grapheme: string, cells: number, style: number, beforeBlank?: boolean): readonly FilledPath[];
    /** The underline, strike and overline of `style`, for one cell. They meet those of the next. */
    lines(style: number): readonly FilledPath[];
    /** Names the glyphs that were asked for and could not be drawn. It comes last. */
    warnOfMissing(warn: (message: string) => void): void;
}
}

declare module 'inkpaper/record' {
/** `inkpaper/record`: recordings, and pictures of them. */
export { type CommandRecording, type RecordOptions, recordCommand } from 'inkpaper:internal/subpaths/record/capture/command';
export { createRecorder, type Recorder, type RecorderOptions } from 'inkpaper:internal/subpaths/record/capture/recorder';
export { type Script, type Step, step } from 'inkpaper:internal/subpaths/record/capture/steps';
export { parseCast } from 'inkpaper:internal/subpaths/record/cast/reader';
export type { Recording, RecordingEvent } from 'inkpaper:internal/subpaths/record/cast/recording';
export { toCast } from 'inkpaper:internal/subpaths/record/cast/writer';
export { toApng, toGif } from 'inkpaper:internal/subpaths/record/export/encode-animation';
export { fitScreen } from 'inkpaper:internal/subpaths/record/export/layout';
export type { AnimationOptions, PngOptions, SvgOptions } from 'inkpaper:internal/subpaths/record/export/options';
export { toPng } from 'inkpaper:internal/subpaths/record/export/png';
export { toSvg } from 'inkpaper:internal/subpaths/record/export/svg';
export { parseTape, type ReadTapeOptions, readTape, type Tape, type TapeOptions } from 'inkpaper:internal/subpaths/record/tape/read';
export { type TapeLook, tapeLook } from 'inkpaper:internal/subpaths/record/tape/vhs-look';
export type { NamedColors, Theme, ThemeName } from 'inkpaper:internal/subpaths/record/themes/themes';
}

declare module 'inkpaper:internal/subpaths/record/raw/read' {
export const ENCODINGS: readonly ['utf-8', 'cp437', 'latin1'];
export type Encoding = (typeof ENCODINGS)[number];
export interface RawText {
    text: string;
    /** The width that it was drawn for, if it is art. */
    cols?: number | undefined;
    /** It expects the PC's colours. */
    fromDos?: boolean | undefined;
}
/** For text that was captured rather than recorded. */
export interface RawOptions {
    /** The width of the screen for text. By default 80, and more if the text needs it. A recording has its own. */
    cols?: number | undefined;
    /** The height of the screen for text. By default 24, and more if the text needs it. A recording has its own. */
    rows?: number | undefined;
    /** What its bytes are in. By default UTF-8 or UTF-16, or CP437 for ANSI art; anything else is an error. */
    encoding?: Encoding | undefined;
    /** Makes a frame of each redraw, such as a spinner's. They play at `fps`, which is then 10 by default. */
    animate?: boolean | undefined;
}
export function readRaw(bytes: Uint8Array, options: RawOptions, warn: (message: string) => void): RawText;
}

declare module 'inkpaper:internal/subpaths/record/tape/grid' {
/**
 * How VHS gets its columns and rows. It runs xterm.js in Chromium, in a page as large as the picture less its padding,
 * margin and bar. This is the arithmetic of those two, on Linux.
 */
import type { Size } from 'inkpaper:internal/media/raster/geometry';
import type { FontMeasures } from 'inkpaper:internal/subpaths/record/fonts/face';
/** The built-in font, which is also VHS's first choice. */
export const JETBRAINS_MONO: FontMeasures;
/** What the page keeps for itself: 5 pixels on each side, and 15 for a scroll bar. */
export const PAGE_EDGES: Size;
/** A tape's `FontSize`, `LetterSpacing` and `LineHeight`. */
export interface Type {
    fontSize: number;
    spacing: number;
    lines: number;
}
export function vhsCell({ unitsPerEm, advance, ascent, descent }: FontMeasures, { fontSize, spacing, lines }: Type): Size;
/** The type of VHS's page before a tape has set any, and that page's height until the first key. */
export const FIRST_TYPE: Type;
/** The rows that VHS has while it reads a tape's settings. Without a font, it is in Liberation Mono. */
export const rowsDuringSetUp: (type: Type, font?: FontMeasures) => number;
}

declare module 'inkpaper:internal/subpaths/record/tape/read' {
/** Reads a VHS tape, and those that it takes in with `Source`. */
import type { Step } from 'inkpaper:internal/subpaths/record/capture/steps';
import type { AnimationOptions } from 'inkpaper:internal/subpaths/record/export/options';
import { TextScreens } from 'inkpaper:internal/subpaths/record/tape/text-screens';
/** What a tape sets. Its look is in the terms of `toGif` and the other exports, so this can be passed to them. */
export interface TapeOptions extends AnimationOptions {
    /** The shell that `Set Shell` names. */
    shell?: string | undefined;
    /** The variables that `Env` sets. */
    env?: Record<string, string> | undefined;
    /** The programs that `Require` names. */
    requires?: string[] | undefined;
}
/** All that a tape says. */
export interface Tape {
    /** A script for `recordCommand`. */
    steps: Step[];
    /** The paths that `Output` names. */
    outputs: string[];
    /** Only what the tape sets, with no defaults. `tapeLook` adds those of VHS. */
    options: TapeOptions;
    /** What cannot be honoured, each with its line. */
    warnings: string[];
}
/** How to read a tape. */
export interface ReadTapeOptions {
    /** The tape's own file. What `Source` names is looked for in the working folder, and then beside this. */
    path?: string | undefined;
    /** Type unevenly, like a person. */
    human?: boolean | undefined;
    /** The chance, from 0 to 1, of hitting the key beside a letter first, and deleting it. */
    slips?: number | undefined;
}
type Input = string | Uint8Array | ArrayBuffer;
/** A tape and all that it takes in, each as often as it is named. */
export const LARGEST_TAPE = 4000000;
/** As `readTape`, with the screenshots that the steps will write, and the screens of a text output. */
export function loadTape(call: string, input: Input, { path, human, slips }?: ReadTapeOptions): Tape & {
    screenshots: string[];
    screens: TextScreens;
};
/**
 * Reads a VHS tape, and runs nothing. A wrong one is refused with an error that names each wrong line.
 *
 * @example
 * ```ts
 * import { writeFile } from 'node:fs/promises'
 * import { readTape, recordCommand, toGif } from 'inkpaper/record'
 *
 * const { steps, outputs, options } = readTape('Output a.gif\nSet FontSize 20\nType "ls" Enter\nSleep 1s')
 * const recording = await recordCommand(['sh'], { script: steps, env: options.env })
 * await writeFile(outputs[0], await toGif(recording, options))
 * ```
 */
export function readTape(input: Input, options?: ReadTapeOptions): Tape;
/** Only the steps of a tape. `readTape` also gives its outputs and its look. */
export const parseTape: (input: Input) => Step[];
export {};
}

declare module 'inkpaper:internal/subpaths/record/tape/text-screens' {
/**
 * Which screens a tape's text output holds. People keep that file to compare with, so these are VHS's rules: a screen
 * after each command that it runs, from the `Output` that names the file, unless the tape is hidden then.
 */
import type { Step } from 'inkpaper:internal/subpaths/record/capture/steps';
import type { AnimationOptions } from 'inkpaper:internal/subpaths/record/export/options';
import { type Type } from 'inkpaper:internal/subpaths/record/tape/grid';
/** The type in which VHS shows its prompt while it reads the settings at the top of a tape. */
export interface SetUpScreen {
    type: Type;
    /** The tape's font is in use. */
    hasFont: boolean;
}
/** Stands in a script wherever a screen is kept. */
export const KEEP_SCREEN: Step;
export class TextScreens {
    #private;
    /** The screens from before the first command that is no `Set`, `Output` or `Require`. */
    readonly setUp: SetUpScreen[];
    /** The tape's steps, with `KEEP_SCREEN` among them. */
    script: Step[];
    /** Notes an `Output`. Without one that is text, a screen is kept after every step, for a file that is named later. */
    output(path: string): void;
    /** Notes a `Set`, after which the tape has these options. */
    setting(name: string, options: AnimationOptions): void;
    /** Notes any command but `Set` and `Source`, with its step if it has one. */
    command(name: string, step?: Step): void;
}
}

declare module 'inkpaper:internal/subpaths/record/tape/vhs-look' {
import { type AnimationOptions, type WithBrightBold } from 'inkpaper:internal/subpaths/record/export/options';
import type { FontMeasures } from 'inkpaper:internal/subpaths/record/fonts/face';
/** Options for `recordCommand`, and for `toGif` and the other exports. */
export interface TapeLook extends AnimationOptions {
    /** The width of the screen. */
    cols: number;
    /** The height of the screen. */
    rows: number;
}
/** What a tape that is written for VHS counts on, where it says nothing. */
export const VHS_COLORS: AnimationOptions & WithBrightBold;
export const measuresOf: ({ font }: AnimationOptions) => Promise<FontMeasures>;
/**
 * The screen and the look that VHS would give a tape: its `options`, with VHS's defaults, columns and rows. Options in
 * `overrides` win over the tape's.
 *
 * @example
 * ```ts
 * import { writeFile } from 'node:fs/promises'
 * import { readTape, recordCommand, tapeLook, toGif } from 'inkpaper/record'
 *
 * const { steps, options } = readTape('Set FontSize 32\nType "ls" Enter\nSleep 1s')
 * const look = await tapeLook(options) // 52 columns and 10 rows
 * await writeFile('ls.gif', await toGif(await recordCommand(['sh'], { ...look, script: steps }), look))
 * ```
 */
export function tapeLook(options: AnimationOptions, overrides?: AnimationOptions): Promise<TapeLook>;
}

declare module 'inkpaper:internal/subpaths/record/themes/table' {
/** The themes that are always at hand: background, foreground, then the palette. docs/themes.md has their sources. */
export const THEMES: {
    inkpaper: string;
    xterm: string;
    vhs: string;
    vga: string;
    'aardvark-blue': string;
    ayu: string;
    'ayu-mirage': string;
    'catppuccin-frappe': string;
    'catppuccin-latte': string;
    'catppuccin-macchiato': string;
    'catppuccin-mocha': string;
    cobalt2: string;
    dracula: string;
    'github-dark': string;
    'github-light': string;
    'gruvbox-dark': string;
    'gruvbox-dark-hard': string;
    'gruvbox-light': string;
    material: string;
    molokai: string;
    monokai: string;
    nord: string;
    'one-dark': string;
    'one-half-dark': string;
    'one-half-light': string;
    'one-light': string;
    'rose-pine': string;
    'rose-pine-dawn': string;
    'rose-pine-moon': string;
    snazzy: string;
    'solarized-dark': string;
    'solarized-light': string;
    'tokyo-night': string;
    'tokyo-night-day': string;
    'tokyo-night-storm': string;
    'tomorrow-night': string;
    ubuntu: string;
    whimsy: string;
    zenburn: string;
};
/** The cursors that do not have the colour of the text. */
export const CURSORS: Partial<Record<keyof typeof THEMES, string>>;
/** Other names that they go by, here and in tapes. */
export const ALIASES: {
    readonly default: 'inkpaper';
    readonly 'atom-one-dark': 'one-dark';
    readonly 'atom-one-light': 'one-light';
    readonly 'builtin-solarized-dark': 'solarized-dark';
    readonly 'builtin-solarized-light': 'solarized-light';
    readonly catppuccin: 'catppuccin-mocha';
    readonly 'dracula-plus': 'Dracula+';
    readonly gruvbox: 'gruvbox-dark';
};
}

declare module 'inkpaper:internal/subpaths/record/themes/themes' {
import { type ColorInput } from 'inkpaper:internal/core/color/color';
import { HUES } from 'inkpaper:internal/core/color/names';
import type { Colors } from 'inkpaper:internal/media/emulator/colors';
import { ALIASES, THEMES } from 'inkpaper:internal/subpaths/record/themes/table';
/** A terminal's colours. */
export interface Theme {
    /** The colour of text that asks for none. */
    readonly foreground: ColorInput;
    /** The colour behind text that asks for none. */
    readonly background: ColorInput;
    /** The sixteen theme colours; or eight, which then serve as the bright ones too. */
    readonly palette: readonly ColorInput[];
    /** The colour of the cursor. By default that of the text. */
    readonly cursor?: ColorInput | undefined;
}
type Hue = (typeof HUES)[number] | 'Purple';
/** A theme as VHS and Windows Terminal write it. What is missing comes from the default theme. */
export type NamedColors = {
    /** The colour of text that asks for none. */
    readonly foreground?: ColorInput | undefined;
    /** The colour behind text that asks for none. */
    readonly background?: ColorInput | undefined;
    /** What black looks like. */
    readonly black?: ColorInput | undefined;
    /** What bright black looks like. By default the same as black. */
    readonly brightBlack?: ColorInput | undefined;
    /** What red looks like. */
    readonly red?: ColorInput | undefined;
    /** What bright red looks like. By default the same as red. */
    readonly brightRed?: ColorInput | undefined;
    /** What green looks like. */
    readonly green?: ColorInput | undefined;
    /** What bright green looks like. By default the same as green. */
    readonly brightGreen?: ColorInput | undefined;
    /** What yellow looks like. */
    readonly yellow?: ColorInput | undefined;
    /** What bright yellow looks like. By default the same as yellow. */
    readonly brightYellow?: ColorInput | undefined;
    /** What blue looks like. */
    readonly blue?: ColorInput | undefined;
    /** What bright blue looks like. By default the same as blue. */
    readonly brightBlue?: ColorInput | undefined;
    /** What magenta looks like. */
    readonly magenta?: ColorInput | undefined;
    /** What bright magenta looks like. By default the same as magenta. */
    readonly brightMagenta?: ColorInput | undefined;
    /** What cyan looks like. */
    readonly cyan?: ColorInput | undefined;
    /** What bright cyan looks like. By default the same as cyan. */
    readonly brightCyan?: ColorInput | undefined;
    /** What white looks like. */
    readonly white?: ColorInput | undefined;
    /** What bright white looks like. By default the same as white. */
    readonly brightWhite?: ColorInput | undefined;
    /** What magenta looks like. */
    readonly purple?: ColorInput | undefined;
    /** What bright magenta looks like. By default the same as magenta. */
    readonly brightPurple?: ColorInput | undefined;
};
/** The key under which `NamedColors` may name another theme than the default one, for what is missing. */
export const BASED_ON: unique symbol;
/** The best known themes. Some three hundred more go by their names in VHS. */
export type ThemeName = keyof typeof THEMES | keyof typeof ALIASES;
/** A name in any case and spelling, or colours. */
export type ThemeInput = Theme | NamedColors | ThemeName | (string & {});
export const opaqueCode: (call: string, color: ColorInput) => number;
/** Words to end an error with, which name the themes that may have been meant. */
export function suggestThemes(name: string): string;
/** A theme's colours; or for one in the catalog its name, which `loadTheme` takes. An unknown name throws. */
export const themeOrName: (name: string) => Theme | string;
/** As `themeOf`, but it also knows the catalog, which is loaded when a theme in it is first named. */
export function loadTheme(given: ThemeInput): Promise<Theme>;
export const SHAPES = "a name, or foreground, background and a palette of 8 or 16, or colours named as in VHS or Windows Terminal";
/** The names of the sixteen colours, in their order. */
export const PALETTE_NAMES: string[];
export function themeOf(given: ThemeInput): Theme;
export function resolveTheme(given: ThemeInput): Colors;
/** A theme's file. Windows Terminal allows comments and last commas in its JSON, and keeps themes under `schemes`. */
export function readThemeFile(bytes: Uint8Array): Theme | string;
export {};
}

declare module 'inkpaper/remote' {
/** `inkpaper/remote`: a terminal at the far end of a stream. */
import type { ITerminalWriter } from 'inkpaper:internal/core/output/sink';
import type { RemoteStream } from 'inkpaper:internal/subpaths/remote/stream';
export type { RemoteStream };
/** What the client says of its terminal, and how far it may fall behind. */
export interface RemoteOptions {
    /** The columns, up to 1000. It is 80 where the client gives no such number. */
    cols?: number | undefined;
    /** The rows, up to 80,000 cells in all. It is 24 where the client gives no such number. */
    rows?: number | undefined;
    /** The client's variables, such as `TERM`. Colour, links and pictures are detected from these alone. Without them it is as xterm.js. */
    env?: Readonly<Record<string, string | undefined>> | undefined;
    /** The bytes of memory that unread output may take before the client is disconnected. 16 MiB by default. */
    maxBacklog?: number | undefined;
}
/** A client's terminal, as a sink for `createTerminal`. */
export interface Remote extends ITerminalWriter {
    /** The client has gone, or the stream has been ended. Output is dropped. */
    readonly closed: boolean;
    /** The stream's buffer is full, and it will emit `drain`. For frames, `term.behind` knows more. */
    readonly behind: boolean;
    /** Takes the client's new size. A side that is not a number from 1 up stays as it was. */
    resize(cols: number, rows: number): void;
    /** Calls `listener` once when the client goes, unless the returned function is called first. */
    onClose(listener: () => void): () => void;
}
/**
 * Makes a sink of a stream that has a terminal at its far end: an ssh channel, a WebSocket stream, a TCP socket or a
 * serial port. `onKey`, `heldKeys` and `probe` read the stream, and Ctrl+C is a key like any other.
 *
 * @example
 * ```ts
 * import { createServer } from 'node:net'
 * import { createTerminal } from 'inkpaper'
 * import { remote } from 'inkpaper/remote'
 *
 * createServer((socket) => {
 *   createTerminal(remote(socket)).bold().gold('Hello').resetText().println()
 *   socket.end()
 * }).listen(2323, '127.0.0.1')
 * ```
 */
export function remote(stream: RemoteStream, options?: RemoteOptions): Remote;
}

declare module 'inkpaper:internal/subpaths/remote/stream' {
/** A Node `Duplex` or `Writable`, by shape, so that the types do not need Node's. */
export interface RemoteStream {
    /** Sends a chunk, and calls `done` when it has left. */
    write(chunk: string | Uint8Array, done?: (error?: unknown) => void): unknown;
    /** Listens for `data`, `end`, `error`, `finish` and `close`. */
    on(event: string, listener: (value: string | Uint8Array) => void): unknown;
    /** Tells those who listen for `error`. */
    emit?(event: 'error', error: Error): unknown;
    /** Disconnects. */
    destroy(error?: Error): unknown;
    /** Stops `data` events for now. */
    pause?(): unknown;
    /** Starts them again. */
    resume?(): unknown;
    /** Makes a TCP socket send each write at once. */
    setNoDelay?(): unknown;
    /** There is something to read from. */
    readonly readable?: boolean | undefined;
    /** It stays open for writing after the client has ended its side. */
    readonly allowHalfOpen?: boolean | undefined;
    /** It has been destroyed. */
    readonly destroyed: boolean;
    /** `end` has been called. */
    readonly writableEnded: boolean;
    /** More is waiting to be sent than the stream wants to hold. */
    readonly writableNeedDrain: boolean;
    /** It takes any value, so it gets strings only. */
    readonly writableObjectMode: boolean;
}
}

declare module 'inkpaper:internal/subpaths/screen/drawing' {
import type { Drawing } from 'inkpaper:internal/drawing';
import type { FramebufferOptions } from 'inkpaper:internal/render/pixels/framebuffer';
import type { Picture, Pixels } from 'inkpaper:internal/render/pixels/pixels';
import type { Rectangle, SplitOptions } from 'inkpaper:internal/subpaths/screen/split';
export const GLYPHS: readonly ['half', 'quadrant', 'sextant', 'octant', 'braille'];
/** For `framebuffer` in a frame. */
export interface ScreenFramebufferOptions extends FramebufferOptions {
    /** Pixels to a cell: `half` (1x2) by default, `quadrant` (2x2), `sextant` (2x3), `octant` or `braille` (2x4). */
    glyphs?: (typeof GLYPHS)[number] | undefined;
    /** Pixels that are less than half opaque keep what is beneath. */
    alpha?: boolean | undefined;
}
/** A rectangle of cells, inside the one that is being drawn in. */
export interface AreaOptions {
    /** The first row, 1 by default. It may lie outside, which scrolls the area's content out of view. */
    row?: number | undefined;
    /** The first column, 1 by default. It may lie outside too. */
    col?: number | undefined;
    /** In columns. By default, all that are left. */
    width?: number | undefined;
    /** In rows. By default, all that are left. */
    height?: number | undefined;
}
/** What `screen.draw` hands its function. Nothing wraps or scrolls: what passes an edge is clipped. */
export interface ScreenDrawing extends Drawing {
    /** Has `draw` draw in a rectangle, with its own 1, 1, size and clipping. The cursor and pen are as before afterwards. */
    area(options: AreaOptions, draw: (area: this) => unknown): this;
    /** Rectangles for `area` that fill this one exactly, from sizes such as `[3, '*', '30%']`. */
    split(options: SplitOptions): Rectangle[];
    /** Draws `width` by `height` pixels (0xAABBGGRR, or RGBA bytes). */
    framebuffer(pixels: Pixels, width: number, height: number, options?: ScreenFramebufferOptions): this;
    /** Draws a `Bitmap`, an `ImageData` or a decoded image. */
    framebuffer(picture: Picture, options?: ScreenFramebufferOptions): this;
}
}

declare module 'inkpaper/screen' {
/** `inkpaper/screen`: the fluent API, drawn into cells. Only what differs from the last frame is sent. */
export type { Drawing } from 'inkpaper:internal/drawing';
export type { AreaOptions, ScreenDrawing, ScreenFramebufferOptions } from 'inkpaper:internal/subpaths/screen/drawing';
export { createScreen, type Screen, type ScreenOptions } from 'inkpaper:internal/subpaths/screen/screen';
export type { Rectangle, SplitOptions } from 'inkpaper:internal/subpaths/screen/split';
}

declare module 'inkpaper:internal/subpaths/screen/screen' {
import type { Stats } from 'inkpaper:internal/render/diff/layer';
import { type Tolerance } from 'inkpaper:internal/render/pixels/tolerance';
import type { ITerminal } from 'inkpaper:internal/terminal';
import type { ScreenDrawing } from 'inkpaper:internal/subpaths/screen/drawing';
/** For `createScreen`. */
export interface ScreenOptions {
    /** Takes this many rows at the cursor, below the program's other output. By default, the whole terminal. */
    rows?: number | undefined;
    /**
     * How far, in 0..255, a channel of a pixel in block characters may be from the frame. `auto` is as far as a slow link
     * needs. 0 by default. Text is always exact.
     */
    tolerance?: Tolerance | undefined;
}
/** A terminal, or some rows of it, kept up to date one whole frame at a time. */
export interface Screen {
    /**
     * Has `draw` draw a frame, starting from blank cells, the default pen and 1, 1. What differs from the last frame is
     * sent in one synchronized write. If `draw` throws, nothing is. While a paced terminal is behind, only the newest frame
     * is kept, and it is sent when there is room.
     */
    draw(draw: (drawing: ScreenDrawing) => unknown): this;
    /** Makes the next `draw` repaint everything. For when something else has drawn over the screen. */
    invalidate(): this;
    /** Leaves the last frame, with the cursor below it. Later draws are ignored. */
    done(): void;
    /** What the last `draw` sent. */
    readonly stats: Stats;
}
/**
 * Text and pixels in one frame, of which only the cells that change are sent.
 *
 * @example
 * ```ts
 * import { Terminal } from 'inkpaper'
 * import { createScreen } from 'inkpaper/screen'
 *
 * const screen = createScreen(Terminal.out, { rows: 2 })
 * for (let score = 0; score <= 100; score++) screen.draw((s) => s.moveTo(2, 3).gold('Score %d', score))
 * screen.done()
 * ```
 */
export function createScreen(term: ITerminal, options?: ScreenOptions): Screen;
}

declare module 'inkpaper:internal/subpaths/screen/split' {
/** A number of cells, a percentage of the area without its gaps, or a share of what is left: `*`, or `2*` for two. */
export type SplitSize = number | `${number}%` | '*' | `${number}*` | (string & {});
/** For `split`, which takes either `rows` or `columns`. */
export interface SplitOptions {
    /** The height of each part, from the top. */
    rows?: readonly SplitSize[] | undefined;
    /** The width of each part, from the left. */
    columns?: readonly SplitSize[] | undefined;
    /** The cells between two parts. None by default. */
    gap?: number | undefined;
}
/** A rectangle of cells, which `area` takes. */
export interface Rectangle {
    /** Its first row, from 1. */
    row: number;
    /** Its first column, from 1. */
    col: number;
    /** In columns. */
    width: number;
    /** In rows. */
    height: number;
}
export function split(options: SplitOptions, width: number, height: number): Rectangle[];
}

declare module 'inkpaper/style' {
/** `inkpaper/style`: styled strings, with the interface of chalk. It loads no terminal. */
import type { ColorInfo, Style, StyleOptions } from 'inkpaper:internal/subpaths/style/types';
export type { ColorLevel as ColorSupportLevel } from 'inkpaper:internal/core/color/code';
export type { BackgroundColorName, BackgroundColorName as BackgroundColor, ColorName, ColorName as Color, ForegroundColorName, ForegroundColorName as ForegroundColor, ModifierName, ModifierName as Modifiers, UnderlineColorName, } from 'inkpaper:internal/subpaths/style/names';
export { backgroundColorNames, backgroundColorNames as backgroundColors, colorNames, colorNames as colors, foregroundColorNames, foregroundColorNames as foregroundColors, modifierNames, modifierNames as modifiers, underlineColorNames, } from 'inkpaper:internal/subpaths/style/names';
export type { ColorInfo, ColorSupport, Style, Style as ChalkInstance, StyleOptions, StyleOptions as Options, } from 'inkpaper:internal/subpaths/style/types';
/**
 * A `style` with a level of its own. Given a level, it detects nothing, so its strings are the same in any terminal.
 *
 * @example
 * ```ts
 * import { createStyle } from 'inkpaper/style'
 *
 * const plain = createStyle({ level: 0 })
 * ```
 */
export function createStyle(options?: StyleOptions): Style;
/**
 * Styles strings, at the level that standard output supports.
 *
 * @example
 * ```ts
 * import { style } from 'inkpaper/style'
 *
 * console.log(style.bold.red('failed:'), style.hex('#f80')(`2 of ${style.underline('9')}`))
 * ```
 */
export const style: Style & {
    /** The same, at the level that standard error supports. */
    readonly stderr: Style;
};
export default style;
/** chalk's name for `style.stderr`. */
export const chalkStderr: Style;
/** chalk's form of `createStyle`: `new Chalk({ level })`. */
export const Chalk: new (options?: StyleOptions) => Style;
/** The colours of standard output, or false if it has none. They are detected at import. */
export const supportsColor: ColorInfo;
/** The colours of standard error, or false if it has none. They are detected at import. */
export const supportsColorStderr: ColorInfo;
}

declare module 'inkpaper:internal/subpaths/style/names' {
/** chalk's names for styles and colours, in its order. */
import { HUES } from 'inkpaper:internal/core/color/names';
/** The parameters that start and end each style. */
export const MODIFIERS: {
    reset: number[];
    bold: number[];
    dim: number[];
    italic: number[];
    underline: number[];
    underlineDouble: (string | number)[];
    underlineCurly: (string | number)[];
    underlineDotted: (string | number)[];
    underlineDashed: (string | number)[];
    overline: number[];
    inverse: number[];
    hidden: number[];
    strikethrough: number[];
};
type Hue = `${(typeof HUES)[number]}${'' | 'Bright'}` | 'Gray' | 'Grey';
/** Each colour of the theme, with its place in the palette. */
export const THEME: [string, number][];
/** `Red` as `red`, or with a prefix as `bgRed`. */
export const memberName: (prefix: string, name: string) => string;
/** The name of a style, such as `bold`. */
export type ModifierName = keyof typeof MODIFIERS;
/** The name of a text colour, such as `red`. */
export type ForegroundColorName = Uncapitalize<Hue>;
/** The name of a background, such as `bgRed`. */
export type BackgroundColorName = `bg${Hue}`;
/** The name of an underline's colour, such as `underlineRed`. */
export type UnderlineColorName = `underline${Hue}`;
/** The name of a text colour or a background. */
export type ColorName = ForegroundColorName | BackgroundColorName;
/** The names of the styles, such as `bold`. */
export const modifierNames: readonly ModifierName[];
/** The names of the text colours, such as `red`. */
export const foregroundColorNames: readonly ForegroundColorName[];
/** The names of the backgrounds, such as `bgRed`. */
export const backgroundColorNames: readonly BackgroundColorName[];
/** The names of the colours of underlines, such as `underlineRed`. */
export const underlineColorNames: readonly UnderlineColorName[];
/** The names of the text colours, and then of the backgrounds. */
export const colorNames: readonly ColorName[];
export {};
}

declare module 'inkpaper:internal/subpaths/style/types' {
import type { ColorLevel } from 'inkpaper:internal/core/color/code';
import type { ColorInput } from 'inkpaper:internal/core/color/color';
import type { ColorName, UnderlineColorName } from 'inkpaper:internal/subpaths/style/names';
/** The sixteen colours of the user's theme, for text (`red`, `redBright`, `gray`), backgrounds (`bgRed`) and underlines. */
type ThemeColors = {
    /** Text in the black of the user's theme. For a CSS colour, use `ink`. */
    readonly black: Style;
    /** A background in the black of the user's theme. For a CSS colour, use `paper`. */
    readonly bgBlack: Style;
    /** Gives an underline the black of the user's theme. */
    readonly underlineBlack: Style;
    /** Text in the bright black of the user's theme. For a CSS colour, use `ink`. */
    readonly blackBright: Style;
    /** A background in the bright black of the user's theme. For a CSS colour, use `paper`. */
    readonly bgBlackBright: Style;
    /** Gives an underline the bright black of the user's theme. */
    readonly underlineBlackBright: Style;
    /** Text in the red of the user's theme. For a CSS colour, use `ink`. */
    readonly red: Style;
    /** A background in the red of the user's theme. For a CSS colour, use `paper`. */
    readonly bgRed: Style;
    /** Gives an underline the red of the user's theme. */
    readonly underlineRed: Style;
    /** Text in the bright red of the user's theme. For a CSS colour, use `ink`. */
    readonly redBright: Style;
    /** A background in the bright red of the user's theme. For a CSS colour, use `paper`. */
    readonly bgRedBright: Style;
    /** Gives an underline the bright red of the user's theme. */
    readonly underlineRedBright: Style;
    /** Text in the green of the user's theme. For a CSS colour, use `ink`. */
    readonly green: Style;
    /** A background in the green of the user's theme. For a CSS colour, use `paper`. */
    readonly bgGreen: Style;
    /** Gives an underline the green of the user's theme. */
    readonly underlineGreen: Style;
    /** Text in the bright green of the user's theme. For a CSS colour, use `ink`. */
    readonly greenBright: Style;
    /** A background in the bright green of the user's theme. For a CSS colour, use `paper`. */
    readonly bgGreenBright: Style;
    /** Gives an underline the bright green of the user's theme. */
    readonly underlineGreenBright: Style;
    /** Text in the yellow of the user's theme. For a CSS colour, use `ink`. */
    readonly yellow: Style;
    /** A background in the yellow of the user's theme. For a CSS colour, use `paper`. */
    readonly bgYellow: Style;
    /** Gives an underline the yellow of the user's theme. */
    readonly underlineYellow: Style;
    /** Text in the bright yellow of the user's theme. For a CSS colour, use `ink`. */
    readonly yellowBright: Style;
    /** A background in the bright yellow of the user's theme. For a CSS colour, use `paper`. */
    readonly bgYellowBright: Style;
    /** Gives an underline the bright yellow of the user's theme. */
    readonly underlineYellowBright: Style;
    /** Text in the blue of the user's theme. For a CSS colour, use `ink`. */
    readonly blue: Style;
    /** A background in the blue of the user's theme. For a CSS colour, use `paper`. */
    readonly bgBlue: Style;
    /** Gives an underline the blue of the user's theme. */
    readonly underlineBlue: Style;
    /** Text in the bright blue of the user's theme. For a CSS colour, use `ink`. */
    readonly blueBright: Style;
    /** A background in the bright blue of the user's theme. For a CSS colour, use `paper`. */
    readonly bgBlueBright: Style;
    /** Gives an underline the bright blue of the user's theme. */
    readonly underlineBlueBright: Style;
    /** Text in the magenta of the user's theme. For a CSS colour, use `ink`. */
    readonly magenta: Style;
    /** A background in the magenta of the user's theme. For a CSS colour, use `paper`. */
    readonly bgMagenta: Style;
    /** Gives an underline the magenta of the user's theme. */
    readonly underlineMagenta: Style;
    /** Text in the bright magenta of the user's theme. For a CSS colour, use `ink`. */
    readonly magentaBright: Style;
    /** A background in the bright magenta of the user's theme. For a CSS colour, use `paper`. */
    readonly bgMagentaBright: Style;
    /** Gives an underline the bright magenta of the user's theme. */
    readonly underlineMagentaBright: Style;
    /** Text in the cyan of the user's theme. For a CSS colour, use `ink`. */
    readonly cyan: Style;
    /** A background in the cyan of the user's theme. For a CSS colour, use `paper`. */
    readonly bgCyan: Style;
    /** Gives an underline the cyan of the user's theme. */
    readonly underlineCyan: Style;
    /** Text in the bright cyan of the user's theme. For a CSS colour, use `ink`. */
    readonly cyanBright: Style;
    /** A background in the bright cyan of the user's theme. For a CSS colour, use `paper`. */
    readonly bgCyanBright: Style;
    /** Gives an underline the bright cyan of the user's theme. */
    readonly underlineCyanBright: Style;
    /** Text in the white of the user's theme. For a CSS colour, use `ink`. */
    readonly white: Style;
    /** A background in the white of the user's theme. For a CSS colour, use `paper`. */
    readonly bgWhite: Style;
    /** Gives an underline the white of the user's theme. */
    readonly underlineWhite: Style;
    /** Text in the bright white of the user's theme. For a CSS colour, use `ink`. */
    readonly whiteBright: Style;
    /** A background in the bright white of the user's theme. For a CSS colour, use `paper`. */
    readonly bgWhiteBright: Style;
    /** Gives an underline the bright white of the user's theme. */
    readonly underlineWhiteBright: Style;
    /** Text in the bright black of the user's theme. For a CSS colour, use `ink`. */
    readonly gray: Style;
    /** A background in the bright black of the user's theme. For a CSS colour, use `paper`. */
    readonly bgGray: Style;
    /** Gives an underline the bright black of the user's theme. */
    readonly underlineGray: Style;
    /** Text in the bright black of the user's theme. For a CSS colour, use `ink`. */
    readonly grey: Style;
    /** A background in the bright black of the user's theme. For a CSS colour, use `paper`. */
    readonly bgGrey: Style;
    /** Gives an underline the bright black of the user's theme. */
    readonly underlineGrey: Style;
};
/** A function that styles text. Each of its styles and colours is another such function, so they chain. */
export interface Style extends ThemeColors {
    /** The values, joined by spaces, in this style. Styled strings may be nested in them. */
    (...text: unknown[]): string;
    /** 0 is plain text, 1 sixteen colours, 2 256 colours, 3 24-bit. All chains from one `style` share it. */
    level: ColorLevel;
    /** Ends every style before the text, and again after it. */
    readonly reset: Style;
    /** Heavier text. */
    readonly bold: Style;
    /** Fainter text. */
    readonly dim: Style;
    /** Slanted text. */
    readonly italic: Style;
    /** A line below the text. */
    readonly underline: Style;
    /** Two lines below the text. */
    readonly underlineDouble: Style;
    /** A wavy line below the text. */
    readonly underlineCurly: Style;
    /** A dotted line below the text. */
    readonly underlineDotted: Style;
    /** A dashed line below the text. */
    readonly underlineDashed: Style;
    /** A line above the text. */
    readonly overline: Style;
    /** Swaps the colours of text and background. */
    readonly inverse: Style;
    /** The text takes its room, but is not shown. */
    readonly hidden: Style;
    /** A line through the text. */
    readonly strikethrough: Style;
    /** Gives the text only when the level is above 0, for what is mere decoration. */
    readonly visible: Style;
    /** A text colour such as `#ff8800` or `#f80`. As in chalk, what is not hex is black: `ink` refuses it instead. */
    readonly hex: (color: string) => Style;
    /** A background, as for `hex`. */
    readonly bgHex: (color: string) => Style;
    /** The colour of an underline, as for `hex`. It shows only with one of the underline styles. */
    readonly underlineHex: (color: string) => Style;
    /** A text colour from channels in 0..255, which are rounded and clamped. */
    readonly rgb: (red: number, green: number, blue: number) => Style;
    /** A background, as for `rgb`. */
    readonly bgRgb: (red: number, green: number, blue: number) => Style;
    /** The colour of an underline, as for `rgb`. */
    readonly underlineRgb: (red: number, green: number, blue: number) => Style;
    /** Entry 0..255 of the terminal's palette as the text colour. */
    readonly ansi256: (index: number) => Style;
    /** A background, as for `ansi256`. */
    readonly bgAnsi256: (index: number) => Style;
    /** The colour of an underline, as for `ansi256`. */
    readonly underlineAnsi256: (index: number) => Style;
    /**
     * A text colour from a CSS name, hex, `rgb()`, `hsl()` or a `Color`. Anything else is an error.
     *
     * @example
     * ```ts
     * import { style } from 'inkpaper/style'
     *
     * style.ink('tomato').paper('hsl(220 40% 15%)')('hot')
     * ```
     */
    readonly ink: (color: ColorInput) => Style;
    /** A background, as for `ink`. */
    readonly paper: (color: ColorInput) => Style;
    /**
     * A clickable label, which is the URL if none is given. At level 0, and in a terminal where links may not show,
     * it is `label (url)`.
     *
     * @example
     * ```ts
     * import { style } from 'inkpaper/style'
     *
     * style.blue.link('https://example.com', 'the docs')
     * ```
     */
    readonly link: (url: string, label?: string | undefined) => string;
    /**
     * Styles text with tags, at this level. Values are never parsed.
     *
     * @example
     * ```ts
     * import { style } from 'inkpaper/style'
     *
     * style.markup`{bold red}failed:{/} ${process.argv[2]}`
     * ```
     */
    readonly markup: (template: TemplateStringsArray | string, ...values: unknown[]) => string;
}
/** For `createStyle` and `new Chalk`. */
export interface StyleOptions {
    /** 0 is plain text, 1 sixteen colours, 2 256 colours, 3 24-bit. By default it is detected for standard output. */
    level?: ColorLevel | undefined;
}
/** The colours that a stream supports, in chalk's terms. */
export interface ColorSupport {
    /** 1 is sixteen colours, 2 256 colours, 3 24-bit. */
    level: ColorLevel;
    /** It has at least sixteen colours. */
    hasBasic: boolean;
    /** It has at least 256 colours. */
    has256: boolean;
    /** It has 24-bit colour. */
    has16m: boolean;
}
/** The colours that a stream supports, or false if it has none. */
export type ColorInfo = ColorSupport | false;
export {};
}

declare module 'inkpaper/testing' {
import type { StyleName } from 'inkpaper:internal/core/ansi/attributes';
import { type SleepingClock } from 'inkpaper:internal/core/clock/virtual';
import { type ColorInput } from 'inkpaper:internal/core/color/color';
import type { TerminalOptions } from 'inkpaper:internal/core/output/driver';
import { type ITerminal } from 'inkpaper:internal/terminal';
/** `#rrggbb`, an index into the terminal's palette, or `default`. */
export type CellColor = string | number;
/** One character on screen, with its colours and styles. */
export interface Cell {
    /** A space if the cell is empty, and `''` if it is the right half of a wide character. */
    readonly glyph: string;
    /** The colour of the text. */
    readonly ink: CellColor;
    /** The background. */
    readonly paper: CellColor;
    /** Such as `bold` and `underline`. */
    readonly styles: readonly StyleName[];
}
/** The screen at one moment. Later output does not change it. */
export interface Screen {
    /** Every row, without trailing spaces. */
    readonly lines: readonly string[];
    /** The rows that have scrolled off the top, up to 1000. */
    readonly scrollback: readonly string[];
    /** Where the cursor is. */
    readonly cursor: {
        /** The top one is 1. */
        readonly row: number;
        /** The leftmost is 1. */
        readonly col: number;
        /** It has not been hidden. */
        readonly visible: boolean;
    };
    /** The alternate screen is showing. */
    readonly alt: boolean;
    /** The cell at a place. The first is 1, 1. */
    cell(row: number, col: number): Cell;
}
/** A terminal, and the means to look at it. */
export interface TestTerminal {
    /** The terminal to hand to the code under test. */
    readonly term: ITerminal;
    /** Every write so far. */
    readonly chunks: string[];
    /** What animations and bars keep time by. With `clock: 'virtual'`, `await clock.sleep(ms)` takes no real time. */
    readonly clock: SleepingClock;
    /** Resizes the screen, and calls the terminal's `onResize` listeners. */
    readonly resize: (cols: number, rows: number) => void;
    /** Sends keys to `onKey` and `heldKeys`. Each is a name such as `left` or `ctrl+c`, or else text to type. */
    readonly press: (...keys: string[]) => void;
    /** The screen after all that has been written, with every bar up to date. It waits for no timer. */
    readonly screen: () => Promise<Screen>;
}
/** The size, colours and clock of a test terminal. */
export interface TestTerminalOptions extends TerminalOptions {
    /** 80 by default. */
    cols?: number | undefined;
    /** 24 by default. */
    rows?: number | undefined;
    /** `virtual` time moves only by being waited for, so every frame is the same on every run. `real` by default. */
    clock?: 'real' | 'virtual' | undefined;
    /** The colours that `probe`, or any other question, is told. By default xterm's, in light grey on black. */
    theme?: TestTheme | undefined;
}
interface TestTheme {
    /** The colour of text that asks for none. */
    foreground?: ColorInput | undefined;
    /** The colour behind text that asks for none. */
    background?: ColorInput | undefined;
    /** By default that of the text. */
    cursor?: ColorInput | undefined;
    /** The first entries of the palette. */
    palette?: readonly ColorInput[] | undefined;
}
/**
 * An interactive terminal at level 3, whatever the environment says. As on a real tty, `\n` starts a new line.
 *
 * @example
 * ```ts
 * import assert from 'node:assert/strict'
 * import { createTestTerminal } from 'inkpaper/testing'
 *
 * const { term, screen } = createTestTerminal({ cols: 20, rows: 2 })
 * term.print('working').column(1).clearLine().print('done')
 * assert.deepEqual((await screen()).lines, ['done', ''])
 * ```
 */
export function createTestTerminal(settings?: TestTerminalOptions): TestTerminal;
export {};
}

declare module 'inkpaper:internal/subpaths/text/border' {
/** The lines that boxes and tables are drawn with. */
/** `top`, `middle` and `bottom` each hold a rule's left end, its joint with a column's edge, and its right end. */
export const BORDERS: {
    single: {
        top: string;
        middle: string;
        bottom: string;
        across: string;
        side: string;
    };
    double: {
        top: string;
        middle: string;
        bottom: string;
        across: string;
        side: string;
    };
    round: {
        top: string;
        middle: string;
        bottom: string;
        across: string;
        side: string;
    };
    heavy: {
        top: string;
        middle: string;
        bottom: string;
        across: string;
        side: string;
    };
    ascii: {
        top: string;
        middle: string;
        bottom: string;
        across: string;
        side: string;
    };
};
/** A kind of line. */
export type Border = keyof typeof BORDERS;
/** A horizontal line over columns of these widths. */
export const edge: ([left, joint, right]: string, across: string, widths: readonly number[]) => string;
}

declare module 'inkpaper:internal/subpaths/text/box' {
import type { ColorInput } from 'inkpaper:internal/core/color/color';
import { type Align } from 'inkpaper:internal/core/unicode/fit';
import { type Border } from 'inkpaper:internal/subpaths/text/border';
import { type Spacing } from 'inkpaper:internal/subpaths/text/spacing';
/** The size and look of a `box`. */
export interface BoxOptions {
    /** Set into the top edge, and cut if it is too long. */
    title?: string | undefined;
    /** The width from border to border. Content wraps to it. By default the box fits its content. */
    width?: number | undefined;
    /** The rows from border to border. Shorter content is padded, and longer is cut with `…`. By default the box fits it. */
    height?: number | undefined;
    /** The most that the width may be, with the margin. The box fits its content, which wraps if it would pass this. */
    maxWidth?: number | undefined;
    /** Blank cells inside the border: a number, `[rows, columns]` or `{ top, right, bottom, left }`. `[0, 1]` by default. */
    padding?: Spacing | undefined;
    /** Blank cells outside the border, given as for `padding`. None by default. */
    margin?: Spacing | undefined;
    /** The kind of line. `single` by default. */
    border?: Border | undefined;
    /** The colour of the border. */
    color?: ColorInput | undefined;
    /** Where each line stands. `left` by default. */
    align?: Align | undefined;
}
/**
 * Draws a border around text. Only colours, styles and links in it act.
 *
 * @example
 * ```ts
 * import { Terminal } from 'inkpaper'
 * import { box } from 'inkpaper/text'
 *
 * Terminal.out.println(box('Ready on port 3000', { title: 'Server', maxWidth: Terminal.out.width }))
 * ```
 */
export function box(text: string, options?: BoxOptions): string;
}

declare module 'inkpaper:internal/subpaths/text/child-lines' {
/** Turns what another program writes, in whatever pieces it comes, into the lines that it would have left on screen. */
export class ChildLines {
    #private;
    /** Some of a line has come, but not its end. */
    get unfinished(): boolean;
    /** The lines that these bytes finish. Each closes its own colours. */
    push(bytes: Uint8Array): string[];
    /** The last line, if it had no end. */
    end(): string[];
}
}

declare module 'inkpaper:internal/subpaths/text/columns' {
interface ColumnsOptions {
    /** The spaces between two blocks. 2 by default. */
    gap?: number | undefined;
}
/** Puts blocks of text side by side, each as wide as its widest line. */
export function columns(blocks: readonly string[], options?: ColumnsOptions): string;
export {};
}

declare module 'inkpaper:internal/subpaths/text/dispose' {
/** What `using` needs, in a form that also serves runtimes and type libraries which do not know of it yet. */
type DisposeKey = SymbolConstructor extends {
    readonly dispose: infer Key extends symbol;
} ? Key : never;
/** With `using`, it is cleared when its block is left, unless it has ended. */
export type Clearable = Record<DisposeKey, () => void>;
export {};
}

declare module 'inkpaper:internal/subpaths/text/gradient' {
import type { ColorInput } from 'inkpaper:internal/core/color/color';
/** Colours text from left to right. A column has the same colour on every line. */
export function gradient(text: string, stops: readonly ColorInput[]): string;
}

declare module 'inkpaper/text' {
/** `inkpaper/text`: text that lines up, counted in cells. */
export { type Align, pad, slice, type TruncateOptions, truncate } from 'inkpaper:internal/core/unicode/fit';
export { strip, width } from 'inkpaper:internal/core/unicode/width';
export { type WrapOptions, wrap } from 'inkpaper:internal/core/unicode/wrap';
export { type BoxOptions, box } from 'inkpaper:internal/subpaths/text/box';
export { columns } from 'inkpaper:internal/subpaths/text/columns';
export { gradient } from 'inkpaper:internal/subpaths/text/gradient';
export { type Live, type LiveOptions, live } from 'inkpaper:internal/subpaths/text/live';
export { logChild } from 'inkpaper:internal/subpaths/text/log-child';
export type { LogStreamOptions } from 'inkpaper:internal/subpaths/text/log-lines';
export { type LogStream, logStream } from 'inkpaper:internal/subpaths/text/log-stream';
export { pause } from 'inkpaper:internal/subpaths/text/pause';
export type { ProgressOptions, TaskOptions } from 'inkpaper:internal/subpaths/text/progress/options';
export { type Progress, progress, task } from 'inkpaper:internal/subpaths/text/progress/progress';
export type { ProgressState } from 'inkpaper:internal/subpaths/text/progress/state';
export { track } from 'inkpaper:internal/subpaths/text/progress/track';
export { type RuleOptions, rule } from 'inkpaper:internal/subpaths/text/rule';
export { type TextStream, type TextStreamOptions, textStream } from 'inkpaper:internal/subpaths/text/stream/text-stream';
export { type TableOptions, table } from 'inkpaper:internal/subpaths/text/table';
export type { TableColumn } from 'inkpaper:internal/subpaths/text/table-columns';
export { type TreeNode, type TreeOptions, tree } from 'inkpaper:internal/subpaths/text/tree';
}

declare module 'inkpaper:internal/subpaths/text/live' {
import type { Role, Status } from 'inkpaper:internal/render/inline/block';
import type { Render, TextSource } from 'inkpaper:internal/render/inline/text-block';
import type { ITerminal } from 'inkpaper:internal/terminal';
import { type Clearable } from 'inkpaper:internal/subpaths/text/dispose';
/** Text that is rewritten in place, until `done` or `clear`. */
export interface Live extends Clearable {
    /** Replaces the text. Only the rows that changed are rewritten. */
    update(text: string): void;
    /** Prints a line that stays, above all live text. */
    log(text: string): void;
    /** Leaves the last text on screen, whole. Later updates are ignored. */
    done(): void;
    /** Ends it and leaves nothing on screen. Later updates are ignored. */
    clear(): void;
}
/** Where live text stands, and whether it shows. */
export interface LiveOptions {
    /** It stays beneath all other rows, even those that start later, as a status line should. */
    bottom?: boolean | undefined;
    /** `true` keeps it live on a terminal even where `CI` or `ACCESSIBLE` is set, and `false` prints it as in a log. */
    interactive?: boolean | undefined;
}
export interface LiveBlock extends Pick<Live, 'log' | 'done' | 'clear'> {
    /** Whether anything shows before `done`. */
    readonly interactive: boolean;
    readonly finished: boolean;
    /** Set its `movedAt` when the text changes. */
    readonly source: TextSource & {
        movedAt: number;
        status: Status | undefined;
    };
    redraw(): void;
    /** Draws, unless frames are coming too fast. */
    redrawIfDue(): void;
    /** Takes it away even after `done`, unless it has gone to the scrollback. */
    discard(): void;
}
interface LiveBlockOptions extends LiveOptions {
    role?: Role | undefined;
    status?: Status | undefined;
    parent?: LiveBlock | undefined;
    /** What a log gets if the process ends first. By default the text as it is then. */
    unfinished?: Render | undefined;
}
/**
 * What `live`, `progress` and `textStream` share. Without a TTY only the logs and the final text are printed. The same
 * holds in CI, and in a worker, which cannot know of the rows of other threads. `render` is not called before this has returned.
 */
export function liveBlock(call: string, term: ITerminal, render: Render, options?: LiveBlockOptions): LiveBlock;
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
export function live(term: ITerminal, options?: LiveOptions): Live;
export {};
}

declare module 'inkpaper:internal/subpaths/text/log-child' {
import type { ITerminal } from 'inkpaper:internal/terminal';
import { type LogStreamOptions } from 'inkpaper:internal/subpaths/text/log-lines';
import type { Progress } from 'inkpaper:internal/subpaths/text/progress/progress';
/** A child from Node's `spawn`, `fork` or `exec`, or from `Bun.spawn`. */
export interface Child {
    /** Its standard output, if that is a pipe. */
    readonly stdout?: unknown;
    /** Its standard error, if that is a pipe. */
    readonly stderr?: unknown;
    /** Its status, once it has exited. */
    readonly exitCode: number | null;
    /** The signal that has ended it, if one has. */
    readonly signalCode: string | null;
    /** Sends it a signal. */
    kill(signal?: 'SIGTERM' | 'SIGKILL'): unknown;
}
/**
 * Shows both outputs of a child as `logStream` does, and resolves when it has exited with status 0. Otherwise it rejects,
 * with an error that has the child's `status` and `signal`, or with the error of spawning it. When `bar.signal` aborts,
 * the child is ended, and this rejects with the signal's reason.
 *
 * @example
 * ```ts
 * import { spawn } from 'node:child_process'
 * import { Terminal } from 'inkpaper'
 * import { logChild, task } from 'inkpaper/text'
 *
 * await task(Terminal.out, 'Test', (bar) => logChild(bar, spawn('npm', ['test'])))
 * ```
 */
export function logChild(bar: Progress | ITerminal, child: Child, options?: LogStreamOptions): Promise<void>;
}

declare module 'inkpaper:internal/subpaths/text/log-lines' {
import type { ITerminal } from 'inkpaper:internal/terminal';
import { ChildLines } from 'inkpaper:internal/subpaths/text/child-lines';
import type { Job } from 'inkpaper:internal/subpaths/text/progress/job';
import { type Progress } from 'inkpaper:internal/subpaths/text/progress/progress';
/** How `logStream` and `logChild` mark their lines. */
export interface LogStreamOptions {
    /** Stands before every line, such as `'[tsc] '`. It may be coloured. */
    prefix?: string | undefined;
    /** For a stream of a task: how many of the last lines show beneath it. 5 by default. */
    tail?: number | undefined;
}
export class LogLines {
    #private;
    readonly job: Job | undefined;
    constructor(call: string, target: ITerminal | Progress, options: LogStreamOptions);
    /** A source whose lines do not mix with those of others. */
    open(): ChildLines;
    write(source: ChildLines, bytes: Uint8Array): void;
    close(source: ChildLines): void;
    /** Prints the lines that have no end yet. */
    readonly flush: () => void;
}
}

declare module 'inkpaper:internal/subpaths/text/log-stream' {
import type { ITerminal } from 'inkpaper:internal/terminal';
import { type LogStreamOptions } from 'inkpaper:internal/subpaths/text/log-lines';
import type { Progress } from 'inkpaper:internal/subpaths/text/progress/progress';
/** Node's `WritableStream`. It is found this way so that a browser's program needs none of Node's types. */
export type LogStream = typeof globalThis extends {
    process: {
        stdin: {
            pipe(to: infer Stream): unknown;
        };
    };
} ? Stream : never;
/**
 * A Node stream whose lines are printed whole, with their colours, above any live rows. A line that is rewritten with
 * `\r` is printed once, as it ended. Several streams can be piped to one: their lines do not mix, and it ends with the
 * last.
 *
 * Given a task's bar instead of a terminal, it shows only the last lines, dimmed, beneath that task. They go when the task
 * succeeds. If it fails, the last 1,000 are printed. In a log, each line is printed after the task's label.
 *
 * @example
 * ```ts
 * import { spawn } from 'node:child_process'
 * import { Terminal } from 'inkpaper'
 * import { logStream } from 'inkpaper/text'
 *
 * spawn('git', ['status']).stdout.pipe(logStream(Terminal.out, { prefix: 'git │ ' }))
 * ```
 */
export function logStream(target: ITerminal | Progress, options?: LogStreamOptions): LogStream;
}

declare module 'inkpaper:internal/subpaths/text/pause' {
import type { ITerminal } from 'inkpaper:internal/terminal';
/**
 * Gives the terminal to `run`, for a prompt or a child that inherits it. Live rows are taken away, `fullscreen` is left,
 * and `onKey` stops reading. All come back however it ends, the rows below whatever it printed. Resolves to what it
 * returns.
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
export function pause<T>(term: ITerminal, run: () => T | PromiseLike<T>): Promise<T>;
}

declare module 'inkpaper:internal/subpaths/text/progress/abort' {
/** The signals that may cancel a task: its own, and those of the tasks that it is nested in. */
import type { Signal } from 'inkpaper:internal/animation/timeline';
/** The runtime's `AbortSignal`. It is found this way so that the types need neither Node's nor the DOM's. */
export type TaskSignal = typeof globalThis extends {
    AbortSignal: {
        prototype: infer Own;
    };
} ? Own : Signal;
type Listener = (reason: unknown) => void;
/** Calls `listener` when any of the signals aborts from now on, until the returned function is called. */
export function onAbort(signals: readonly TaskSignal[], listener: Listener): () => void;
export const firstAborted: (signals: readonly TaskSignal[]) => TaskSignal | undefined;
/** Whether work threw this because it was told to stop. */
export const isCancellation: (error: unknown, signals: readonly TaskSignal[]) => boolean;
export {};
}

declare module 'inkpaper:internal/subpaths/text/progress/figures' {
/** The numbers of a job, as a person reads them. */
import type { ProgressState } from 'inkpaper:internal/subpaths/text/progress/state';
/** Each is empty where it has nothing to say. */
export interface Figures {
    readonly percent: string;
    readonly amount: string;
    readonly rate: string;
    readonly time: string;
    /** The program's own, in place of all the others. */
    readonly own: string;
}
export const NO_FIGURES: Figures;
/** Ten tenths add up to just under 1, and 0.29 * 100 to just under 29. This gives what was meant. */
export const tidy: (value: number) => number;
/** Such as `0:07` or `1:02:03`. */
export function duration(milliseconds: number): string;
export function amountOf(count: number, total: number | undefined, unit: string): string;
export const rateOf: (rate: number, unit: string) => string;
/**
 * The state without a total that cannot be right. A missing Content-Length gives 0, which holds only for a job that is done
 * with nothing counted. And a job that runs on past its total has not finished, whatever that says.
 */
export function credible(state: ProgressState): ProgressState;
export function figuresOf(state: ProgressState, unit: string): Figures;
}

declare module 'inkpaper:internal/subpaths/text/progress/job' {
import type { ITerminal } from 'inkpaper:internal/terminal';
import { type LiveBlock } from 'inkpaper:internal/subpaths/text/live';
import { type TaskSignal } from 'inkpaper:internal/subpaths/text/progress/abort';
import { JobText } from 'inkpaper:internal/subpaths/text/progress/job-text';
import type { JobSettings } from 'inkpaper:internal/subpaths/text/progress/options';
import { Slots } from 'inkpaper:internal/subpaths/text/progress/slots';
import { type Member } from 'inkpaper:internal/subpaths/text/progress/stack';
import type { Ending } from 'inkpaper:internal/subpaths/text/progress/state';
export class Job implements Member {
    #private;
    readonly term: ITerminal;
    readonly settings: JobSettings;
    readonly parent?: Job | undefined;
    count: number;
    readonly block: LiveBlock;
    readonly text: JobText;
    /** Its own, and those of the jobs that it is nested in. */
    readonly signals: readonly TaskSignal[];
    /** For its children, if only so many may run at once. */
    readonly slots: Slots | undefined;
    /** Unless it `mayStart`, it is pending until `start` is called. */
    constructor(call: string, term: ITerminal, settings: JobSettings, parent?: Job | undefined, mayStart?: (signals: readonly TaskSignal[]) => boolean);
    get isPending(): boolean;
    start(): void;
    /** A signal of its own, so that the listeners of many tasks do not gather on one. It follows the others until `stopSignal`. */
    get signal(): TaskSignal;
    stopSignal(): void;
    /** Calls `listener` as it ends, before its own row does, unless the returned function has been called. */
    onEnd(listener: (status: Ending | 'cleared') => void): () => void;
    /** Takes a new count, which was either `stated` or arrived at by adding. */
    advance(count: number, stated: boolean): void;
    update(label: string, total: number | undefined): void;
    tick(now: number): void;
    drawSoon(): void;
    /** A job that has ended already still prints an ending that has text. */
    end(status: Ending, text?: string): void;
    /** Ends as work does that has thrown. If the work has failed its row in its own words, those are the reason. */
    endBy(error: unknown): void;
    clear(): void;
    refresh(): void;
}
}

declare module 'inkpaper:internal/subpaths/text/progress/job-text' {
import { type Ramp } from 'inkpaper:internal/subpaths/text/progress/rows';
import type { Stack } from 'inkpaper:internal/subpaths/text/progress/stack';
import type { Ending, ProgressState } from 'inkpaper:internal/subpaths/text/progress/state';
import type { Symbols } from 'inkpaper:internal/subpaths/text/progress/symbols';
export interface Look {
    readonly label: string;
    readonly unit: string;
    readonly ramp: Ramp | undefined;
    /** A task keeps its spinner when it has a total, and ends with a mark. */
    readonly isTask: boolean;
}
export class JobText {
    #private;
    private readonly look;
    private readonly stack;
    private readonly isLive;
    private readonly parent;
    readonly symbols: Symbols;
    /** Why the job has failed. It stands beneath the row. */
    reason: string;
    /** On a terminal (`isLive`) rows are cut to fit and nested tasks indented. In a log they carry their parents' labels. */
    constructor(look: Look, stack: Stack, isLive: boolean, parent: JobText | undefined);
    /** The indent of this row, or with `deeper` of one beneath it. It leaves at least half of the width. */
    indentAt(width: number, deeper?: number): string;
    at(width: number): string;
    /** The line that tells a log that the job is still running. */
    heartbeat(): string;
    /** What says whose a line of other output is, in a log. */
    get signature(): string;
    ending(status: Ending, text: string): string;
    /** The row of a job that has not started, or that was `cancelled` before it could. It has no clock. */
    showUnstarted(status: 'pending' | 'cancelled'): void;
    endWith(status: Ending, text: string): void;
    /** `formatted` and `figures` are what the job's own functions have made of the state, if it has them. */
    update(state: ProgressState, formatted: string | undefined, figures: string | undefined): void;
}
}

declare module 'inkpaper:internal/subpaths/text/progress/options' {
import type { ColorInput } from 'inkpaper:internal/core/color/color';
import type { TaskSignal } from 'inkpaper:internal/subpaths/text/progress/abort';
import type { ProgressState } from 'inkpaper:internal/subpaths/text/progress/state';
/** What a bar or spinner counts, and how it looks. */
export interface ProgressOptions {
    /** The count at which the job is complete. Without it there is a spinner instead of a bar. */
    total?: number | undefined;
    /** Stands before the bar. On a narrow terminal it is shortened before any figure is. */
    label?: string | undefined;
    /** The colour of the bar, or the stops of a gradient along it. */
    color?: ColorInput | readonly ColorInput[] | undefined;
    /** What is counted. `bytes` shows `24.2/48.3 MB 27.2 MB/s`; any other word is shown as it is. */
    unit?: string | undefined;
    /** Work that was already done, and so does not count towards the rate. */
    start?: number | undefined;
    /** Returns the whole line, in place of ours. */
    format?: ((state: ProgressState) => string) | undefined;
    /** Returns the figures after the bar, in place of ours. `''` hides them, clock included. */
    figures?: ((state: ProgressState) => string) | undefined;
    /** The most nested tasks that run at once. The rest are pending until it is their turn. */
    concurrency?: number | undefined;
    /** Aborting it cancels pending tasks, and aborts `bar.signal` here and in all nested tasks. */
    signal?: TaskSignal | undefined;
    /** `true` keeps the row live on a terminal even where `CI` or `ACCESSIBLE` is set, and `false` prints it as in a log. Nested tasks follow their parent. */
    interactive?: boolean | undefined;
}
/** What a task counts, how it looks, and when it starts. */
export interface TaskOptions extends Omit<ProgressOptions, 'label'> {
    /** Once it has succeeded, the rows of the nested tasks that went well go. */
    collapse?: boolean | undefined;
    /** It is pending until these have resolved. If one rejects, the task is cancelled and rejects with that error. */
    after?: readonly PromiseLike<unknown>[] | undefined;
    /** `false` leaves out the line that says why it has failed, here and in nested tasks. */
    reason?: boolean | undefined;
}
export function checked<T extends object>(call: string, options: T): T;
export const readLabel: (call: string, label: unknown) => string;
export const readTotal: (call: string, total: unknown) => number | undefined;
export const isThenable: (value: unknown) => value is PromiseLike<unknown>;
export function settingsOf(options: ProgressOptions & TaskOptions, isTask: boolean): {
    label: string;
    total: number | undefined;
    start: number;
    unit: string;
    ramp: ((t: number) => import("inkpaper:internal/core/color/color").Color) | undefined;
    format: ((state: ProgressState) => string) | undefined;
    figures: ((state: ProgressState) => string) | undefined;
    concurrency: number | undefined;
    signal: TaskSignal | undefined;
    interactive: boolean | undefined;
    collapse: boolean | undefined;
    reason: boolean | undefined;
    after: readonly PromiseLike<unknown>[];
    isTask: boolean;
};
export type JobSettings = ReturnType<typeof settingsOf>;
}

declare module 'inkpaper:internal/subpaths/text/progress/progress' {
import type { ITerminal } from 'inkpaper:internal/terminal';
import { type Clearable } from 'inkpaper:internal/subpaths/text/dispose';
import { type TaskSignal } from 'inkpaper:internal/subpaths/text/progress/abort';
import { Job } from 'inkpaper:internal/subpaths/text/progress/job';
import { type ProgressOptions, type TaskOptions } from 'inkpaper:internal/subpaths/text/progress/options';
/** A task's work: a function that is given its bar, or a promise. */
type Work<T> = ((bar: Progress) => T | PromiseLike<T>) | PromiseLike<T>;
/** A running bar or spinner. Once it has ended, its row no longer changes, but an ending with text still prints. */
export interface Progress extends Clearable {
    /** It aborts when the `signal` of this task, or of one that it is nested in, does. Pass it on to the work. */
    readonly signal: TaskSignal;
    /** Sets the count. */
    set(count: number): void;
    /** Adds to the count: 1 by default. */
    add(count?: number): void;
    /** Changes the label or the total. A spinner that is given a total becomes a bar. */
    update(changes: Pick<ProgressOptions, 'label' | 'total'>): void;
    /** Prints a line that stays, above all live rows. */
    log(text: string): void;
    /** Ends with a green `✓` and the text, or else the label. Without text, a bar stays as it is. */
    done(text?: string): void;
    /** Ends with a red `✗` and the text, or else the label and how far it got. */
    fail(text?: string): void;
    /** Ends with a yellow `!` and the text, or else the label and how far it got. */
    warn(text?: string): void;
    /** Ends with a dim `↓` and the text, or else the label. */
    skip(text?: string): void;
    /** Ends with a blue `i` and the text, or else the label. */
    info(text?: string): void;
    /** Ends and leaves nothing on screen. */
    clear(): void;
    /** Runs a task that is indented beneath this one. Its row stays when it ends, unless this one has `collapse`. */
    task<T>(label: string, run: Work<T>, options?: TaskOptions): Promise<T>;
}
/** The job behind a bar, if `value` is one. */
export const jobOf: (value: object) => Job | undefined;
/**
 * A bar with percent, rate and time left, or without a `total` a spinner. Counting is cheap: it draws at most 30 times
 * a second.
 *
 * @example
 * ```ts
 * import { Terminal } from 'inkpaper'
 * import { progress } from 'inkpaper/text'
 *
 * const bar = progress(Terminal.out, { label: 'Download', total: 48_300_000, unit: 'bytes' })
 * bar.add(24_200_000)
 * bar.fail('The connection was lost')
 * ```
 */
export function progress(term: ITerminal, options?: ProgressOptions): Progress;
/**
 * Shows a spinner while `run` runs. The row ends with `✓` if that resolves, and with `✗` and the reason if it throws, unless
 * `run` has ended it. The result or the error is passed on. `run` may also be a promise.
 *
 * @example
 * ```ts
 * import { readFile } from 'node:fs/promises'
 * import { Terminal } from 'inkpaper'
 * import { task } from 'inkpaper/text'
 *
 * const manifest = await task(Terminal.out, 'Read the manifest', () => readFile('package.json', 'utf8'))
 * ```
 */
export function task<T>(term: ITerminal, label: string, run: Work<T>, options?: TaskOptions): Promise<T>;
export {};
}

declare module 'inkpaper:internal/subpaths/text/progress/reasons' {
/** The first line of an error's message that has something in it. */
export function reasonOf(error: unknown): string;
export class Reasons {
    #private;
    /** How many have been told. */
    count: number;
    /** Takes note of an error, and says whether it is new to a task that began at the count `since`. */
    claim(error: unknown, since: number): boolean;
}
}

declare module 'inkpaper:internal/subpaths/text/progress/rows' {
import type { Color } from 'inkpaper:internal/core/color/color';
import type { Figures } from 'inkpaper:internal/subpaths/text/progress/figures';
import type { Symbols } from 'inkpaper:internal/subpaths/text/progress/symbols';
export interface Row extends Figures {
    /** A spinner, a mark for how it ended, or nothing. */
    readonly mark: string;
    readonly label: string;
}
/** The cells that each part takes in all the bars of a stack. */
export type Columns = Record<keyof Row, number>;
/** The cells that a row has. Unless it `cuts`, that only sets the length of its bar. */
export interface Room {
    readonly width: number;
    readonly cuts: boolean;
    readonly symbols: Symbols;
}
export type Ramp = (t: number) => Color;
export const cellsOf: (text: string) => number;
/** A row with no bar. */
export function spinnerRow(row: Row, room: Room): string;
/**
 * A row whose parts stand in `columns`. The bar leaves `slack` cells for figures that may yet grow, so that it does not
 * jitter.
 */
export function barRow(row: Row, room: Room, { columns, slack }: {
    columns: Columns;
    slack: number;
}, { share, ramp }: {
    share: number;
    ramp: Ramp | undefined;
}): string;
}

declare module 'inkpaper:internal/subpaths/text/progress/slots' {
/** Lets only so many of a task's children run at once. The rest start in the order that they became ready. */
export class Slots {
    #private;
    private free;
    constructor(free: number);
    /** Takes a slot, if one is free. */
    take(): boolean;
    /** Offers `start` a slot, now or when its turn has come. */
    request(start: () => boolean): void;
    release(): void;
}
}

declare module 'inkpaper:internal/subpaths/text/progress/stack' {
/** The jobs that run on one terminal at a time. They share their columns, so that bars line up. */
import type { Driver } from 'inkpaper:internal/core/output/driver';
import { Reasons } from 'inkpaper:internal/subpaths/text/progress/reasons';
import { type Columns, type Row } from 'inkpaper:internal/subpaths/text/progress/rows';
import { type Symbols } from 'inkpaper:internal/subpaths/text/progress/symbols';
export interface Member {
    /** Time has passed. A row is out of date, and a log may get a line. */
    tick(now: number): void;
    /** Brings its text up to date. */
    refresh(): void;
    /** Has the rows of the terminal drawn by the end of this tick. */
    drawSoon(): void;
}
export class Stack {
    #private;
    private readonly key;
    private readonly sink;
    /** The widest that each part has been. They never shrink, so that nothing jitters. */
    readonly columns: Columns;
    /** Goes up whenever a column has widened. */
    revision: number;
    readonly symbols: Symbols;
    readonly reasons: Reasons;
    /** The members that will show in the next frame, and whose text is out of date. */
    readonly outdated: Set<Member>;
    private constructor();
    static join(driver: Driver): Stack;
    get running(): number;
    /** A member has started, and gets ticks from now on. */
    start(member: Member): void;
    /** Of a thousand jobs that count at once, one in each millisecond is enough to find out whether a frame is due. */
    mayAskForFrame(now: number): boolean;
    /** Rows are brought up to date together, when the first is asked for, so that their columns line up in that frame. */
    refresh(): void;
    leave(member: Member): void;
    /** The cells by which the figures may yet grow. */
    get slack(): number;
    /** Makes room for these parts. */
    fit(parts: Partial<Row>): void;
    /** Keeps the bar clear of figures like these. */
    expect(figures: Pick<Row, 'amount' | 'rate'>): void;
}
}

declare module 'inkpaper:internal/subpaths/text/progress/state' {
/** A job at one moment, as `format` and `figures` are given it. */
export interface ProgressState {
    /** What the job is called. */
    readonly label: string;
    /** How much has been counted. */
    readonly count: number;
    /** Missing for a spinner. */
    readonly total: number | undefined;
    /** How much is done, from 0 to 1. Missing for a spinner. */
    readonly share: number | undefined;
    /** Counts a second: lately while it runs, and over the whole job once it has ended. */
    readonly rate: number;
    /** Milliseconds since the start. */
    readonly elapsed: number;
    /** Milliseconds to go. Missing while there is no telling. */
    readonly remaining: number | undefined;
    /** Whether it still runs, or how it ended. */
    readonly status: 'running' | 'done' | 'failed' | 'warned' | 'skipped' | 'info' | 'cancelled';
}
export type Ending = Exclude<ProgressState['status'], 'running'>;
}

declare module 'inkpaper:internal/subpaths/text/progress/symbols' {
import type { Variables } from 'inkpaper:internal/core/ansi/terminals';
import type { Ending } from 'inkpaper:internal/subpaths/text/progress/state';
export interface Symbols {
    readonly spinner: string;
    readonly marks: Readonly<Record<Ending | 'pending', string>>;
    /** A bar's cells: full, half full, and empty. */
    readonly bar: string;
    readonly ellipsis: string;
    /** Stands between the labels of nested tasks in a log. */
    readonly separator: string;
    /** Stands between a task's label and a line of its child's, in a log. */
    readonly gutter: string;
}
/** The Linux console's fonts lack the others, and so may a locale that names another charset than UTF-8. */
export function symbolsFor(env?: Variables): Symbols;
}

declare module 'inkpaper:internal/subpaths/text/progress/track' {
import type { ITerminal } from 'inkpaper:internal/terminal';
import { type ProgressOptions } from 'inkpaper:internal/subpaths/text/progress/options';
import { type Progress } from 'inkpaper:internal/subpaths/text/progress/progress';
/**
 * Yields the items, with a bar that counts each when the loop comes back for the next. The total is their `length` or
 * `size`, unless it is given. A loop that is left early ends the bar as cancelled. Given a task's bar instead of a
 * terminal, the row stands beneath that task.
 *
 * @example
 * ```ts
 * import { Terminal } from 'inkpaper'
 * import { track } from 'inkpaper/text'
 *
 * for (const file of track(Terminal.out, ['a.txt', 'b.txt'], { label: 'Copy' })) console.log(file)
 * ```
 */
export function track<T>(term: ITerminal | Progress, items: Iterable<T>, options?: ProgressOptions): Iterable<T>;
/** Yields the items of an async iterable, for `for await`, with a bar that counts them. */
export function track<T>(term: ITerminal | Progress, items: AsyncIterable<T>, options?: ProgressOptions): AsyncIterable<T>;
}

declare module 'inkpaper:internal/subpaths/text/rule' {
import type { ColorInput } from 'inkpaper:internal/core/color/color';
import { type Border } from 'inkpaper:internal/subpaths/text/border';
/** The size and look of a `rule`. */
export interface RuleOptions {
    /** In cells, 80 by default. Pass `term.width` to span the window. */
    width?: number | undefined;
    /** The kind of line, as for a box. `single` by default. */
    border?: Border | undefined;
    /** The colour of the line. */
    color?: ColorInput | undefined;
}
/**
 * A horizontal line, with a title set into it if one is given. A title that is too long is cut.
 *
 * @example
 * ```ts
 * import { Terminal } from 'inkpaper'
 * import { rule } from 'inkpaper/text'
 *
 * Terminal.out.println(rule('Results', { width: Terminal.out.width }))
 * ```
 */
export function rule(title?: string, options?: RuleOptions): string;
/** A horizontal line with no title. */
export function rule(options: RuleOptions): string;
}

declare module 'inkpaper:internal/subpaths/text/spacing' {
/** Blank cells: one number for all sides, `[rows, columns]`, or a number for each side that has any. */
export type Spacing = number | readonly [rows: number, columns: number] | {
    /** The rows above. */
    top?: number | undefined;
    /** The columns on the right. */
    right?: number | undefined;
    /** The rows below. */
    bottom?: number | undefined;
    /** The columns on the left. */
    left?: number | undefined;
};
export type Sides = Record<'top' | 'right' | 'bottom' | 'left', number>;
export function toSides(call: string, spacing: Spacing): Sides;
/** The same spacing, with its left and right made smaller in proportion if together they are over `most`. */
export function within(sides: Sides, most: number): Sides;
export const blankRows: (count: number) => string[];
export const spaced: (row: string, { left, right }: Sides) => string;
}

declare module 'inkpaper:internal/subpaths/text/stream/open-stream' {
import type { ITerminal } from 'inkpaper:internal/terminal';
import { type Layout } from 'inkpaper:internal/subpaths/text/stream/targets';
/** Where a stream's rows start and end. */
export interface StreamOptions {
    /** Goes before every row: a number of spaces, or a text such as `'│ '`, which may be coloured. */
    indent?: number | string | undefined;
    /** The most cells that a row may take, with its indent. A row is never wider than the window. */
    width?: number | undefined;
}
/** Text that is printed as it arrives. */
export interface TextStream {
    /** Adds a string, or bytes of UTF-8. It may end anywhere. */
    write(chunk: string | Uint8Array): void;
    /** Adds a last chunk if one is given, prints what is left, and ends the line. */
    end(chunk?: string | Uint8Array): void;
}
/** How one kind of stream reads its text. */
interface Format {
    readonly decoder: {
        write(chunk: string | Uint8Array): string;
        end(): string;
    };
    readonly layout: Layout;
    /** Whether a pipe gets the indent too. */
    readonly indentsPipe: boolean;
}
export function openStream(name: string, term: ITerminal, options: StreamOptions | undefined, format: Format): TextStream;
export {};
}

declare module 'inkpaper:internal/subpaths/text/stream/targets' {
import type { Driver } from 'inkpaper:internal/core/output/driver';
import type { Participant, Reason } from 'inkpaper:internal/core/output/owner';
import type { ITerminal } from 'inkpaper:internal/terminal';
/** Turns text into rows as it arrives. A row that is wider than `cols` is left for the terminal to wrap. */
export interface Layout {
    /** Takes text from a `DataDecoder`, and returns the rows that it finishes. */
    add(text: string, cols: number): string[];
    /** The rows to show for what is not finished. */
    unfinished(cols: number): string[];
    /** The last rows, once no more will come. */
    end(cols: number): string[];
}
/** Where the decoded text goes. */
export interface Target {
    write(text: string): void;
    end(): void;
}
/** Prints each finished row, and keeps the unfinished ones live. */
export class Wrapped implements Target, Participant {
    #private;
    private readonly driver;
    private readonly layout;
    private readonly indent;
    private readonly width;
    readonly stage = "buffers";
    constructor(call: string, term: ITerminal, driver: Driver, layout: Layout, indent: string, width: number);
    write(text: string): void;
    end(): void;
    /** Only part of a tall open end is on screen, so all of it is printed if the process ends first. */
    release(reason: Reason): boolean;
    resume(): void;
}
/** Prints text at once and as it is, for a pipe or a file. */
export class Unwrapped implements Target {
    #private;
    private readonly driver;
    private readonly indent;
    constructor(driver: Driver, indent: string);
    write(text: string): void;
    end(): void;
}
}

declare module 'inkpaper:internal/subpaths/text/stream/text-stream' {
import type { ITerminal } from 'inkpaper:internal/terminal';
import { type StreamOptions, type TextStream } from 'inkpaper:internal/subpaths/text/stream/open-stream';
export type { TextStream };
/** How a `textStream` lays out its rows. */
export interface TextStreamOptions extends StreamOptions {
    /** With `false`, a word that is wider than a row, such as a URL, is left whole for the terminal to wrap. */
    hard?: boolean | undefined;
    /** With `false`, every line is left whole for the terminal to wrap, so it can be copied as it came. */
    wrap?: boolean | undefined;
}
/**
 * Prints text that arrives in pieces, such as a model's reply. It wraps at words, and each finished row goes to the
 * scrollback at once, above any live rows. In a pipe nothing is wrapped. Only colours and styles in it act.
 *
 * @example
 * ```ts
 * import { Terminal } from 'inkpaper'
 * import { textStream } from 'inkpaper/text'
 *
 * const reply = textStream(Terminal.out, { indent: 2 })
 * for (const chunk of ['Text may be c', 'ut any', 'where.']) reply.write(chunk)
 * reply.end()
 * ```
 */
export function textStream(term: ITerminal, options?: TextStreamOptions): TextStream;
}

declare module 'inkpaper:internal/subpaths/text/table' {
import type { ColorInput } from 'inkpaper:internal/core/color/color';
import { type Border } from 'inkpaper:internal/subpaths/text/border';
import { type ColumnOptions } from 'inkpaper:internal/subpaths/text/table-columns';
/** The titles, size and look of a `table`. */
export interface TableOptions extends ColumnOptions {
    /**
     * The columns' titles, or `true` if the first row holds them. Objects have their keys as titles unless this is
     * `false`, and a list of their keys chooses the columns and their order.
     */
    header?: readonly unknown[] | boolean | undefined;
    /** A last row, beneath a rule. */
    footer?: readonly unknown[] | object | undefined;
    /** The most that the outer width may be. The widest columns wrap first, and nothing is cut. Markdown never wraps. */
    width?: number | undefined;
    /** A box's border, `none` or `markdown`. `single` by default. */
    border?: Border | 'none' | 'markdown' | undefined;
    /** The colour of the border. */
    color?: ColorInput | undefined;
    /** Draws a line between rows. The borders `none` and `markdown` have no such line. */
    rules?: boolean | undefined;
}
/**
 * Lays out arrays or objects as rows. `null`, `undefined` and missing values are blank. A cell may have several lines,
 * and only colours, styles and links in it act.
 *
 * @example
 * ```ts
 * import { Terminal } from 'inkpaper'
 * import { table } from 'inkpaper/text'
 *
 * const rows = [['index.js', 1204], ['style.css', 87]]
 * Terminal.out.println(table(rows, { header: ['File', 'Bytes'], width: Terminal.out.width }))
 * ```
 */
export function table(rows: readonly (readonly unknown[] | object)[], options?: TableOptions): string;
}

declare module 'inkpaper:internal/subpaths/text/table-cells' {
/** A table's cells. */
export interface TableCell {
    /** Each closes its own styles, and holds no tab. */
    readonly lines: readonly string[];
    /** As it was given, with only its colours, styles and links left to act. */
    readonly text: string;
    /** Its value was a number, and not a string that spells one. */
    readonly isNumber: boolean;
}
export function toCell(value: unknown): TableCell;
export const isNumeric: ({ text, isNumber }: TableCell) => boolean;
/** The cells hold numbers, and nothing else but blanks. */
export function areNumbers(cells: readonly TableCell[]): boolean;
/** Adds spaces after each number, so that the points are in line once the cells are aligned to the right. */
export function alignDecimals(cells: readonly TableCell[]): TableCell[];
/** In Markdown a row is one line, and a bare `|` ends a cell. */
export function forMarkdown(cell: TableCell): TableCell;
}

declare module 'inkpaper:internal/subpaths/text/table-columns' {
import { type Align, type TruncateOptions } from 'inkpaper:internal/core/unicode/fit';
import { type TableCell } from 'inkpaper:internal/subpaths/text/table-cells';
import type { Rows } from 'inkpaper:internal/subpaths/text/table-rows';
/** Where a column's cells stand. `decimal` lines up the points of its numbers. */
export type ColumnAlign = Align | 'decimal';
/** The size and look of one column of a `table`. */
export interface TableColumn {
    /** The cells that its text takes, without the space on either side. By default it fits its content. */
    width?: number | undefined;
    /** The most cells that its text takes. */
    maxWidth?: number | undefined;
    /** Cuts a line that is too long, in place of wrapping it. `true` is `end`. */
    truncate?: boolean | TruncateOptions['position'] | undefined;
    /** By default the table's `align`. */
    align?: ColumnAlign | undefined;
    /** What to show for a value, given it and its row. It is not called for a title or a blank. */
    format?: ((value: any, row: any) => unknown) | undefined;
}
export interface ColumnOptions {
    /** One for all columns, or one for each. Where there is none, numbers go right and the rest left. */
    align?: ColumnAlign | readonly (ColumnAlign | undefined)[] | undefined;
    /** Options for each column: an array by position, or an object by key or title. */
    columns?: readonly (TableColumn | undefined)[] | Readonly<Record<string, TableColumn | undefined>> | undefined;
}
export interface Column {
    /** From the top, with the title and the footer. */
    readonly cells: readonly TableCell[];
    /** Undefined leaves it to each cell. */
    readonly align: Align | undefined;
    readonly width: number | undefined;
    readonly maxWidth: number;
    readonly truncate: TruncateOptions['position'];
}
export function toColumns(rows: Rows, options: ColumnOptions): Column[];
}

declare module 'inkpaper:internal/subpaths/text/table-rows' {
interface Row {
    /** As the caller gave it. */
    readonly given: unknown;
    /** One for each column. */
    readonly values: readonly unknown[];
}
export interface Rows {
    /** The key of each column, if the rows are objects. */
    readonly keys: readonly unknown[];
    readonly titles: readonly unknown[] | undefined;
    readonly body: readonly Row[];
    readonly footer: Row | undefined;
}
/** The first row decides whether all are arrays or objects. */
export function readRows(rows: unknown, header: unknown, footer: unknown): Rows;
export {};
}

declare module 'inkpaper:internal/subpaths/text/tree' {
import type { ColorInput } from 'inkpaper:internal/core/color/color';
import { type Border } from 'inkpaper:internal/subpaths/text/border';
/** An entry of a `tree`. */
export interface TreeNode {
    /** It may have several lines, and colours. */
    label: string;
    /** The entries beneath this one. A string is an entry that has none. */
    children?: readonly (TreeNode | string)[] | undefined;
}
/** The size and look of a `tree`. */
export interface TreeOptions {
    /** Labels wrap to stay within this width. By default they do not wrap. */
    width?: number | undefined;
    /** The kind of line, as for a box. `single` by default. */
    border?: Border | undefined;
    /** The colour of the guide lines. */
    color?: ColorInput | undefined;
}
/**
 * Draws nested entries with guide lines. An array is several trees, one below the other. Only colours, styles and links
 * in a label act.
 *
 * @example
 * ```ts
 * import { tree } from 'inkpaper/text'
 *
 * console.log(tree({ label: 'src', children: [{ label: 'lib', children: ['a.ts'] }, 'index.ts'] }))
 * ```
 */
export function tree(root: TreeNode | readonly (TreeNode | string)[], options?: TreeOptions): string;
}

declare module 'inkpaper:internal/terminal' {
import * as cursor from 'inkpaper:internal/core/ansi/cursor';
import * as screen from 'inkpaper:internal/core/ansi/screen';
import { type ColorLevel } from 'inkpaper:internal/core/color/code';
import type { ColorInput } from 'inkpaper:internal/core/color/color';
import { type TerminalOptions } from 'inkpaper:internal/core/output/driver';
import type { ITerminalWriter } from 'inkpaper:internal/core/output/sink';
import type { Drawing } from 'inkpaper:internal/drawing';
import { type FramebufferOptions } from 'inkpaper:internal/render/pixels/framebuffer';
import { type Picture, type Pixels } from 'inkpaper:internal/render/pixels/pixels';
import { type Shortcuts } from 'inkpaper:internal/shortcuts';
export interface TerminalCore extends Shortcuts {
}
/**
 * Chainable output to any sink. Where a method takes `fmt, ...args` it prints them as `util.format` would: `fmt` is
 * the programmer's, while `args` are data and can change nothing but colours and styles.
 */
export class TerminalCore implements Drawing {
    #private;
    constructor(sink: ITerminalWriter, options?: TerminalOptions);
    /** No escape sequence is sent at all. */
    get plain(): boolean;
    set plain(plain: boolean);
    /** 0 is no colour, 1 sixteen colours, 2 256 colours, 3 24-bit. */
    get colorLevel(): ColorLevel;
    set colorLevel(level: ColorLevel);
    /** Columns right now, or -1 if the sink does not say. */
    get width(): number;
    /** Rows right now, or -1 if the sink does not say. */
    get height(): number;
    /** The sink is an interactive terminal. */
    get isTTY(): boolean;
    /** The reader has gone, and output is dropped. */
    get closed(): boolean;
    /** Earlier output is still on its way, so a loop of your own should skip this frame, as `animate` does. */
    get behind(): boolean;
    /** Calls `listener` after a resize, and after `fg` brings the program back. Returns a function that unsubscribes. */
    onResize(listener: (width: number, height: number) => void): () => void;
    /**
     * Prints in the current colours and styles, as `util.format` would (`%s`, `%d`, `%j`). `fmt` is yours, while
     * `args` are data and can bring only colours and styles.
     *
     * @example
     * ```ts
     * import { Terminal } from 'inkpaper'
     *
     * Terminal.out.print('%d of %d ', 7, 9).green('passed').resetText().println()
     * ```
     */
    print(fmt?: unknown, ...args: unknown[]): this;
    /**
     * `print`, and then a new line. Colours and styles last beyond it, until `resetText`.
     *
     * @example
     * ```ts
     * import { Terminal } from 'inkpaper'
     *
     * Terminal.out.println('Saved %s', 'a.txt')
     * ```
     */
    println(fmt?: unknown, ...args: unknown[]): this;
    /** Prints a value as inert text: nothing is formatted, and every control is made visible. */
    text(value: unknown): this;
    /** Sends a string untouched, even when `plain`. What it changes is not known to `restore`. */
    raw(data: string): this;
    /** A clickable label, whose colours and styles act. In `plain`, or where links may not show, `label (url)`. */
    link(url: string, label?: string): this;
    /** Sets the window's title. */
    title(text: string): this;
    /** Rings the bell. */
    beep(): this;
    /**
     * Sets the text colour, which lasts until it is changed, then prints like `print`. `'red'` is CSS's, and
     * `'ansiRed'` the theme's. Hex, `rgb()`, `hsl()` and a `Color` work too.
     *
     * @example
     * ```ts
     * import { Terminal } from 'inkpaper'
     *
     * Terminal.out.ink('#ff8800', 'orange').print(', still orange').resetInk(', plain').println()
     * ```
     */
    ink(color: ColorInput, fmt?: unknown, ...args: unknown[]): this;
    /** Sets the background, which lasts until it is changed, then prints like `print`. It takes what `ink` does. */
    paper(color: ColorInput, fmt?: unknown, ...args: unknown[]): this;
    /** Goes back to the default text colour, then prints like `print`. */
    resetInk(fmt?: unknown, ...args: unknown[]): this;
    /** Goes back to the default background, then prints like `print`. */
    resetPaper(fmt?: unknown, ...args: unknown[]): this;
    /** Ends every colour and style, then prints like `print`. */
    resetText(fmt?: unknown, ...args: unknown[]): this;
    /** Shows the cursor, leaves the alternate screen, and ends every colour and style. */
    reset(fmt?: unknown, ...args: unknown[]): this;
    /** Undoes every mode, colour and style that this terminal changed, and sends nothing if there is none. */
    restore(): this;
    /** Moves up. 0 does not move, and a negative count goes down. */
    up(rows?: number): this;
    /** Moves down, and keeps the column. 0 does not move, and a negative count goes up. */
    down(rows?: number): this;
    /** Moves right. 0 does not move, and a negative count goes left. */
    right(columns?: number): this;
    /** Moves left. 0 does not move, and a negative count goes right. */
    left(columns?: number): this;
    /** Moves to the start of a later row. In `plain`, each row is a line end. */
    nextLine(rows?: number): this;
    /** Moves to the start of an earlier row. */
    prevLine(rows?: number): this;
    /** Moves to a column of this row. In `plain`, column 1 is a `\r`. */
    column(n?: number): this;
    /** Moves to a row, and keeps the column. The first is 1. */
    row(n?: number): this;
    /** Moves to a cell. The first is 1, 1. */
    moveTo(row: number, col: number): this;
    /** Remembers the cursor's place. There is one slot. */
    saveCursor(): this;
    /** Returns to the remembered place. Colours and styles stay as they are. */
    restoreCursor(): this;
    /** Shows or hides the cursor. */
    cursor(visible?: boolean): this;
    /** Makes the cursor a `block`, an `underline` or a `bar`, or the `default` again. */
    cursorShape(shape: cursor.CursorShape, blink?: boolean): this;
    /** Erases the screen and moves to its first cell. */
    cls(): this;
    /** Erases the cursor's row: to its `end`, which is the default, from its `start`, or `all` of it. */
    clearLine(part?: screen.LinePart): this;
    /** Erases `all`, which is the default, or from the cursor `down` or `up`. The cursor stays. */
    clearScreen(part?: screen.ScreenPart): this;
    /** Switches to the alternate screen, or back. */
    alt(on?: boolean): this;
    /** Whether text continues on the next row when it reaches the right margin. */
    autoWrap(on?: boolean): this;
    /** Lets the whole screen scroll again. The cursor goes home. */
    scrollRegion(): this;
    /** Confines scrolling to rows `top` to `bottom` (the last by default). The cursor goes home. */
    scrollRegion(top: number, bottom?: number | undefined): this;
    /** Moves the content up, and leaves blank rows at the bottom. */
    scrollUp(rows?: number): this;
    /** Moves the content down, and leaves blank rows at the top. */
    scrollDown(rows?: number): this;
    /** Collects output until `flush`. */
    buffer(): this;
    /** Sends what was collected in one write, and stops collecting. */
    flush(): this;
    /**
     * Sends all that `draw` writes in one write, which the terminal shows at once. `draw` cannot be async.
     *
     * @example
     * ```ts
     * import { Terminal } from 'inkpaper'
     *
     * Terminal.out.sync((term) => term.cls().moveTo(2, 4).bold('Ready').resetText())
     * ```
     */
    sync(draw: (term: this) => unknown): this;
    /** Draws `width` by `height` pixels (0xAABBGGRR, or RGBA bytes), two to a cell, in one synchronized write. */
    framebuffer(pixels: Pixels, width: number, height: number, options?: FramebufferOptions): this;
    /** Draws a `Bitmap` or an `ImageData`, two pixels to a cell, in one synchronized write. */
    framebuffer(picture: Picture, options?: FramebufferOptions): this;
}
/** Any terminal: `Terminal.out`, `Terminal.err`, or what `createTerminal` returns. */
export type ITerminal = TerminalCore;
/**
 * A terminal on any object with `write(string)`, a Node `Writable`, or an xterm.js `Terminal`.
 *
 * @example
 * ```ts
 * import { createWriteStream } from 'node:fs'
 * import { createTerminal } from 'inkpaper'
 *
 * createTerminal(createWriteStream('log.txt'), { plain: true, newline: '\n' }).println('started')
 * ```
 */
export function createTerminal(sink: ITerminalWriter, options?: TerminalOptions): ITerminal;
}
