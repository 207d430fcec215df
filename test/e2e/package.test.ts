// Installing the package, by npm and by Bun.
import assert from 'node:assert/strict'
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { before, describe, it } from 'node:test'
import { RED, webp } from '../support/files.ts'
import {
  bin,
  installed,
  manifest,
  ONLINE,
  pack,
  project,
  repository,
  SUBPATHS,
  typeErrors,
} from '../support/package.ts'
import { BUN, ENV, output, ROOT, run, scratch } from '../support/processes.ts'

/** The files of an install. Folders are left out, since what they take depends on the file system. */
const MOST_BYTES = 14e6

/** Loads every subpath both ways. */
const BOTH_WAYS = `
const assert = require('node:assert/strict')
async function main() {
  for (const name of ${JSON.stringify(SUBPATHS)}) {
    const required = require(name)
    const imported = Object.entries(await import(name))
    assert.ok(imported.length > 0)
    for (const [key, value] of imported) assert.equal(required[key], value, name + ' ' + key)
  }
  assert.equal(require('inkpaper/style'), (await import('inkpaper/style')).default)
  const { Terminal, TerminalCore } = await import('inkpaper')
  assert.ok(require('inkpaper/testing').createTestTerminal().term instanceof TerminalCore)
  Terminal.out.red('%d ok', 1).resetText().println()
}
main()`

function assertOneInstance(app, runtime) {
  app.put('both.cjs', BOTH_WAYS)
  assert.equal(app.run([runtime, 'both.cjs'], { env: { FORCE_COLOR: '3' } }), '\x1b[38;2;255;0;0m1 ok\x1b[0m\n')
}

const DECODE = `
import { decodeImage } from 'inkpaper/image'
console.log(String((await decodeImage(Uint8Array.of(${[...webp()]}))).frames[0].pixels[0]))`

function assertDecodesWebp(app, runtime) {
  app.put('decode.mjs', DECODE)
  assert.equal(app.run([runtime, 'decode.mjs']), `${RED}\n`)
}

const fileForBun = (app) => app.run([BUN, '--print', `Bun.resolveSync('inkpaper', process.cwd())`]).trim()

describe('the package', () => {
  const sources = {}
  let clone
  before(() => {
    clone = repository()
    // A fresh clone: this has to install and build by itself.
    assert.match(output(['npm', 'start'], { cwd: clone, ...ONLINE }), /Pixels, two to a cell/)
    sources.git = `git+file://${clone}`
    sources.tarball = pack(clone)
  })

  it('leaves a clone as it was, with Bun on the source', () => {
    assert.equal(output(['git', 'status', '--short'], { cwd: clone }), '')
    assert.match(fileForBun({ run: (argv) => output(argv, { cwd: clone }) }), /src\/bun\.ts$/)
  })

  it('is clean under publint and attw', () => {
    assert.match(output([bin('publint'), 'run', sources.tarball, '--strict']), /All good/)
    // attw does not follow `#require/*`, so it misses the default export that the tests below find there.
    const flags = ['--profile', 'esm-only', '--ignore-rules', 'false-export-default']
    assert.match(output([bin('attw'), sources.tarball, ...flags]), /inkpaper/)
  })

  it('has types for CommonJS under node10, which TypeScript 5 still has, and under node16', () => {
    const app = installed([sources.tarball, 'typescript@5'])
    const resolutions = { commonjs: 'node10', node16: 'node16' }
    assert.equal(typeErrors(app, 'a.cts', resolutions, 'node_modules/.bin/tsc'), '')
    app.put('b.cts', `import chalk = require('inkpaper/style')\nchalk.level = 1\nconsole.log(chalk.red.bold('a'))`)
    app.run(['node_modules/.bin/tsc', 'b.cts', '--strict', '--module', 'node16'])
    assert.equal(app.run(['node', 'b.cjs']), '\x1b[31m\x1b[1ma\x1b[22m\x1b[39m\n')
  })

  for (const source of ['tarball', 'git']) {
    it(`works when npm installs it from a ${source} source`, () => {
      const app = installed([sources[source]])
      assertOneInstance(app, 'node')
      assertOneInstance(app, BUN)
      for (const runtime of ['node', BUN]) assertDecodesWebp(app, runtime)
      assert.ok(existsSync(join(app.cwd, 'node_modules/inkpaper/dist/decoders/webp.LICENSE')))
      assert.match(fileForBun(app), /src\/bun\.ts$/)
      assert.deepEqual(JSON.parse(readFileSync(join(app.cwd, 'node_modules/inkpaper/package.json'), 'utf8')), manifest)

      app.run(['npx', 'inkpaper', 'record', 'a.gif', '--', 'echo', '中'], ONLINE)
      assert.match(app.run([BUN, '--bun', 'inkpaper', 'show', 'a.gif']), /\n$/)
      for (const folder of ['docs', 'test']) assert.ok(!existsSync(join(app.cwd, 'node_modules/inkpaper', folder)))
      const sizes = app.run(['find', 'node_modules', '-type', 'f', '-printf', '%s\n']).trim().split('\n')
      const bytes = sizes.reduce((sum, size) => sum + Number(size), 0)
      assert.ok(bytes < MOST_BYTES, `${bytes} bytes`)

      assert.equal(typeErrors(app), '')
      assert.equal(typeErrors(app, 'a.cts'), '')
    })
  }

  it('has types and the command when Bun adds it from git, and so builds nothing', () => {
    const app = project()
    app.run([BUN, 'add', sources.git], { ...ONLINE, env: { ...process.env, BUN_INSTALL_CACHE_DIR: scratch() } })
    assert.ok(!existsSync(join(app.cwd, 'node_modules/inkpaper/dist')))
    assertOneInstance(app, BUN)
    assertDecodesWebp(app, BUN)
    const program = join(scratch(), 'program')
    app.run([BUN, 'build', '--compile', 'decode.mjs', '--outfile', program])
    assert.equal(output([program], { cwd: scratch() }), `${RED}\n`)
    assert.equal(typeErrors(app), '')

    // Its first line asks for Node, which hands over to Bun.
    const command = 'node_modules/.bin/inkpaper'
    const env = { PATH: `${dirname(bin('bun'))}:${ENV.PATH}` }
    assert.equal(app.run([BUN, 'x', 'inkpaper', '--version'], { env }), `${manifest.version}\n`)
    app.run([command, 'record', 'a.gif', '--', 'echo', '中'], { env })
    assert.equal(readFileSync(join(app.cwd, 'a.gif'), 'latin1').slice(0, 6), 'GIF89a')
    assert.match(app.run([BUN, '--bun', 'inkpaper', 'show', 'a.gif']), /\n$/)
    assert.equal(run([command, 'nonsense'], { cwd: app.cwd, env }).status, 2)

    const withoutBun = run([process.execPath, command], { cwd: app.cwd, env: { PATH: scratch() } })
    assert.deepEqual([withoutBun.status, /needs Bun/.test(withoutBun.stderr)], [1, true])
  })

  it('has current declarations in types/, which `npm run types` writes', () => {
    output(['npm', 'run', 'types'], { cwd: clone, ...ONLINE })
    assert.equal(run(['diff', '-rq', join(clone, 'types'), join(ROOT, 'types')]).stdout, '')
  })
})
