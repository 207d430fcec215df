import { bigEndian, chunk, header, imageData } from '../../codecs/png-writer.ts'
import { concat } from '../../codecs/reader.ts'
import { shoot } from './film.ts'
import type { AnimationOptions } from './options.ts'
import type { Input } from './source.ts'

/** A recording as an animated PNG, which keeps every colour. */
export async function toApng(input: Input, options: AnimationOptions = {}): Promise<Uint8Array> {
  const { width, height, loops, frames } = await shoot('toApng', input, options, { unit: 1, encode: imageData })
  let sequence = 0
  const chunks = frames.flatMap(({ patch, delay }, i) => [
    // The last two bytes say that the patch replaces its area, and stays.
    chunk('fcTL', bigEndian(4, sequence++, patch.width, patch.height, patch.x, patch.y), bigEndian(2, delay, 1000, 0)),
    i === 0 ? chunk('IDAT', patch.data) : chunk('fdAT', bigEndian(4, sequence++), patch.data),
  ])
  return concat([header(width, height), chunk('acTL', bigEndian(4, frames.length, loops)), ...chunks, chunk('IEND')])
}
