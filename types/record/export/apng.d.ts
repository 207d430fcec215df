import type { Recording } from '../recording.js';
import type { AnimationOptions } from './options.js';
/** A recording as an animated PNG, which keeps every colour. */
export declare function toApng(input: Recording | string, options?: AnimationOptions): Promise<Uint8Array>;
