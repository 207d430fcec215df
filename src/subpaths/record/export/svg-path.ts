/** Outlines and colours as SVG writes them. */

import { toHex } from '../../../core/color/code.ts'
import type { Area } from '../../../media/raster/geometry.ts'
import type { Contour, Path } from '../fonts/path.ts'

/** To a hundredth of a pixel, with no needless zero. */
export const short = (value: number): string => `${Math.round(value * 100) / 100}`.replace(/^(-?)0\./, '$1.')

/** An attribute for a colour, 0xAABBGGRR, and one for its opacity if it has need. */
export function paint(name: string, color: number, opacity = `${name}-opacity`): string {
  const alpha = color >>> 24
  return ` ${name}="${toHex(color & 0xffffff)}"${alpha < 255 ? ` ${opacity}="${+(alpha / 255).toFixed(3)}"` : ''}`
}

const COMMANDS: Record<number, string> = { 2: 'l', 4: 'q', 6: 'c' }

/** Each step is relative, which is shorter, and from a rounded point, so that rounding never adds up. */
export function pathData(path: Path): string {
  let data = ''
  for (const contour of path) {
    let from = [0, 0]
    for (const [i, segment] of contour.entries()) {
      const points = segment.map((value) => Math.round(value * 100) / 100)
      const numbers = points.map((value, n) => short(value - from[n % 2]))
      data += (i === 0 ? 'M' : COMMANDS[points.length]) + numbers.join(' ').replaceAll(' -', '-')
      from = points.slice(-2)
    }
    data += 'z'
  }
  return data
}

export const rectangleData = ({ x, y, width, height }: Area): string =>
  `M${short(x)} ${short(y)}h${short(width)}v${short(height)}h${short(-width)}z`

/** The rectangle that a contour is, if it is an upright one. */
function asRectangle(contour: Contour): Area | undefined {
  const upright = contour.every(
    (point, i) => point.length === 2 && point.some((value, axis) => value === contour.at(i - 1)?.[axis]),
  )
  if (contour.length !== 4 || !upright) return undefined
  const [[x0, y0], , [x1, y1]] = contour
  return { x: Math.min(x0, x1), y: Math.min(y0, y1), width: Math.abs(x1 - x0), height: Math.abs(y1 - y0) }
}

/** A path as its upright rectangles, with those that stand on each other made one, and its other contours. */
export function splitRectangles(path: Path): { rectangles: Area[]; curved: Path } {
  const rectangles: Area[] = []
  const curved: Contour[] = []
  for (const contour of path) {
    const area = asRectangle(contour)
    const above = rectangles.find(
      ({ x, y, width, height }) => x === area?.x && width === area.width && short(y + height) === short(area.y),
    )
    if (!area) curved.push(contour)
    else if (above) above.height += area.height
    else rectangles.push(area)
  }
  return { rectangles, curved }
}
