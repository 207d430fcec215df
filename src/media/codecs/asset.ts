/** Binary files travel as modules in `assets/`, which every runtime and bundler can load with no set-up. */
import { inflateSync } from 'fflate'

/** The bytes of an asset: `await unpack(import('#asset/NAME'))`. The name is written out, for bundlers to follow. */
export async function unpack(asset: Promise<{ default: string }>): Promise<Uint8Array> {
  const text = atob((await asset).default)
  const deflated = new Uint8Array(text.length)
  for (let at = 0; at < text.length; at++) deflated[at] = text.charCodeAt(at)
  return inflateSync(deflated)
}
