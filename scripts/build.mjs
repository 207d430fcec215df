// Builds dist/: JavaScript by rolldown, in few files so that importing is quick, and declarations by tsc.
import { execFileSync } from 'node:child_process'
import { chmodSync, copyFileSync, rmSync, writeFileSync } from 'node:fs'
import { isAbsolute, resolve } from 'node:path'
import { build } from 'rolldown'
import { embedDecoders } from './decoders.mjs'
import { exported, imports, internal } from './entries.mjs'
import { packNames } from './pack-names.mjs'
import { shortNames } from './short-names.mjs'

const external = (id) => !id.startsWith('.') && !id.startsWith('src/') && !isAbsolute(id)

/** Other entries reach the host entry by the package's name. It then stays one file, and on Bun is the right one. */
const hostByName = {
  name: 'host-by-name',
  resolveId: (id, importer) =>
    importer && id.endsWith('/node.ts') ? { id: 'inkpaper', external: true, moduleSideEffects: true } : null,
}

/** What the entries share, kept in one chunk. */
const CORE =
  /src[\\/](?:terminal\.ts|core[\\/](?:ansi[\\/]terminals|color|output)|animation[\\/](?!direction)|render[\\/](?:diff|pixels))/

/** A named number costs a user's bundle nothing. */
const optimization = { inlineConst: { mode: 'all', pass: 3 } }
/** Folds the constants that were inlined, which a user's bundler does less well. Names and layout stay. */
const minify = { compress: true, mangle: false, codegen: { removeWhitespace: false } }

async function buildModules() {
  const { style, level, ...together } = { ...exported, ...internal }
  await build({
    input: { ...together, cli: 'src/cli/main.ts', browser: 'src/host/browser.ts' },
    external,
    plugins: [hostByName, packNames, shortNames],
    optimization,
    output: {
      dir: 'dist',
      chunkFileNames: 'chunks/[name].js',
      comments: false,
      minify,
      codeSplitting: { groups: [{ name: 'core', test: CORE }] },
    },
  })
  // Built apart, since the chunk that holds the colours for the other entries holds the terminal too.
  for (const [name, input] of Object.entries({ style, level })) {
    const output = { file: `dist/${name}.js`, comments: false, minify }
    await build({ input, external, plugins: [packNames, shortNames], optimization, output })
  }
  chmodSync('dist/cli.js', 0o755)
}

/** Dependencies that have no CommonJS build, and what they import. They are copied into ours, with these licences. */
const ESM_ONLY = { 'get-east-asian-width': 'license', fontkitten: 'LICENSE', 'tiny-inflate': 'LICENSE' }

/** For Jest, whose `require` cannot load an ES module. Every other `require` is sent to those by `#require/*`. */
async function buildCommonJs() {
  const { output } = await build({
    input: exported,
    platform: 'node',
    external: (id) => external(id) && !imports[id] && !ESM_ONLY[id],
    plugins: [{ name: 'host-inside', resolveId: (id) => (imports[id] ? resolve(imports[id].bun) : null) }],
    output: {
      dir: 'dist/cjs',
      format: 'cjs',
      exports: 'named',
      entryFileNames: '[name].cjs',
      chunkFileNames: 'chunks/[name].cjs',
      dynamicImportInCjs: false,
      comments: false,
    },
  })
  for (const [name, licence] of Object.entries(ESM_ONLY))
    copyFileSync(`node_modules/${name}/${licence}`, `dist/cjs/${name}.LICENSE`)
  for (const { name, exports } of output.filter((chunk) => chunk.isEntry)) {
    const types = exported[name].replace(/^src(.*)\.ts$/, './types$1.js')
    const lists = exports.includes('default') ? ['*', '{ default }'] : ['*']
    writeFileSync(`dist/${name}.cjs`, `module.exports = require('#require/${name}')\n`)
    writeFileSync(`dist/${name}.d.cts`, lists.map((list) => `export ${list} from '${types}'\n`).join(''))
  }
}

rmSync('dist', { recursive: true, force: true })
await buildModules()
await buildCommonJs()
embedDecoders()
execFileSync(process.execPath, ['scripts/types.mjs', 'dist/types'], { stdio: 'inherit' })
