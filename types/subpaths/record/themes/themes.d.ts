import { type ColorInput } from '../../../core/color/color.js';
import { HUES } from '../../../core/color/names.js';
import { ALIASES, THEMES } from './table.js';
/** A terminal's colours. */
export interface Theme {
    /** The colour of text that asks for none. */
    readonly foreground: ColorInput;
    /** The colour behind text that asks for none. */
    readonly background: ColorInput;
    /** The sixteen theme colours; or eight, which then serve as the bright ones too. */
    readonly palette: readonly ColorInput[];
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
/** A theme that is built in. */
export type ThemeName = keyof typeof THEMES | keyof typeof ALIASES;
/** A name in any case and spelling, or colours. */
export type ThemeInput = Theme | NamedColors | ThemeName | (string & {});
/** A theme as 0xBBGGRR. */
export interface Colors {
    foreground: number;
    background: number;
    palette: number[];
}
export declare const opaqueCode: (call: string, color: ColorInput) => number;
export declare function themeOf(given: ThemeInput): Theme;
export declare function resolveTheme(given: ThemeInput): Colors;
/** A theme's file. Windows Terminal allows comments and last commas in its JSON, and keeps themes under `schemes`. */
export declare function readThemeFile(bytes: Uint8Array): Theme;
export {};
