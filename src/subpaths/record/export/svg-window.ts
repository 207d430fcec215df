/** A window as SVG, less its text. */
import type { Size } from '../../../media/raster/geometry.ts'
import type { Backdrop } from './backdrop.ts'
import { distanceTo, type Panel, type Shadow, type Stroke } from './shapes.ts'
import { paint, short } from './svg-path.ts'
import type { Window } from './window.ts'

/** SVG blends in sRGB, so a gradient gets enough stops to follow the ramp. */
const GRADIENT_STEPS = 16

export const rect = ({ x, y, width, height, radius, color }: Panel, more = ''): string =>
  `<rect x="${x}" y="${y}" width="${width}" height="${height}"${radius ? ` rx="${radius}"` : ''}${paint('fill', color)}${more}/>`

const line = ({ from, to, width, color }: Stroke): string =>
  `<path d="M${from}L${to}"${paint('stroke', color)} stroke-width="${width}" stroke-linecap="round"/>`

function backdropToSvg({ at, dx, dy, length, flat }: Backdrop, { width, height }: Size): string {
  if (flat) return at(0) >>> 24 ? rect({ x: 0, y: 0, width, height, radius: 0, color: at(0) }) : ''
  const end = (n: number, side: number): string =>
    ` x${n}="${short((width + side * dx * length) / 2)}" y${n}="${short((height + side * dy * length) / 2)}"`
  const stops = Array.from({ length: GRADIENT_STEPS + 1 }, (_, i) => i / GRADIENT_STEPS).map(
    (place) => `<stop offset="${place}"${paint('stop-color', at(place), 'stop-opacity')}/>`,
  )
  return `<linearGradient id="b" gradientUnits="userSpaceOnUse"${end(1, -1)}${end(2, 1)}>${stops.join('')}</linearGradient><rect width="${width}" height="${height}" fill="url(#b)"/>`
}

const shadowToSvg = (shadow: Shadow, { width, height }: Size): string =>
  `<filter id="d" filterUnits="userSpaceOnUse" x="0" y="0" width="${width}" height="${height}"><feGaussianBlur stdDeviation="${short(shadow.deviation)}"/></filter>${rect(shadow, ' filter="url(#d)"')}`

export function windowToSvg(window: Window): string {
  const { backdrop, shadow, border, body, panels, strokes } = window
  return [
    backdrop && backdropToSvg(backdrop, window),
    shadow && shadowToSvg(shadow, window),
    border && rect(border),
    ...[body, ...panels].map((panel) => rect(panel)),
    ...strokes.map(line),
  ].join('')
}

/** Cuts the cells to the window's round corners, if they reach them. */
export function withinBody({ body, cells }: Window, content: string): string {
  const corners = [cells.x, cells.x + cells.width - 1].flatMap((x) =>
    [cells.y, cells.y + cells.height - 1].map((y) => distanceTo(body, x, y)),
  )
  if (corners.every((distance) => distance <= -0.5)) return content
  return `<clipPath id="c">${rect(body)}</clipPath><g clip-path="url(#c)">${content}</g>`
}
