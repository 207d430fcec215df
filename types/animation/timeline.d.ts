import type { Sink } from '../core/output/sink.js';
/** An `AbortSignal`, by shape, so that the types need neither Node's nor the DOM's. */
export interface Signal {
    /** It has been aborted. */
    readonly aborted: boolean;
    /** Calls `listener` when it is aborted. */
    addEventListener(type: 'abort', listener: () => void): void;
    /** Takes that back. */
    removeEventListener(type: 'abort', listener: () => void): void;
}
export declare function checkSignal(call: string, signal: Signal | undefined): Signal | undefined;
/** Time since something started to play on a sink, with waits that end as soon as it is stopped. */
export declare class Timeline {
    #private;
    private readonly sink;
    private readonly signal?;
    constructor(sink: Sink, signal?: Signal | undefined);
    get now(): number;
    get running(): boolean;
    readonly stop: () => void;
    /** Waits for a time. Even for one that has passed the event loop turns, so keys and signals get through. */
    until(time: number): Promise<void>;
}
