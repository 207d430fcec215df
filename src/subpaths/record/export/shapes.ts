/** What a frame is made of, which both pixels and SVG can draw. Colours are 0xAABBGGRR. */
import type { Area } from '../../../media/raster/geometry.ts'

export const OPAQUE = 0xff000000

/** A rectangle with round corners. */
export interface Panel extends Area {
  color: number
  radius: number
}

/** A straight line with round ends. */
export interface Stroke {
  from: [x: number, y: number]
  to: [x: number, y: number]
  width: number
  color: number
}

/** A panel under a Gaussian blur. */
export interface Shadow extends Panel {
  deviation: number
}

export const rounded = (area: Area, radius: number, color: number): Panel => ({
  ...area,
  radius: Math.min(radius, area.width >> 1, area.height >> 1),
  color,
})

export const inset = ({ x, y, width, height }: Area, by: number): Area => ({
  x: x + by,
  y: y + by,
  width: width - 2 * by,
  height: height - 2 * by,
})

export const holds = (area: Area, x: number, y: number): boolean =>
  x >= area.x && x < area.x + area.width && y >= area.y && y < area.y + area.height

/** How far the middle of a pixel is outside a panel. Inside, it is negative. */
export function distanceTo({ x, y, width, height, radius }: Panel, column: number, row: number): number {
  const across = Math.abs(column + 0.5 - x - width / 2) - width / 2 + radius
  const down = Math.abs(row + 0.5 - y - height / 2) - height / 2 + radius
  return (across > 0 && down > 0 ? Math.sqrt(across * across + down * down) : Math.max(across, down)) - radius
}
