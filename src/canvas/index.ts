/** `inkpaper/canvas`: drawing on pixels. */
export type { Paint } from '../raster/blend.ts'
export { type Canvas, createCanvas } from '../raster/canvas.ts'
