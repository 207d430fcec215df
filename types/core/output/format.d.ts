import type { Sink } from './sink.js';
/** Text to print. Where data brings colours or styles it is in parts: the program's own text and data, by turns. */
export type Formatted = string | readonly string[];
/** Text that has been made safe, and whose ends return to the program's own colours and styles. */
export declare const asData: (text: string) => Formatted;
/**
 * `util.format`, one argument at a time, so that each is neutralised after it has become text: a control can come
 * from an object's `toString` or an error's message just as well as from a string.
 */
export declare function format(fmt: unknown, args: readonly unknown[], plain: boolean): Formatted;
/** A link, or where none can be shown, `label (url)`. The label is data. */
export declare function formatLink(url: string, label: string, sink: Sink, plain: boolean): Formatted;
