// Writes what `require` reaches for each entry, and its types. Both only point at the ES modules, so that a program has
// one instance of each class, and one declaration of it, however it loads them.
import { writeFileSync } from 'node:fs'
import { exported } from './entries.mjs'

/** Under `node16`, TypeScript holds that CommonJS cannot import an ES module. Here only the types are taken from it. */
const ALLOW_ESM = '// @ts-ignore: TS1479'

/**
 * The types of src/subpaths/style/require.cjs: the module's exports, and each member of the style as one more. With
 * `export =` it would also be callable, but no program could then re-export it with `export *`.
 */
async function styleTypes(path) {
  const { style } = await import('../dist/style.js')
  const members = Object.getOwnPropertyNames(Object.getPrototypeOf(style))
  return `${ALLOW_ESM}
import style, { Chalk, type ColorInfo, type Style } from '${path}'
export { style as default, Chalk as Instance }
export declare const stderr: Style & { readonly supportsColor: ColorInfo }
${members.map((name) => `export declare ${name === 'level' ? 'let' : 'const'} ${name}: Style['${name}']\n`).join('')}`
}

export async function writeRequireEntries() {
  for (const [name, source] of Object.entries(exported)) {
    const path = source.replace(/^src(.*)\.ts$/, './types$1.js')
    const more = name === 'style' ? await styleTypes(path) : ''
    writeFileSync(`dist/${name}.d.cts`, `${ALLOW_ESM}\nexport * from '${path}'\n${more}`)
    if (name !== 'style') writeFileSync(`dist/${name}.cjs`, `module.exports = require('#require/${name}')\n`)
  }
}
