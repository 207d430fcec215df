/** The portable entry: all of the core that needs neither Node nor Bun. */
export { type AnimateOptions, animate, type Tick } from './animation/animate.js';
export { fullscreen } from './animation/fullscreen.js';
export { createSurface, type Surface, type SurfaceOptions } from './animation/surface.js';
export type { CursorShape } from './core/ansi/cursor.js';
export type { ColorLevel } from './core/color/code.js';
export { Color, type ColorInput } from './core/color/color.js';
export { MutableColor } from './core/color/mutable.js';
export type { ColorName } from './core/color/names.js';
export type { TerminalOptions } from './core/output/driver.js';
export type { ITerminalWriter } from './core/output/sink.js';
export type { Drawing } from './drawing.js';
export type { FramebufferOptions } from './render/pixels/framebuffer.js';
export type { Bitmap, Pixels } from './render/pixels/pixels.js';
export { createTerminal, type ITerminal, TerminalCore } from './terminal.js';
