// Rolls dist/types up into the committed types/inkpaper.d.ts, with a `declare module` for each file. It stands in where
// Bun has installed from git, and so nothing is built.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { posix, sep } from 'node:path'
import { manifest } from './entries.mjs'

const FOLDER = './dist/types'

/** For each entry's declaration file, the name that users import. */
const publicNames = new Map(
  Object.entries(manifest.exports).map(([path, { types }]) => [types?.import, posix.join(manifest.name, path)]),
)

const moduleName = (stem) => publicNames.get(`${FOLDER}/${stem}.d.ts`) ?? `${manifest.name}:internal/${stem}`

/** Inside `declare module`, an import cannot be relative, and nothing may say `declare` again. */
function asModule(stem) {
  const byName = (_, quote, path) => quote + moduleName(posix.join(posix.dirname(stem), path)) + quote
  const body = readFileSync(`${FOLDER}/${stem}.d.ts`, 'utf8')
    .replace(/(['"])(\.[^'"]*)\.js\1/g, byName)
    .replace(/^(export )?declare /gm, '$1')
  return `declare module '${moduleName(stem)}' {\n${body}}\n`
}

const stems = readdirSync(FOLDER, { recursive: true })
  .filter((file) => file.endsWith('.d.ts'))
  .map((file) => file.slice(0, -'.d.ts'.length).replaceAll(sep, '/'))
  .sort()

writeFileSync('types/inkpaper.d.ts', ['// Made by `npm run types`.\n', ...stems.map(asModule)].join('\n'))
