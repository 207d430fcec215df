// Writes what `require` reaches for each entry, and its types. Both only point at the ES modules, so that a program has
// one instance of each class, and one declaration of it, however it loads them.
import { readFileSync, writeFileSync } from 'node:fs'
import { exported } from './entries.mjs'

/** Under `node16`, TypeScript holds that CommonJS cannot import an ES module. Here only the types are taken from it. */
const ALLOW_ESM = '// @ts-ignore: TS1479'

/** The names in a declaration file's `export type { … }` lists. */
const typesIn = (declarations) =>
  Array.from(declarations.matchAll(/^export type \{(.*?)\}/gms), ([, list]) => list.match(/\w+(?=\s*(?:,|$))/g)).flat()

/** The types of src/subpaths/style/require.cjs: a function, with the exports as its members. */
function styleTypes(path) {
  const types = typesIn(readFileSync(`dist/${path.replace(/js$/, 'd.ts')}`, 'utf8'))
  return `${ALLOW_ESM}
import * as exported from '${path}'
declare const style: typeof exported.style & typeof exported & {
  /** chalk 4's name for \`Chalk\`. */
  readonly Instance: typeof exported.Chalk
  readonly stderr: {
    /** chalk 4's name for \`supportsColorStderr\`. */
    readonly supportsColor: exported.ColorInfo
  }
}
declare namespace style {
${types.map((name) => `  type ${name} = exported.${name}\n`).join('')}}
export = style
`
}

export function writeRequireEntries() {
  const { style, ...others } = exported
  const typesOf = (source) => source.replace(/^src(.*)\.ts$/, './types$1.js')
  writeFileSync('dist/style.d.cts', styleTypes(typesOf(style)))
  for (const [name, source] of Object.entries(others)) {
    writeFileSync(`dist/${name}.cjs`, `module.exports = require('#require/${name}')\n`)
    writeFileSync(`dist/${name}.d.cts`, `${ALLOW_ESM}\nexport * from '${typesOf(source)}'\n`)
  }
}
