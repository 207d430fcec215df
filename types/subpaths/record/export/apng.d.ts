import type { AnimationOptions } from './options.js';
import type { Input } from './source.js';
/** A recording as an animated PNG, which keeps every colour. */
export declare function toApng(input: Input, options?: AnimationOptions): Promise<Uint8Array>;
