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

export default async (): Promise<WebpDecoder> => instantiate({ wasmBinary: await Bun.file(path).arrayBuffer() })
