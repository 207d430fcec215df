import { type ColorName } from './names.js';
import { type ForeignColor } from './parse.js';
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
declare const WithNamedColors: (new () => object) & NamedColors;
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
export declare class Color extends WithNamedColors {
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
export declare const toColor: (call: string, input: ColorInput) => Color;
