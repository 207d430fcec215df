// Makes assets/ from development packages. It is committed, since Bun installs from git without building.
import { readFileSync, writeFileSync } from 'node:fs'
import { deflateSync } from 'fflate'
import * as unifont from './unifont.mjs'

const read = (path, encoding) => readFileSync(`node_modules/${path}`, encoding)

/** CommonJS, so that one copy serves both builds. The first word of a name is also the name of its licence. */
function writeModule(name, code) {
  const [owner] = name.split('-')
  writeFileSync(`assets/${name}.cjs`, `// Made by scripts/assets.mjs. For its terms, see ${owner}.LICENSE.\n${code}\n`)
}

function writeBytes(name, bytes) {
  const packed = Buffer.from(deflateSync(bytes, { level: 9, mem: 12 })).toString('base64')
  writeModule(name, `module.exports = '${packed}'`)
}

const writeLicense = (owner, ...parts) => writeFileSync(`assets/${owner}.LICENSE`, parts.join('\n\n'))

/** One of jSquash's decoders. Its Emscripten loader loses `import.meta`, which a CommonJS bundle does not have. */
function writeDecoder(name, stem) {
  const folder = `@jsquash/${name}`
  const loader = read(`${folder}/codec/dec/${stem}.js`, 'utf8')
    .replaceAll('import.meta.url', 'loaderUrl')
    .replace('export default Module', 'module.exports = Module')
  writeModule(`${name}-loader`, `var loaderUrl = 'file:///';${loader}`)
  writeBytes(`${name}-wasm`, read(`${folder}/codec/dec/${stem}.wasm`))
  writeLicense(
    name,
    `The decoder is from ${folder}, with its loader changed to CommonJS. The licences of the codec and of that package follow.`,
    read(`${folder}/codec/LICENSE.codec.md`, 'utf8'),
    read(`${folder}/LICENSE`, 'utf8'),
  )
}

writeDecoder('webp', 'webp_dec')

for (const [name, bytes] of Object.entries(unifont.atlases)) writeBytes(`unifont-${name}`, bytes)
writeLicense('unifont', unifont.CREDIT, read('@fontsource/unifontex/LICENSE', 'utf8'))
