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
