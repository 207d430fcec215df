/** A grapheme of several code points, or one whose width terminals disagree about. */
export interface Grapheme {
    readonly text: string;
    readonly width: number;
    /** The most cells that any terminal gives it, or 0 if all agree on `width`. */
    readonly reach: number;
}
/** The rare parts of a style. */
export interface Extras {
    /** SGR parameters, each after a semicolon: a curly underline, its colour, a font. */
    readonly params: string;
    /** The sequence that opens a link, or nothing. */
    readonly link: string;
}
export declare class Table<Entry> {
    #private;
    private readonly first;
    constructor(first: number);
    get crowded(): boolean;
    at(number: number): Entry;
    find(key: string | number): number | undefined;
    add(key: string | number, entry: Entry): number;
    /** Forgets every entry but these. Their numbers stay as they are. */
    keep(used: ReadonlySet<number>): void;
}
/** Grids that are compared share these. */
export declare class Tables {
    readonly graphemes: Table<Grapheme>;
    readonly extras: Table<Extras>;
}
