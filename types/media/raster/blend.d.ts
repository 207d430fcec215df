import { type ColorInput } from '../../core/color/color.js';
/** A packed 0xAABBGGRR, or any colour. */
export type Paint = number | ColorInput;
export declare function toPixel(call: string, paint: Paint): number;
/** One pixel over another. Neither is premultiplied. */
export declare function over(top: number, bottom: number): number;
