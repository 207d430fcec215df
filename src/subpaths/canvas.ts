/** `inkpaper/canvas`: drawing on pixels. */
export type { Paint } from '../media/raster/blend.ts'
export { type BlitOptions, type Canvas, createCanvas } from '../media/raster/canvas.ts'
