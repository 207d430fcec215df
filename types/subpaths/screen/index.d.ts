/** `inkpaper/screen`: the fluent API, drawn into cells. Only what differs from the last frame is sent. */
export type { Drawing } from '../../drawing.js';
export type { AreaOptions, ScreenDrawing, ScreenFramebufferOptions } from './drawing.js';
export { createScreen, type Screen, type ScreenOptions } from './screen.js';
