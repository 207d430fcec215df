import type { Bitmap } from '../../render/pixels/pixels.ts'

/** In cells, or in pixels. */
export interface Size {
  width: number
  height: number
}

/** A rectangle, by its top left corner. */
export interface Area extends Size {
  x: number
  y: number
}

/** Some pixels of a picture, and where they go. */
export type Piece = Bitmap & Area
