import type { Recording, RecordingEvent } from '../cast/recording.js';
import type { PngOptions } from '../export/options.js';
import type { Session } from './steps.js';
export interface CaptureOptions {
    cols: number;
    rows: number;
    cwd?: string | undefined;
    env?: Readonly<Record<string, string | undefined>> | undefined;
    /** Gets each event as it is recorded. */
    onEvent?(event: RecordingEvent): void;
    /** Gets output as it comes, hidden output too. */
    onOutput?(data: string): void;
    /** A real terminal is showing the output, and answers the program's questions itself. */
    attended?: boolean | undefined;
    /** The clock stands at 0 until `hidden` is set to false. */
    hidden?: boolean | undefined;
    /** How screenshots look, and whether they may replace a file. */
    screenshots?: (PngOptions & {
        overwrite?: boolean | undefined;
    }) | undefined;
}
export declare class Capture implements Session {
    #private;
    private readonly options;
    readonly recording: Recording;
    /** The exit status. It rejects if an event could not be stored. */
    readonly ended: Promise<number>;
    exited: boolean;
    static start(argv: readonly string[], options: CaptureOptions): Promise<Capture>;
    private constructor();
    add(code: string, data: string): void;
    get hidden(): boolean;
    set hidden(hide: boolean);
    get quietFor(): number;
    send(input: string): void;
    scroll(rows: number): void;
    /** Returns a view that is scrolled back, if the program has printed since, so that none of that is lost. */
    catchUp(): void;
    /** The rows that are in view. */
    get view(): string[];
    resize(cols: number, rows: number): void;
    sleep(milliseconds: number): Promise<void>;
    look(): ReturnType<Session['look']>;
    screenshot(path: string): Promise<void>;
    /** Hangs up on the program, if it is still running. That counts as status 0. */
    close(): void;
}
