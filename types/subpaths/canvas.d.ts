/** `inkpaper/canvas`: drawing on pixels. */
export type { Paint } from '../media/raster/blend.js';
export { type Canvas, createCanvas } from '../media/raster/canvas.js';
