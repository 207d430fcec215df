/** Builds whole frames from the patches that GIF, APNG and WebP store. */

import { over } from '../raster/blend.ts'
import type { Area } from '../raster/geometry.ts'

export interface Patch extends Area {
  /** It is drawn over what is there, rather than in its place. */
  blend: boolean
  /** What becomes of its area before the next patch. */
  dispose: 'keep' | 'clear' | 'restore'
  /** The canvas is a frame once this is drawn. */
  endsFrame: boolean
  decode(): Uint32Array
}

export function* compose(width: number, height: number, patches: readonly Patch[]): Generator<Uint32Array> {
  const canvas = new Uint32Array(width * height)
  for (const patch of patches) {
    const columns = Math.max(0, Math.min(patch.width, width - patch.x))
    const rows = Array.from({ length: Math.min(patch.height, height - patch.y) }, (_, y) => {
      const start = (patch.y + y) * width + patch.x
      return canvas.subarray(start, start + columns)
    })
    const saved = patch.dispose === 'restore' ? rows.map((row) => row.slice()) : []
    const pixels = patch.decode()
    rows.forEach((row, y) => {
      const source = pixels.subarray(y * patch.width, y * patch.width + columns)
      if (patch.blend) for (let x = 0; x < columns; x++) row[x] = over(source[x], row[x])
      else row.set(source)
    })
    if (patch.endsFrame) yield canvas
    if (patch.dispose === 'clear') for (const row of rows) row.fill(0)
    for (const [y, row] of saved.entries()) rows[y].set(row)
  }
}
