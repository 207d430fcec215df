/** Oklab, a space where equal distances look about equally different (Björn Ottosson, 2020). */
export type Triple = [number, number, number];
/** From sRGB channels in 0..1. */
export declare function toOklab(red: number, green: number, blue: number): Triple;
export declare function fromOklab(lightness: number, a: number, b: number): Triple;
