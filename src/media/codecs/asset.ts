/** Binary files travel as modules in `assets/`, which every runtime and bundler can load with no set-up. */
import { inflateSync, strToU8 } from 'fflate'

/** The bytes of an asset: `await unpack(import('#asset/NAME'))`. The name is written out, for bundlers to follow. */
export async function unpack(asset: Promise<{ default: string }>): Promise<Uint8Array> {
  return inflateSync(strToU8(atob((await asset).default), true))
}
