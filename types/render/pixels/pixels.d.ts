/** Packed 0xAABBGGRR values, or RGBA bytes such as `ImageData.data` or a `Buffer`. Rows run top to bottom. */
export type Pixels = Uint32Array | Int32Array | Uint8Array | Uint8ClampedArray;
/** Pixels that know their size, such as a canvas. */
export interface Bitmap {
    /** 0xAABBGGRR, row by row from the top. */
    readonly pixels: Uint32Array;
    /** In pixels. */
    readonly width: number;
    /** In pixels. */
    readonly height: number;
}
/** The shape of a browser's `ImageData`. */
interface ImageData extends Omit<Bitmap, 'pixels'> {
    /** RGBA bytes, row by row from the top. */
    readonly data: Pixels;
}
/** A picture that knows its size: a `Bitmap`, or an `ImageData`. */
export type Picture = Bitmap | ImageData;
/** Checked pixels. They are read as signed, which engines keep in a register where an unsigned value may be boxed. */
export interface Frame {
    readonly pixels: Int32Array;
    readonly width: number;
    readonly height: number;
}
export declare function dimension(call: string, name: string, value: number): number;
export declare function toFrame(call: string, source: Pixels, columns: number, rows: number): Frame;
/** The arguments of a call that draws pixels: a picture, or pixels and their size; and then its options. */
export type FrameArguments<Options> = [
    picture: Picture,
    options?: Options
] | [pixels: Pixels, width: number, height: number, options?: Options];
export declare function readFrame<Options>(call: string, args: FrameArguments<Options>): [Frame, Options | undefined];
export {};
