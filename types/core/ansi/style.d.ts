import { type ColorLevel } from '../color/code.js';
import type { ColorInput } from '../color/color.js';
/** Wraps parameters as one sequence. None gives nothing, since a bare `CSI m` would reset. */
export declare const sgr: (params: string) => string;
/** Sets the text colour (`38;2;r;g;b`, or the nearest that `level` has). */
export declare const ink: (color: ColorInput, level?: ColorLevel) => string;
/** Sets the background (`48;2;r;g;b`, or the nearest that `level` has). */
export declare const paper: (color: ColorInput, level?: ColorLevel) => string;
/** Sets the colour of underlines (`58:2::r:g:b`, or the nearest that `level` has). */
export declare const underlineColor: (color: ColorInput, level?: ColorLevel) => string;
/** Goes back to the default text colour. */
export declare const resetInk = "\u001B[39m";
/** Goes back to the default background. */
export declare const resetPaper = "\u001B[49m";
/** Gives underlines the colour of the text again. */
export declare const resetUnderlineColor = "\u001B[59m";
/** Ends every colour and style. */
export declare const resetText = "\u001B[0m";
/** Starts heavier text. */
export declare const bold = "\u001B[1m";
/** Starts fainter text. */
export declare const dim = "\u001B[2m";
/** Starts slanted text. */
export declare const italic = "\u001B[3m";
/** Starts a line below the text. */
export declare const underline = "\u001B[4m";
/** Starts blinking text. */
export declare const blink = "\u001B[5m";
/** Swaps the colours of text and background. */
export declare const inverse = "\u001B[7m";
/** Starts text that takes its room, but is not shown. */
export declare const conceal = "\u001B[8m";
/** Starts a line through the text. */
export declare const strike = "\u001B[9m";
/** Starts a line above the text. */
export declare const overline = "\u001B[53m";
/** Ends bold and dim alike: terminals have one code for the two. */
export declare const noBold = "\u001B[22m";
/** Ends dim and bold alike. */
export declare const noDim = "\u001B[22m";
/** Also ends `fraktur`. */
export declare const noItalic = "\u001B[23m";
/** Ends every kind of underline. */
export declare const noUnderline = "\u001B[24m";
/** Also ends `rapidBlink`. */
export declare const noBlink = "\u001B[25m";
/** Ends `inverse`. */
export declare const noInverse = "\u001B[27m";
/** Ends `conceal`. */
export declare const noConceal = "\u001B[28m";
/** Ends `strike`. */
export declare const noStrike = "\u001B[29m";
/** Ends `overline`. */
export declare const noOverline = "\u001B[55m";
/** Starts two lines below the text. */
export declare const doubleUnderline = "\u001B[21m";
/** Starts a wavy line below the text. */
export declare const curlyUnderline = "\u001B[4:3m";
/** Starts text that blinks fast. Few terminals show it. */
export declare const rapidBlink = "\u001B[6m";
/** Starts blackletter. Few terminals show it. */
export declare const fraktur = "\u001B[20m";
/** Starts framed text. Few terminals show it. */
export declare const frame = "\u001B[51m";
/** Starts circled text. Few terminals show it. */
export declare const encircle = "\u001B[52m";
/** Also ends `encircle`. */
export declare const noFrame = "\u001B[54m";
/** Selects alternative font 1..9, or the primary one with 0 (`CSI 10 + n m`). */
export declare const font: (n?: number) => string;
