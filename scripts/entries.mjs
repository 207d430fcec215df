// What there is to build, as package.json lists it.
import { readFileSync } from 'node:fs'
import { basename } from 'node:path'

const manifest = JSON.parse(readFileSync('package.json', 'utf8'))

/** For each entry, the name of its file in dist/, and its source. */
const sourcesOf = (entries) =>
  Object.fromEntries(
    entries
      .filter((targets) => targets.bun)
      .map((targets) => [basename(targets.node ?? targets.default, '.js'), targets.bun.slice('./'.length)]),
  )

/** What users import. Bun's own entry is not built: in a packed copy, Node's serves both. */
export const exported = { ...sourcesOf(Object.values(manifest.exports)), index: 'src/index.ts', node: 'src/node.ts' }

/** What `#host` and its like stand for on Node and Bun. Patterns such as `#decoder/*` are made by other means. */
export const internal = sourcesOf(Object.values(manifest.imports).filter(({ bun }) => !bun?.includes('*')))

export const { imports } = manifest
