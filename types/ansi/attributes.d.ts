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
declare const BY_NAME: {
    bold: {
        starts: number[];
        end: number;
    };
    dim: {
        starts: number[];
        end: number;
    };
    italic: {
        starts: number[];
        end: number;
    };
    underline: {
        starts: number[];
        end: number;
    };
    blink: {
        starts: number[];
        end: number;
    };
    inverse: {
        starts: number[];
        end: number;
    };
    conceal: {
        starts: number[];
        end: number;
    };
    strike: {
        starts: number[];
        end: number;
    };
    overline: {
        starts: number[];
        end: number;
    };
    ink: {
        starts: number[];
        end: number;
        layer: 30;
    };
    paper: {
        starts: number[];
        end: number;
        layer: 40;
    };
    underlineColor: {
        starts: number[];
        end: number;
        layer: 50;
    };
    font: {
        starts: number[];
        end: number;
    };
    frame: {
        starts: number[];
        end: number;
    };
    script: {
        starts: number[];
        end: number;
    };
};
export declare const SLOTS: readonly Slot[];
export declare const slotNamed: (name: keyof typeof BY_NAME) => number;
export declare const BOLD_SLOT: number;
export declare const DIM_SLOT: number;
export declare const INK_SLOT: number;
export declare const PAPER_SLOT: number;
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
export declare function attributesOf(params: string): Attribute[];
/** The code that a colour attribute sets. */
export declare function colorOf({ text, n, slot, ends }: Attribute): number;
export {};
