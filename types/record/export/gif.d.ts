import type { Recording } from '../recording.js';
import type { AnimationOptions } from './options.js';
/** A recording as a GIF. A frame with more than 255 colours is brought down to that many. */
export declare function toGif(input: Recording | string, options?: AnimationOptions): Promise<Uint8Array>;
