/** How far a pixel on screen may be from the frame's. */
import { between, expected } from '../../core/check.ts'
import { DEFAULT, rgbOf } from '../../core/color/code.ts'

/** How far, in 0..255, a channel on screen may be from the frame. `auto` is 0 while a paced link keeps up, and more while it does not. */
export type Tolerance = number | 'auto'

export function toleranceOf(name: string, value: unknown): Tolerance {
  if (value === 'auto') return value
  if (typeof value === 'string') throw expected(name, "0 to 255, or 'auto'", value)
  return Math.floor(between(name, value, 0, 255))
}

/** Whether no channel of two RGB colours differs by more than `limit`. */
function near(shown: number, wanted: number, limit: number): boolean {
  const red = (shown & 255) - (wanted & 255)
  const green = ((shown >> 8) & 255) - ((wanted >> 8) & 255)
  const blue = ((shown >> 16) & 255) - ((wanted >> 16) & 255)
  // One sign test for all six bounds: on smooth pictures a branch for each would be mispredicted all the time.
  return ((limit - red) | (limit + red) | (limit - green) | (limit + green) | (limit - blue) | (limit + blue)) >= 0
}

/**
 * Whether the code `shown` will do for a `pixel` whose own code is `code`. The test is against the pixel itself, so error
 * cannot add up, neither from frame to frame nor with that of a palette.
 */
export const willDo = (shown: number, code: number, pixel: number, limit: number): boolean =>
  shown === code || (shown !== DEFAULT && code !== DEFAULT && near(rgbOf(shown), pixel, limit))
