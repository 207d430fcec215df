import { base64 } from '../../../media/codecs/base64.ts'
import { encodePng } from '../../../media/codecs/png-writer.ts'
import type { Size } from '../../../media/raster/geometry.ts'
import type { Bitmap } from '../../../render/pixels/pixels.ts'
import type { Sizing } from '../target.ts'

/** iTerm2's inline file (OSC 1337): a PNG, and the cells that it takes. */
export function iterm2(bitmap: Bitmap, { width, height }: Size, sizing: Sizing): string {
  const png = encodePng(bitmap)
  const keepsShape = sizing === 'cells' ? 0 : 1
  return `\x1b]1337;File=inline=1;size=${png.length};width=${width};height=${height};preserveAspectRatio=${keepsShape}:${base64(png)}\x07`
}
