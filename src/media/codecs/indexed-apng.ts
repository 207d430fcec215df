/**
 * APNG with a palette, where a pixel is one byte and not four. That is smaller, and quicker to compress.
 * All frames share the palette, so whether it is enough is known only after the last.
 */
import { unzlibSync } from 'fflate'
import type { Bitmap } from '../../render/pixels/pixels.ts'
import { type AnimationEncoder, APNG, assembleApng, type Patch } from './animation-encoder.ts'
import { ColorTable, FULL } from './color-table.ts'
import { deflate, indexedHeader } from './png-writer.ts'

/** Each row is a zero, which says that it is not filtered, and then its indices. `undefined` if the table fills up. */
function toRows({ pixels, width, height }: Bitmap, table: ColorTable): Uint8Array | undefined {
  const signed = new Int32Array(pixels.buffer, pixels.byteOffset, width * height)
  const rows = new Uint8Array(signed.length + height)
  let color = signed[0]
  let index = table.add(color)
  for (let y = 0; y < height; y++) {
    for (let at = y * width, end = at + width; at < end; at++) {
      if (signed[at] !== color) {
        color = signed[at]
        index = table.add(color)
      }
      if (index === FULL) return undefined
      rows[at + y + 1] = index
    }
  }
  return rows
}

function toRgba(patch: Patch, colors: readonly number[]): Patch {
  const rows = unzlibSync(patch.data)
  const pixels = new Uint32Array(patch.width * patch.height)
  for (let y = 0, at = 0; y < patch.height; y++)
    for (let x = 0; x < patch.width; x++, at++) pixels[at] = colors[rows[at + y + 1]]
  return { ...patch, data: APNG.encode({ ...patch, pixels }) }
}

/** An encoder for one animation. If that turns out to have too many colours, the result is a plain `APNG`. */
export function createIndexedApng(): AnimationEncoder {
  const table = new ColorTable()
  const indexed = new WeakSet<Uint8Array>()
  let fits = true
  return {
    encode(piece) {
      const rows = fits ? toRows(piece, table) : undefined
      fits = rows !== undefined
      if (!rows) return APNG.encode(piece)
      const data = deflate(rows)
      indexed.add(data)
      return data
    },
    assemble(animation) {
      if (fits) return assembleApng(indexedHeader(animation, table.colors), animation)
      const frames = animation.frames.map(({ patch, delay }) => ({
        patch: indexed.has(patch.data) ? toRgba(patch, table.colors) : patch,
        delay,
      }))
      return APNG.assemble({ ...animation, frames })
    },
  }
}
