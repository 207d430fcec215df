/** Outlines, which both the rasteriser and SVG can draw. */

/** A point and what leads to it, as x and y in turn: two numbers are a line, four a quadratic curve, and six a cubic. */
export type Segment = readonly number[]
/** A closed loop. Its first segment is the point where it starts. */
export type Contour = readonly Segment[]
/** Filled by the non-zero rule. */
export type Path = readonly Contour[]

/** One layer of a glyph. */
export interface FilledPath {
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

export interface Box {
  left: number
  right: number
  low: number
  high: number
}

/** The box around every point, those that steer curves included. `low` is the least y. */
export function boxOf(layers: readonly FilledPath[]): Box {
  const box = { left: Infinity, right: -Infinity, low: Infinity, high: -Infinity }
  for (const segment of layers.flatMap(({ path }) => path.flat())) {
    for (let i = 0; i < segment.length; i += 2) {
      box.left = Math.min(box.left, segment[i])
      box.right = Math.max(box.right, segment[i])
      box.low = Math.min(box.low, segment[i + 1])
      box.high = Math.max(box.high, segment[i + 1])
    }
  }
  return box
}

export const mapLayers = (
  layers: readonly FilledPath[],
  move: (x: number, y: number) => [number, number],
): FilledPath[] => layers.map((layer) => ({ ...layer, path: mapPoints(layer.path, move) }))

/** How far along its tangents a cubic curve is steered, to follow a quarter of a circle of radius 1. */
const KAPPA = 0.5523

/** A quarter of an ellipse, which cuts off a corner. */
export const quarter = ([x0, y0]: Segment, [x, y]: Segment, [x1, y1]: Segment): Segment => [
  x0 + KAPPA * (x - x0),
  y0 + KAPPA * (y - y0),
  x1 + KAPPA * (x - x1),
  y1 + KAPPA * (y - y1),
  x1,
  y1,
]

export const circle = (x: number, y: number, r: number): Contour => [
  [x, y - r],
  quarter([x, y - r], [x + r, y - r], [x + r, y]),
  quarter([x + r, y], [x + r, y + r], [x, y + r]),
  quarter([x, y + r], [x - r, y + r], [x - r, y]),
  quarter([x - r, y], [x - r, y - r], [x, y - r]),
]
