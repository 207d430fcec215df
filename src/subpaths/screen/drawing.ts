import type { Drawing } from '../../drawing.ts'
import type { FramebufferOptions } from '../../render/pixels/framebuffer.ts'
import type { Picture, Pixels } from '../../render/pixels/pixels.ts'
import type { Rectangle, SplitOptions } from './split.ts'

export const GLYPHS = ['half', 'quadrant', 'sextant', 'octant', 'braille'] as const

/** For `framebuffer` in a frame. */
export interface ScreenFramebufferOptions extends FramebufferOptions {
  /** Pixels to a cell: `half` (1x2) by default, `quadrant` (2x2), `sextant` (2x3), `octant` or `braille` (2x4). */
  glyphs?: (typeof GLYPHS)[number] | undefined
  /** Pixels that are less than half opaque keep what is beneath. */
  alpha?: boolean | undefined
}

/** A rectangle of cells, inside the one that is being drawn in. */
export interface AreaOptions {
  /** The first row, 1 by default. It may lie outside, which scrolls the area's content out of view. */
  row?: number | undefined
  /** The first column, 1 by default. It may lie outside too. */
  col?: number | undefined
  /** In columns. By default, all that are left. */
  width?: number | undefined
  /** In rows. By default, all that are left. */
  height?: number | undefined
}

/** What `screen.draw` hands its function. Nothing wraps or scrolls: what passes an edge is clipped. */
export interface ScreenDrawing extends Drawing {
  /** Has `draw` draw in a rectangle, with its own 1, 1, size and clipping. The cursor and pen are as before afterwards. */
  area(options: AreaOptions, draw: (area: this) => unknown): this
  /** Rectangles for `area` that fill this one exactly, from sizes such as `[3, '*', '30%']`. */
  split(options: SplitOptions): Rectangle[]
  /** Draws `width` by `height` pixels (0xAABBGGRR, or RGBA bytes). */
  framebuffer(pixels: Pixels, width: number, height: number, options?: ScreenFramebufferOptions): this
  /** Draws a `Bitmap`, an `ImageData` or a decoded image. */
  framebuffer(picture: Picture, options?: ScreenFramebufferOptions): this
}
