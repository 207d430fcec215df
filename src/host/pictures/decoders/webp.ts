/**
 * `#decoder/webp` where Bun runs the source: libwebp, from its installed package. Everyone else gets the copy that
 * scripts/decoders.mjs embeds in dist/.
 */
import createModule from '@jsquash/webp/codec/dec/webp_dec.js'
import path from '@jsquash/webp/codec/dec/webp_dec.wasm' with { type: 'file' }

export interface WebpDecoder {
  decode(bytes: Uint8Array): { width: number; height: number; data: Uint8ClampedArray } | null
}

/** The package's own types need the DOM's. */
const instantiate = createModule as unknown as (options: { wasmBinary: ArrayBuffer }) => Promise<WebpDecoder>

/** The embedded copy is packed as an asset is, and is handed the means to unpack itself. This one has no need. */
type Create = (unpack: (asset: Promise<{ default: string }>) => Promise<Uint8Array>) => Promise<WebpDecoder>

const create: Create = async () => instantiate({ wasmBinary: await Bun.file(path).arrayBuffer() })
export default create
