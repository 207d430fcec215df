/** The lines that boxes and tables are drawn with. */
import type { ColorInput } from '../../core/color/color.js';
/** `top`, `middle` and `bottom` each hold a rule's left end, its joint with a column's edge, and its right end. */
export declare const BORDERS: {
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
export type Border = keyof typeof BORDERS;
export type Paint = (edge: string) => string;
/** Gives each piece of a border its colour, if it has one. */
export declare function painter(call: string, color: ColorInput | undefined): Paint;
/** A horizontal line over columns of these widths. */
export declare const rule: ([left, joint, right]: string, across: string, widths: readonly number[]) => string;
