import type { Triple } from './oklab.js';
export type Channels = [r: number, g: number, b: number, a: number];
/** A colour from another library, with channels in 0..1. */
export interface ForeignColor {
    /** Red, in 0..1. */
    readonly r: number;
    /** Green, in 0..1. */
    readonly g: number;
    /** Blue, in 0..1. */
    readonly b: number;
    /** Alpha, from 0 for clear to 1 for opaque. */
    readonly a?: number | undefined;
    /** Marks the object as a colour. It is never called. */
    toAnsiRGB(): string;
}
/** The code of a colour name in any case. */
export declare function namedCode(text: string): number | undefined;
/** The channels of 0xAABBGGRR, in 0..1. */
export declare function unpack(pixel: number): Channels;
export declare const channelsOf: (code: number) => Channels;
export declare function hsvToRgb(hue: number, saturation: number, value: number): Triple;
/** The channels of a colour in 0..1, or undefined if the text is not one. */
export declare function parseColor(text: string): Channels | undefined;
/** The channels of text, of a packed pixel or of a colour object, or an error that names `call`. */
export declare function toChannels(call: string, input: unknown): Channels;
/** As `toChannels`, but a bare number is refused: its byte order is a guess. */
export declare function readColor(call: string, input: unknown): Channels;
