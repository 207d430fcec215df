/** The terminal modes that outlive a program. A new one holds those of a terminal that nobody has touched. */
export declare class Modes {
    readonly alt: boolean;
    readonly cursor: boolean;
    readonly wrap: boolean;
    /** The sequences that set the current scroll region and cursor shape. */
    readonly region: string;
    readonly shape: string;
    get hasRegion(): boolean;
    with(changes: Partial<Modes>): Modes;
    /**
     * What to send to get from these modes to `target`. Leaving the alternate screen makes some terminals go back to
     * the wrap and region that the main one had: pass those as `main`.
     */
    to(target: Modes, main?: Modes): string;
}
