/** The colour, or the gradient, behind a window. */

import { finite } from '../../../core/check.ts'
import { Color, toColor } from '../../../core/color/color.ts'
import type { Size } from '../../../media/raster/geometry.ts'
import type { LookOptions } from './options.ts'

export interface Backdrop {
  /** The pixel, as 0xAABBGGRR, at a place from 0 to 1 along the gradient. */
  at(place: number): number
  /** The gradient runs through the middle of the picture, `length` pixels in the direction of `dx` and `dy`. */
  dx: number
  dy: number
  length: number
  flat: boolean
}

const DOWNWARDS = 180
/** Runtimes differ in the last digits of a sine, and a picture must not. */
const steady = (value: number): number => Math.round(value * 1e6) / 1e6

export function backdropOf({ backdrop, backdropAngle }: LookOptions, { width, height }: Size): Backdrop | undefined {
  const angle = (finite('backdropAngle', backdropAngle ?? DOWNWARDS) * Math.PI) / 180
  if (backdrop === undefined) return undefined
  const stops = [backdrop].flat().map((stop) => toColor('backdrop', stop).toRGBA())
  // A clear stop takes its neighbour's colour, or the way to it would pass through black.
  const tinted = stops.map((stop, i) => (stop >>> 24 ? stop : (stops[i - 1] ?? stops[i + 1] ?? 0) & 0xffffff))
  const ramp = Color.ramp(tinted.map((pixel) => new Color(pixel)))
  const [dx, dy] = [steady(Math.sin(angle)), steady(-Math.cos(angle))]
  return {
    at: (place) => ramp(place).toRGBA(),
    dx,
    dy,
    length: Math.abs(dx * (width - 1)) + Math.abs(dy * (height - 1)),
    flat: stops.every((stop) => stop === stops[0]),
  }
}
