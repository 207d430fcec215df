/** The methods that are generated rather than written: a pair for each named colour and for each style. */
import { type StyleName } from './core/ansi/attributes.js';
import { type Layer } from './core/color/code.js';
import { type ColorName } from './core/color/names.js';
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
    color(owner: Owner, layer: Layer, code: number, fmt: unknown, args: unknown[]): Owner;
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
export declare function addShortcuts<Owner>(prototype: Owner, { color, style }: ShortcutActions<Owner>): void;
export {};
