import { finite } from '../../core/check.ts'
import { Color, type ColorInput, toColor } from '../../core/color/color.ts'

/** A packed 0xAABBGGRR, or any colour. */
export type Paint = number | ColorInput

export function toPixel(call: string, paint: Paint): number {
  if (typeof paint === 'number') return finite(call, paint) >>> 0
  return (paint instanceof Color ? paint : toColor(call, paint)).toRGBA()
}

/** One pixel over another. Neither is premultiplied. */
export function over(top: number, bottom: number): number {
  const alpha = top >>> 24
  if (alpha === 255) return top
  if (alpha === 0) return bottom
  const through = ((bottom >>> 24) * (255 - alpha)) / 255
  const total = alpha + through
  let pixel = Math.round(total) << 24
  for (let shift = 0; shift < 24; shift += 8) {
    pixel |= Math.round((((top >> shift) & 255) * alpha + ((bottom >> shift) & 255) * through) / total) << shift
  }
  return pixel >>> 0
}
