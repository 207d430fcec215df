import { Color } from './color.js';
/** A `Color` whose channels can be set, and changed in place. */
export declare class MutableColor extends Color {
    #private;
    r: number;
    g: number;
    b: number;
    a: number;
    get h(): number;
    set h(hue: number);
    get s(): number;
    set s(saturation: number);
    get v(): number;
    set v(value: number);
    addIn(other: Color): this;
    subIn(other: Color): this;
    mulIn(factor: number): this;
    divIn(divisor: number): this;
}
