/** What the parameters of an SGR sequence (`CSI … m`) mean. */
import { type Layer } from '../color/code.js';
/** The styles that have a method and a tag, with the parameter that starts each. Their slots come first, in this order. */
export declare const STYLES: {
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
    readonly layer?: Layer;
}
export declare const SLOTS: readonly Slot[];
export declare const slotNamed: (name: StyleName) => number;
/** Places in `SLOTS`. */
export declare const BOLD_SLOT = 0;
export declare const DIM_SLOT = 1;
export declare const INK_SLOT = 9;
export declare const PAPER_SLOT = 10;
export declare const LINE_SLOT = 11;
export declare const NO_SLOT = -1;
export declare const RESET = 0;
export interface Attribute {
    /** As it was written, such as `1`, `4:3` or `38;5;9`. */
    readonly text: string;
    /** Its first number. */
    readonly n: number;
    readonly slot: number;
    /** It ends its slot. Bold and dim share their end, which has the slot of bold. */
    readonly ends: boolean;
}
export declare function attributesOf(params: string): readonly Attribute[];
/** From the parameter of a plain colour to that of its bright form. */
export declare const BRIGHT = 60;
/** The code that a colour attribute sets. */
export declare function colorOf({ text, n, slot, ends }: Attribute): number;
export {};
