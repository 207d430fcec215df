/** The portable entry: all of the core that needs neither Node nor Bun. */
export { type AnimateOptions, animate, type Tick } from './animation/animate.js';
export { fullscreen } from './animation/fullscreen.js';
export { createSurface, type Surface, type SurfaceOptions } from './animation/surface.js';
export type { CursorShape } from './ansi/cursor.js';
export type { ColorLevel } from './color/code.js';
export { Color, type ColorInput } from './color/color.js';
export { MutableColor } from './color/mutable.js';
export type { ColorName } from './color/names.js';
export type { Drawing } from './drawing.js';
export type { FramebufferOptions } from './frame/framebuffer.js';
export type { Bitmap, Pixels } from './frame/pixels.js';
export type { TerminalOptions } from './output/driver.js';
export type { ITerminalWriter } from './output/sink.js';
export { createTerminal, type ITerminal, TerminalCore } from './terminal.js';
