import type { ColorInput } from '../../core/color/color.js';
/** Colours text from left to right. A column has the same colour on every line. */
export declare function gradient(text: string, stops: readonly ColorInput[]): string;
