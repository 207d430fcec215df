// In the repository, package.json sends Bun to src/, since Bun installs from git without building and has no fallback
// for a missing file. A packed copy has dist/ and no src/, so it gets a package.json to match.
//   pack.mjs before|after   around `npm pack` and `npm publish`
//   pack.mjs prepare        for `npm install` from git, which packs a clone in its cache and runs neither of those
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join, sep } from 'node:path'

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

function restore() {
  if (existsSync(SAVED)) renameSync(SAVED, 'package.json')
}

function rewrite() {
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'))
  const packed = {
    ...manifest,
    files: manifest.files.filter((path) => path !== 'src'),
    exports: mapValues(manifest.exports, packedExport),
    imports: mapValues(manifest.imports, packedImport),
    sideEffects: manifest.sideEffects.filter((path) => !path.startsWith('./src/')),
  }
  renameSync('package.json', SAVED)
  writeFileSync('package.json', `${JSON.stringify(packed, null, 2)}\n`)
}

const [step] = process.argv.slice(2)
const cache = process.env.npm_config_cache
const isThrowaway = cache && process.cwd().startsWith(join(cache, '_cacache', sep))

if (step === 'after') restore()
else if ((step === 'before' || isThrowaway) && !existsSync(SAVED)) rewrite()
