// Builds dist/: JavaScript by rolldown, for bundlers, Node and Jest, and declarations by tsc. See docs/packaging.md.
import { chmodSync, copyFileSync, rmSync } from 'node:fs'
import { isAbsolute, resolve } from 'node:path'
import { build } from 'rolldown'
import { writeDeclarations } from './declarations.mjs'
import { embedDecoders } from './decoders.mjs'
import { exported, internal, manifest } from './entries.mjs'
import { writeRequireEntries } from './require-entries.mjs'

const { imports } = manifest

const external = (id) => !id.startsWith('.') && !id.startsWith('src/') && !isAbsolute(id)

/** The JSDoc is in the declarations. */
const comments = { jsdoc: false }
/** Leaves out the two comments that would mark each source file's part. */
const experimental = { attachDebugInfo: 'none' }

/** The copies that only tools read are minified, to keep the install small. Functions and classes keep their names. */
const mangle = { keepNames: true }

/** For bundlers: a file for each source file, so that they can leave out whatever is not imported. */
async function buildModules() {
  await build({
    input: { ...exported, ...internal, browser: 'src/host/browser.ts' },
    external,
    experimental,
    // An inlined constant would leave an empty import behind, which esbuild warns of.
    optimization: { inlineConst: false },
    output: {
      dir: 'dist/modules',
      preserveModules: true,
      preserveModulesRoot: 'src',
      comments,
      minify: { compress: false, mangle },
    },
  })
}

/** Takes `#host` and its like into a build that only Node runs. */
const hostInside = { name: 'host-inside', resolveId: (id) => (imports[id] ? resolve(imports[id].bun) : null) }

/** Other entries reach the Node entry and its set-up by the package's name, so that the two stay one file. */
const hostByName = {
  name: 'host-by-name',
  resolveId(id, importer) {
    if (!importer || importer === resolve(exported.node) || !/\/(?:node|setup)\.ts$/.test(id)) return null
    return { id: manifest.name, external: true, moduleSideEffects: true }
  },
}

/** What the entries share, kept in one chunk with all that it imports. */
const CORE =
  /src[\\/](?:index\.ts|core[\\/](?:ansi[\\/]terminals|color|output)|host[\\/](?:process[\\/]exit|output[\\/]stdio))/

/** Widths, and live rows with all else that `inkpaper/text` shares with other entries. They would otherwise be ten files. */
const WIDTHS = /src[\\/]core[\\/]unicode[\\/](?:width|fit|label|share)\.ts/
const LIVE = /src[\\/](?:render[\\/]inline|core[\\/]clock[\\/]turn|subpaths[\\/]text[\\/](?:live|rule|table|stream))/

/** For Node, which spends over a millisecond on each file that it imports: as few files as can be. */
async function buildChunks() {
  const { style, ...together } = exported
  const options = { external: (id) => external(id) && !imports[id], plugins: [hostInside, hostByName], experimental }
  await build({
    ...options,
    // The tests call run.js, to spare a process for each command.
    input: { ...together, cli: 'src/cli/main.ts', run: 'src/cli/run.ts' },
    output: {
      dir: 'dist',
      chunkFileNames: 'chunks/[name].js',
      codeSplitting: {
        groups: [
          { name: 'core', test: CORE },
          { name: 'widths', test: WIDTHS },
          { name: 'live', test: LIVE },
        ],
      },
      comments,
    },
  })
  // Built apart, since the chunk that holds the colours for the other entries holds the terminal too.
  await build({ ...options, input: style, output: { file: 'dist/style.js', comments } })
  chmodSync('dist/cli.js', 0o755)
}

/** Dependencies that have no CommonJS build, and what they import. They are copied into ours, with these licences. */
const ESM_ONLY = {
  'character-entities': 'license',
  marked: 'LICENSE',
  'get-east-asian-width': 'license',
  fontkitten: 'LICENSE',
  'tiny-inflate': 'LICENSE',
}

/** Globals that Jest's jsdom environment lacks, and where Node keeps them. */
const HIDDEN_BY_JSDOM = {
  TextEncoder: ['node:util', 'TextEncoder'],
  TextDecoder: ['node:util', 'TextDecoder'],
  MessageChannel: ['node:worker_threads', 'MessageChannel'],
  setImmediate: ['node:timers', 'setImmediate'],
  clearImmediate: ['node:timers', 'clearImmediate'],
}

/** jsdom's intervals are numbers, and the host calls `unref` on its own. The others stay global, for tests to fake. */
const hostIntervals = {
  name: 'host-intervals',
  transform: (code, id) =>
    /src[\\/]host[\\/]/.test(id) ? `import { clearInterval, setInterval } from 'node:timers'\n${code}` : null,
}

/** For Jest, whose `require` cannot load an ES module. Every other `require` is sent to those by `#require/*`. */
async function buildCommonJs() {
  await build({
    input: exported,
    platform: 'node',
    transform: { inject: HIDDEN_BY_JSDOM },
    external: (id) => external(id) && !imports[id] && !ESM_ONLY[id],
    plugins: [hostInside, hostIntervals],
    output: {
      dir: 'dist/cjs',
      format: 'cjs',
      exports: 'named',
      entryFileNames: '[name].cjs',
      chunkFileNames: 'chunks/[name].cjs',
      dynamicImportInCjs: false,
      comments: false,
      minify: { mangle },
    },
  })
  for (const [name, licence] of Object.entries(ESM_ONLY))
    copyFileSync(`node_modules/${name}/${licence}`, `dist/cjs/${name}.LICENSE`)
}

rmSync('dist', { recursive: true, force: true })
await buildModules()
await buildChunks()
await buildCommonJs()
embedDecoders()
writeDeclarations()
await writeRequireEntries()
