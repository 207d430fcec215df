// Embeds WebAssembly decoders from their packages in dist/decoders/, so that they bundle with no set-up.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { deflateSync } from 'fflate'

/** Each is one of jSquash's, and stands in for the file of its name in src/host/pictures/decoders/. */
const DECODERS = { webp: { from: '@jsquash/webp', stem: 'codec/dec/webp_dec' } }

/** CommonJS, so that one copy serves both builds. The loader loses `import.meta`, which CommonJS does not have. */
const moduleOf = (name, loader, wasm) => `// Made by scripts/decoders.mjs. For its terms, see ${name}.LICENSE.
var loaderUrl = 'file:///';
${loader.replaceAll('import.meta.url', 'loaderUrl').replace('export default Module', '')}
const packed = '${Buffer.from(deflateSync(wasm, { level: 9 })).toString('base64')}'
let binary
module.exports = async (unpack) => Module({ wasmBinary: await (binary ??= unpack(Promise.resolve({ default: packed }))) })
`

export function embedDecoders() {
  mkdirSync('dist/decoders', { recursive: true })
  for (const [name, { from, stem }] of Object.entries(DECODERS)) {
    const read = (path, encoding) => readFileSync(`node_modules/${from}/${path}`, encoding)
    writeFileSync(`dist/decoders/${name}.cjs`, moduleOf(name, read(`${stem}.js`, 'utf8'), read(`${stem}.wasm`)))
    const terms = [
      `The decoder is from ${from}, with its loader changed to CommonJS. The licences of the codec and of that package follow.`,
      read('codec/LICENSE.codec.md', 'utf8'),
      read('LICENSE', 'utf8'),
    ]
    writeFileSync(`dist/decoders/${name}.LICENSE`, terms.join('\n\n'))
  }
}
