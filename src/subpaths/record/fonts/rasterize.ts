/** How much of each pixel a path covers. Only arithmetic and square roots are used, which every machine does alike. */
import type { Path, Segment } from './path.ts'

/** Lines are scanned this many to a pixel. Along each, coverage is exact. */
const SCANS = 16
/** How far in pixels a curve may stray from the straight pieces that stand for it. */
const TOLERANCE = 0.03
const MAX_PIECES = 64

/** The corners of a contour whose curves are cut into straight pieces, as x and y in turn. */
function flatten(contour: readonly Segment[], scale: number): number[] {
  const corners: number[] = []
  for (const segment of contour) {
    const points = [...corners.slice(-2), ...segment.map((value) => value * scale)]
    let bend = 0
    for (let i = 4; i < points.length; i++)
      bend = Math.max(bend, Math.abs(points[i] - 2 * points[i - 2] + points[i - 4]))
    const pieces = Math.min(MAX_PIECES, Math.ceil(Math.sqrt(bend / TOLERANCE)))
    for (let piece = 1; piece < pieces; piece++) {
      // De Casteljau's way: points between points, until one is left.
      const between = points.slice()
      for (let count = points.length - 2; count > 0; count -= 2)
        for (let i = 0; i < count; i++) between[i] += ((between[i + 2] - between[i]) * piece) / pieces
      corners.push(between[0], between[1])
    }
    corners.push(...points.slice(-2))
  }
  return corners
}

/** For each pixel from (0, 0), a share from 0 to 1. The path is scaled, and then moved right by `shift`. */
export function rasterize(path: Path, scale: number, shift: number, width: number, height: number): Float32Array {
  /** For each scan line, where edges cross it and which way they run. */
  const crossings: [x: number, winding: number][][] = []
  for (const contour of path) {
    const corners = flatten(contour, scale)
    for (let i = 0; i < corners.length; i += 2) {
      const next = (i + 2) % corners.length
      const [x0, y0, x1, y1] = [corners[i], corners[i + 1] * SCANS, corners[next], corners[next + 1] * SCANS]
      const last = Math.min(height * SCANS, Math.round(Math.max(y0, y1)))
      for (let scan = Math.max(0, Math.round(Math.min(y0, y1))); scan < last; scan++) {
        const x = shift + x0 + ((x1 - x0) * (scan + 0.5 - y0)) / (y1 - y0)
        crossings[scan] ??= []
        crossings[scan].push([Math.max(0, Math.min(width, x)), y1 > y0 ? 1 : -1])
      }
    }
  }

  const cover = new Float32Array(width * height)
  crossings.forEach((line, scan) => {
    const row = Math.floor(scan / SCANS) * width
    let [winding, from] = [0, 0]
    for (const [to, turn] of line.sort((a, b) => a[0] - b[0])) {
      for (let x = Math.floor(from); winding !== 0 && x < to; x++)
        cover[row + x] += (Math.min(to, x + 1) - Math.max(from, x)) / SCANS
      winding += turn
      from = to
    }
  })
  return cover
}
