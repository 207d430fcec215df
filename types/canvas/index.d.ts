/** `inkpaper/canvas`: drawing on pixels. */
export type { Paint } from '../raster/blend.js';
export { type Canvas, createCanvas } from '../raster/canvas.js';
