// In the repository, package.json sends Bun to src/, since Bun installs from git without building and has no fallback
// for a missing file. A packed copy has dist/ and no src/, so it gets a package.json to match.
// This is the `prepare`, `prepack` and `postpack` script, and takes that name as its argument.
import { execFileSync } from 'node:child_process'
import { readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join, sep } from 'node:path'
import { EMBEDDED } from './decoders.mjs'

const SAVED = 'package.json.saved'

function packedExport(targets) {
  if (typeof targets === 'string') return targets
  const { browser, types, bun, require, ...rest } = targets
  return {
    browser: browser && packedExport(browser),
    bun: bun && { types: types[0], default: rest.node ?? rest.default },
    require: { types: require.replace(/cjs$/, 'd.cts'), default: require },
    types: types[0],
    ...rest,
  }
}

const packedImport = ({ types, bun, ...rest }) => rest
const mapValues = (object, map) => Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value)]))

const read = () => JSON.parse(readFileSync('package.json', 'utf8'))
const isPacked = () => !read().files.includes('src')
const build = () => execFileSync(process.execPath, ['scripts/build.mjs'], { stdio: 'inherit' })

function restore() {
  if (isPacked()) renameSync(SAVED, 'package.json')
}

/** `unneeded` are dependencies to leave out. From git, npm has chosen them before this runs, so there all stay. */
function rewrite(unneeded = []) {
  const manifest = read()
  const packed = {
    ...manifest,
    files: manifest.files.filter((path) => path !== 'src'),
    dependencies: Object.fromEntries(
      Object.entries(manifest.dependencies).filter(([name]) => !unneeded.includes(name)),
    ),
    exports: mapValues(manifest.exports, packedExport),
    imports: mapValues(manifest.imports, packedImport),
    sideEffects: manifest.sideEffects.filter((path) => !path.startsWith('./src/')),
  }
  renameSync('package.json', SAVED)
  writeFileSync('package.json', `${JSON.stringify(packed, null, 2)}\n`)
}

const STEPS = {
  prepack() {
    // An earlier run may have been cut short.
    restore()
    build()
    rewrite(EMBEDDED)
  },
  prepare() {
    if (isPacked()) return
    build()
    // To install from git, npm packs a throwaway clone in its cache, and runs no `prepack`.
    const cache = process.env.npm_config_cache
    if (cache && process.cwd().startsWith(join(cache, '_cacache', sep))) rewrite()
  },
  postpack: restore,
}

STEPS[process.argv[2]]()
