import { Color } from './color.js';
/** A `Color` whose channels can be set, and changed in place. */
export declare class MutableColor extends Color {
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
