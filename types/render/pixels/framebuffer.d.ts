import type { Driver } from '../../core/output/driver.js';
import type { Frame } from './pixels.js';
/** Where `framebuffer` draws. By default that is at the cursor. */
export interface FramebufferOptions {
    /** The row of the first cell, from 1. Without `col`, the column is then 1. */
    row?: number | undefined;
    /** The column of the first cell, from 1. Without `row`, the row is the cursor's. */
    col?: number | undefined;
    /** Leaves pixels that are less than half opaque at the default background. */
    alpha?: boolean | undefined;
}
/** Draws a frame and then `suffix`, and returns the number of bytes. */
export declare function drawFramebuffer(driver: Driver, frame: Frame, options: FramebufferOptions, suffix?: string): number;
