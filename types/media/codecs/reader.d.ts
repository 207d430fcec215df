/** What the decoders share. */
/** A file whose headers have been read. No pixel is decoded, and no room made for one, until `frames` is run. */
export interface OpenImage {
    readonly width: number;
    readonly height: number;
    /** How many times it plays. */
    readonly loops: number;
    /** One for each frame, in milliseconds. */
    readonly delays: readonly number[];
    /**
     * The most pixels that are decoded at once, for one frame, and in all, where parts of frames make that more than the
     * frames.
     */
    readonly work?: {
        readonly largest: number;
        readonly frame: number;
        readonly total: number;
    };
    /** Each frame, whole. It is valid until the next is asked for. */
    frames(): Iterable<Uint32Array>;
    /** The same picture, up to `times` smaller each way, where a format can decode that for less. */
    reduced?(times: number): Reduced;
}
export interface Reduced extends Pick<OpenImage, 'width' | 'height' | 'frames'> {
    /** How many times smaller it is. */
    readonly shrink: number;
    /** Where the picture starts. Its size is rounded up to whole pixels, and the excess may lie on any side. */
    readonly x: number;
    readonly y: number;
}
export declare const still: (width: number, height: number, decode: () => Uint32Array) => OpenImage;
export declare const damaged: (format: string, why: string) => Error;
export declare const cutOff: (format: string) => Error;
export declare const latin1: (bytes: Uint8Array, from: number, count: number) => string;
/** Reads a file from front to back, and reports one that ends too soon. */
export declare class Reader {
    readonly format: string;
    readonly bytes: Uint8Array;
    at: number;
    constructor(format: string, bytes: Uint8Array, at?: number);
    take(count: number): Uint8Array;
    byte(): number;
    /** An unsigned number of `size` bytes, the highest first. */
    big(size: number): number;
    little(size: number): number;
    text(count: number): string;
}
export declare function concat(parts: readonly Uint8Array[]): Uint8Array;
/** RGB triples as opaque pixels. */
export declare function readPalette(bytes: Uint8Array): Uint32Array;
