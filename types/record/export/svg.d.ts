/**
 * An animated SVG with no script and nothing external, so that it works in an `<img>`. Each distinct row is defined
 * once. Each line of the screen is a slot, and a strip of the rows that it ever shows steps past behind it.
 */
import type { Recording } from '../recording.js';
import type { AnimationOptions } from './options.js';
/** A recording as the text of an SVG file. */
export declare function toSvg(input: Recording | string, options?: AnimationOptions): Promise<string>;
