import { naming } from '../../../core/check.ts'
import { GIF } from '../../../media/codecs/animation-encoder.ts'
import { encodeAnimation } from './encode-animation.ts'
import type { AnimationOptions } from './options.ts'
import type { Input } from './source.ts'

/**
 * A recording as a GIF. A frame with more than 255 colours is brought down to that many.
 *
 * @example
 * ```ts
 * import { readFile, writeFile } from 'node:fs/promises'
 * import { parseCast, toGif } from 'inkpaper/record'
 *
 * const recording = parseCast(await readFile('demo.cast'))
 * await writeFile('demo.gif', await toGif(recording, { theme: 'dracula', speed: 2 }))
 * ```
 */
export async function toGif(input: Input, options: AnimationOptions = {}): Promise<Uint8Array> {
  return GIF.assemble(await naming('toGif', () => encodeAnimation('toGif', input, options, GIF)))
}
