// Runs the test files that it is given in one process of Node, as Bun does. Node 20's own runner starts one for each.
// They are bundled first, since under tsx every `import()` waits for another thread, and a decoder makes one a picture.
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build, stop } from 'esbuild'

// The bundle lies as deep as test/support/, so a path from `import.meta.url` to the root holds in both.
mkdirSync('out', { recursive: true })
const folder = mkdtempSync(resolve('out/tests-'))
process.on('exit', () => rmSync(folder, { recursive: true }))

// A suite runs no test until its function has ended, so no file is loaded in the middle of another's test.
const imports = process.argv.slice(2).map((file) => `await import(${JSON.stringify(file)})`)
const contents = `import { describe } from 'node:test'\ndescribe('on Node', async () => { ${imports.join('\n')} })`

const outfile = join(folder, 'tests.mjs')
await build({
  stdin: { contents, resolveDir: '.' },
  outfile,
  bundle: true,
  format: 'esm',
  platform: 'node',
  packages: 'external',
  external: ['#*', './scripts/*'],
  ignoreAnnotations: true,
  sourcemap: true,
})
await stop()
await import(pathToFileURL(outfile).href)
