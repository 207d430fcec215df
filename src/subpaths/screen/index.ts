/** `inkpaper/screen`: the fluent API, drawn into cells. Only what differs from the last frame is sent. */
export type { Drawing } from '../../drawing.ts'
export type { AreaOptions, ScreenDrawing, ScreenFramebufferOptions } from './drawing.ts'
export { createScreen, type Screen, type ScreenOptions } from './screen.ts'
export type { Rectangle, SplitOptions } from './split.ts'
