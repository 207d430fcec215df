/** Remembers the results of a function of a colour, up to a limit. */
export declare function cached<T>(compute: (color: number) => T): (color: number) => T;
/** Colours as 0xBBGGRR, matched by how they look. */
export declare class Palette {
    #private;
    readonly colors: readonly number[];
    constructor(colors: readonly number[]);
    readonly nearest: (color: number) => number;
}
