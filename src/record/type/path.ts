/** Outlines, which both the rasteriser and SVG can draw. */

/** A point and what leads to it, as x and y in turn: two numbers are a line, four a quadratic curve, and six a cubic. */
export type Segment = readonly number[]
/** A closed loop. Its first segment is the point where it starts. */
export type Contour = readonly Segment[]
/** Filled by the non-zero rule. */
export type Path = readonly Contour[]

export interface Layer {
  path: Path
  /** 0xAABBGGRR. A layer without one is in the cell's ink. */
  color?: number | undefined
}

/** Clockwise, with y running down. */
export const rectangle = (x: number, y: number, width: number, height: number): Contour => [
  [x, y],
  [x + width, y],
  [x + width, y + height],
  [x, y + height],
]

export function mapPoints(path: Path, move: (x: number, y: number) => [number, number]): Path {
  return path.map((contour) =>
    contour.map((segment) => segment.flatMap((x, i) => (i % 2 ? [] : move(x, segment[i + 1])))),
  )
}
