// Makes assets/ from development packages. It is committed, since Bun installs from git without building.
import { readFileSync, writeFileSync } from 'node:fs'
import { deflateRawSync } from 'node:zlib'
import * as fonts from './fonts.mjs'
import * as themes from './themes.mjs'
import * as twemoji from './twemoji.mjs'
import * as unifont from './unifont.mjs'

const read = (path, encoding) => readFileSync(`node_modules/${path}`, encoding)

/** CommonJS, so that one copy serves both builds. The first word of a name is also the name of its licence. */
function writeModule(name, code) {
  const [owner] = name.split('-')
  writeFileSync(`assets/${name}.cjs`, `// Made by scripts/assets.mjs. For its terms, see ${owner}.LICENSE.\n${code}\n`)
}

function writeBytes(name, bytes) {
  const packed = deflateRawSync(bytes, { level: 9, memLevel: 9 }).toString('base64')
  writeModule(name, `module.exports = '${packed}'`)
}

const writeLicense = (owner, ...parts) => writeFileSync(`assets/${owner}.LICENSE`, parts.join('\n\n'))

for (const [name, bytes] of Object.entries(unifont.atlases)) writeBytes(`unifont-${name}`, bytes)
writeLicense('unifont', unifont.CREDIT, read('@fontsource/unifontex/LICENSE', 'utf8'))

for (const [name, bytes] of Object.entries(fonts.atlases)) writeBytes(name, bytes)
writeLicense(
  'jetbrains',
  'The outlines here are taken from JetBrains Mono. Its licence follows.',
  read('@expo-google-fonts/jetbrains-mono/LICENSE_FONT', 'utf8'),
)
writeLicense(
  'symbols',
  'The outlines here are taken from DejaVu Sans Mono, DejaVu Sans, Noto Sans Symbols and Noto Sans Symbols 2.\nThey carry none of those names. The licences follow.',
  read('dejavu-fonts-ttf/LICENSE', 'utf8'),
  read('@fontsource/noto-sans-symbols/LICENSE', 'utf8'),
  read('@fontsource/noto-sans-symbols-2/LICENSE', 'utf8'),
)

writeBytes('twemoji', twemoji.atlas)
writeLicense('twemoji', twemoji.CREDIT)

writeBytes('themes', themes.catalog)
writeLicense('themes', themes.CREDIT, read('@electerm/electerm-themes/LICENSE', 'utf8'))
writeFileSync('src/subpaths/record/themes/catalog-names.ts', themes.namesModule)
