import { type ColorName } from './names.js';
import { type ForeignColor } from './parse.js';
export type { ForeignColor };
/** Anything that names a colour. `string & {}` keeps the names in an editor's suggestions. */
export type ColorInput = ColorName | (string & {}) | Color | ForeignColor;
interface NamedColors extends Readonly<Record<ColorName, Color>> {
}
/** A class cannot declare mapped statics, so `Color` inherits the type of its constants. */
declare const WithNamedColors: (new () => object) & NamedColors;
/** Red, green, blue and alpha in 0..1. Arithmetic may leave that range; output is clamped and rounded. */
export declare class Color extends WithNamedColors {
    #private;
    readonly r: number;
    readonly g: number;
    readonly b: number;
    readonly a: number;
    /** Every colour name, in camel case. */
    static get names(): readonly ColorName[];
    /** Every named colour, by name. */
    static get colors(): Readonly<Record<ColorName, Color>>;
    /** From hex, `rgb()`, `hsl()` or a name; from a packed 0xAABBGGRR; or a copy of another colour. */
    constructor(color: ColorInput | number);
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
    add(other: Color): Color;
    sub(other: Color): Color;
    mul(factor: number): Color;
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
export declare const toColor: (call: string, input: ColorInput) => Color;
