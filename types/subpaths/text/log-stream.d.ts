import type { ITerminal } from '../../terminal.js';
/** How a `logStream` marks its lines. */
export interface LogStreamOptions {
    /** Stands before every line, such as `'[tsc] '`. It may be coloured. */
    prefix?: string | undefined;
}
/** Node's `WritableStream`. It is found this way so that a browser's program needs none of Node's types. */
export type LogStream = typeof globalThis extends {
    process: {
        stdin: {
            pipe(to: infer Stream): unknown;
        };
    };
} ? Stream : never;
/**
 * A Node stream whose lines are printed whole, with their colours, above any live rows. A line that is rewritten with
 * `\r` is printed once, as it ended. Several streams can be piped to one: their lines do not mix, and it ends with the
 * last.
 *
 * @example
 * ```ts
 * import { spawn } from 'node:child_process'
 * import { Terminal } from 'inkpaper'
 * import { logStream } from 'inkpaper/text'
 *
 * spawn('git', ['status']).stdout.pipe(logStream(Terminal.out, { prefix: 'git │ ' }))
 * ```
 */
export declare function logStream(term: ITerminal, { prefix }?: LogStreamOptions): LogStream;
