import type { ColorInput } from '../color/color.js';
/** Colours text from left to right. A column has the same colour on every line. */
export declare function gradient(text: string, stops: readonly ColorInput[]): string;
