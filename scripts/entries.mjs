// What there is to build, as package.json lists it.
import { readFileSync } from 'node:fs'
import { basename } from 'node:path'

export const manifest = JSON.parse(readFileSync('package.json', 'utf8'))

/** For each entry, the name of its file in dist/, and its source, which is what Bun loads. */
const sourcesOf = (entries) =>
  Object.fromEntries(
    Object.values(entries)
      .filter(({ bun, node }) => bun && node)
      .map(({ bun, node }) => [basename(node.default ?? node, '.js'), bun.slice('./'.length)]),
  )

const { '.': _main, ...subpaths } = manifest.exports

/** What users import. Bun's own entry is not built, since Bun runs the source. */
export const exported = { index: 'src/index.ts', node: 'src/node.ts', ...sourcesOf(subpaths) }

/** What `#host` and its like stand for on Node and Bun. Patterns such as `#decoder/*` are made by other means. */
export const internal = sourcesOf(manifest.imports)
