import { GIF } from '../../codecs/film.ts'
import { shoot } from './film.ts'
import type { AnimationOptions } from './options.ts'
import type { Input } from './source.ts'

/** A recording as a GIF. A frame with more than 255 colours is brought down to that many. */
export async function toGif(input: Input, options: AnimationOptions = {}): Promise<Uint8Array> {
  return GIF.assemble(await shoot('toGif', input, options, GIF))
}
