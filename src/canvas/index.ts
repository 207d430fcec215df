/** `inkpaper/canvas`: drawing on pixels. */
export type { Paint } from './blend.ts'
export { type Canvas, createCanvas } from './canvas.ts'
