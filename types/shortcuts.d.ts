/** The methods that are generated rather than written: a pair for each named colour and for each style. */
import { type StyleName } from './ansi/attributes.js';
import { type Layer } from './color/code.js';
import { type ColorName } from './color/names.js';
type ShortcutName = ColorName | `bg${Capitalize<ColorName>}` | StyleName | `no${Capitalize<StyleName>}`;
/** Each changes the pen, then prints its arguments like `print`. */
export type Shortcuts = {
    [Name in ShortcutName]: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T;
};
type Method<Owner> = (this: Owner, fmt?: unknown, ...args: unknown[]) => Owner;
/** How one class makes its shortcuts. */
export interface ShortcutMakers<Owner> {
    color(layer: Layer, code: number): Method<Owner>;
    /** An empty `sequence` ends the style. */
    style(slot: number, sequence: string): Method<Owner>;
}
/**
 * The methods go on a new object that joins the chain when it is full: V8 takes 17 ms to add them to a live prototype.
 */
export declare function addShortcuts<Owner>(prototype: Owner, { color, style }: ShortcutMakers<Owner>): void;
export {};
