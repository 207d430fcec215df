import { ByteBuffer } from './bytes.js';
import type { Sink } from './sink.js';
/** Something to be done at its place among the output, rather than when it was asked for. */
export type Operation = () => void;
/** Stands between a terminal and its sink while there are live rows, to keep other output above them. */
export type Relay = (parts: readonly (string | Operation)[]) => void;
/**
 * Decides when the sink is written to. What is held back is `parts`, then `bytes`, then `text`, and leaves in one
 * write.
 */
export declare class Output {
    #private;
    private readonly sink;
    relay: Relay | undefined;
    /** What was held up to the last operation, and that operation. */
    readonly parts: (string | Operation)[];
    constructor(sink: Sink);
    get holding(): boolean;
    get inBlock(): boolean;
    write(text: string): void;
    /** Gives up the bytes and the text that are held. */
    take(): string;
    /** The buffer to append UTF-8 to, between `open` and `close`. */
    bytes(): ByteBuffer;
    buffer(): void;
    flush(): void;
    /** Starts a block that leaves in one write. Only the outermost one is bracketed by sync sequences. */
    open(synchronized: boolean): void;
    close(): void;
}
/** Hands an operation to the relay, after all that has been written so far. */
export declare function perform(output: Output, operation: Operation): void;
/** Closes every open block and sends all that is held. */
export declare function drain(output: Output): void;
