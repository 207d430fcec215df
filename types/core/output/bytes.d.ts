/** Reusable UTF-8 output. A writer reserves its worst case once, then fills `view` and moves `length`. */
export declare class ByteBuffer {
    #private;
    bytes: Uint8Array;
    view: DataView;
    length: number;
    reserve(count: number): void;
    append(text: string): void;
    get filled(): Uint8Array;
    toString(): string;
    clear(): void;
}
