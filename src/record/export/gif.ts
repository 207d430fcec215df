import { frame, header, TRAILER, withDelay } from '../../codecs/gif-writer.ts'
import { concat } from '../../codecs/reader.ts'
import { shoot } from './film.ts'
import type { AnimationOptions } from './options.ts'
import type { Input } from './source.ts'

/** A recording as a GIF. A frame with more than 255 colours is brought down to that many. */
export async function toGif(input: Input, options: AnimationOptions = {}): Promise<Uint8Array> {
  const { width, height, loops, frames } = await shoot('toGif', input, options, { unit: 10, encode: frame })
  return concat([
    header(width, height, loops),
    ...frames.flatMap(({ patch, delay }) => withDelay(patch.data, delay)),
    TRAILER,
  ])
}
