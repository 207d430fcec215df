import type { Driver } from '../output/driver.js';
import type { Frame } from './pixels.js';
export interface FramebufferOptions {
    /** The first cell. With only `row` the column is 1; with only `col` the row is the cursor's. */
    row?: number | undefined;
    col?: number | undefined;
    /** Leaves pixels that are less than half opaque at the default background. */
    alpha?: boolean | undefined;
}
/** Draws a frame and then `suffix`, and returns the number of bytes. */
export declare function drawFramebuffer(driver: Driver, frame: Frame, options: FramebufferOptions, suffix?: string): number;
