import type { Probe } from '../ansi/probe.js';
import { type Variables } from '../ansi/terminals.js';
import type { OpenImage } from '../codecs/reader.js';
import type { ColorLevel } from '../color/code.js';
import type { Driver } from '../output/driver.js';
import type { Size } from './layout.js';
import { type ImageOptions, type Picture } from './picture.js';
export declare const PROTOCOLS: readonly ['auto', 'blocks', 'kitty', 'iterm2', 'sixel'];
type Protocol = Exclude<(typeof PROTOCOLS)[number], 'auto'>;
export interface ShowOptions extends ImageOptions {
    /** `auto` by default: the best that the environment names, unless `glyphs` or `colorLevel` is given. */
    protocol?: (typeof PROTOCOLS)[number] | undefined;
    /**
     * The pixels across a cell, which is taken to be twice as tall. 10 by default. Sixel is drawn at exactly this size.
     */
    cellWidth?: number | undefined;
    /** What `probe` from `inkpaper/input` found out: the real size of a cell, and the protocols that work. */
    probe?: Probe | undefined;
}
/** The best protocol that the environment leaves no doubt of. */
export declare const detectProtocol: (variables: Variables) => Protocol;
export declare const STANDARD_SCREEN: Size;
export interface Target {
    protocol: Protocol;
    level: ColorLevel;
    /** The picture's first column. */
    left: number;
    /** The cells from there, less a row for the cursor. */
    room: Size;
    /** The columns that can show, if that is known. */
    limit: number;
}
export declare function targetOf(driver: Driver, options: ShowOptions): Target;
/** Each frame as the one sequence that shows it. */
export declare function protocolPicture(image: OpenImage, { protocol, room }: Target, options: ShowOptions): Promise<Picture<string>>;
export {};
