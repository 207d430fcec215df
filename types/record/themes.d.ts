import { type ColorInput } from '../color/color.js';
export interface Theme {
    readonly foreground: ColorInput;
    readonly background: ColorInput;
    /** The sixteen theme colours; or eight, which then serve as the bright ones too. */
    readonly palette: readonly ColorInput[];
}
/** Background, foreground, then the palette. */
export declare const THEMES: {
    xterm: string;
    catppuccin: string;
    dracula: string;
    'github-light': string;
    gruvbox: string;
    monokai: string;
    nord: string;
    'one-dark': string;
    'solarized-dark': string;
    'solarized-light': string;
    'tokyo-night': string;
};
export type ThemeName = keyof typeof THEMES;
/** A theme as 0xBBGGRR. */
export interface Colors {
    foreground: number;
    background: number;
    palette: number[];
}
export declare const opaqueCode: (call: string, color: ColorInput) => number;
export declare function themeOf(given: Theme | ThemeName): Theme;
export declare function resolveTheme(given: Theme | ThemeName): Colors;
