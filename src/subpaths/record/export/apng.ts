import { naming } from '../../../core/check.ts'
import { APNG } from '../../../media/codecs/animation-encoder.ts'
import { encodeAnimation } from './encode-animation.ts'
import type { AnimationOptions } from './options.ts'
import type { Input } from './source.ts'

/** A recording as an animated PNG, which keeps every colour. */
export async function toApng(input: Input, options: AnimationOptions = {}): Promise<Uint8Array> {
  return APNG.assemble(await naming('toApng', () => encodeAnimation('toApng', input, options, APNG)))
}
