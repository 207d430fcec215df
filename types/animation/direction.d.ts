export declare const DIRECTIONS: readonly ['forward', 'reverse', 'bounce'];
export type Direction = (typeof DIRECTIONS)[number];
/** The frames of one loop, in order. A bounce shows each end once. */
export declare function frameOrder(count: number, direction: Direction): number[];
