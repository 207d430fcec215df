// The package as a user gets it: packed, or from a git URL, and installed outside the checkout.
import assert from 'node:assert/strict'
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { before, describe, it } from 'node:test'
import { BUN, output, ROOT, scratch } from '../support/processes.ts'

const env = process.env
const bin = (name) => join(ROOT, 'node_modules/.bin', name)
const { exports } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'))
const subpaths = Object.keys(exports)
  .filter((path) => !path.endsWith('.json'))
  .map((path) => `inkpaper${path.slice(1)}`)

const TYPED = `${subpaths.map((name, i) => `export * as entry${i} from '${name}'`).join('\n')}
import { Color, createTerminal, type ITerminal, type ITerminalWriter, Terminal } from 'inkpaper'
import chalk, { type Style } from 'inkpaper/style'
export const warn: Style = chalk.stderr.bold.bgRedBright.ink(Color.gold)
// @ts-expect-error a misspelt style
chalk.bold.rde('a')
const sink: ITerminalWriter = { write() {} }
const term: ITerminal = createTerminal(sink).aliceBlue().bold().moveTo(1, 1).bgAnsiRed().ink(Color.fireBrick)
// @ts-expect-error a misspelt method
term.red().prnt()
// @ts-expect-error a misspelt colour
Terminal.out.bold().bgRead()
// @ts-expect-error a named colour is constant
Color.red.r = 0
`

/** The working tree as a repository of its own, so that packing it does not rebuild the dist/ under other tests. */
function repository() {
  const folder = scratch()
  const files = output(['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard']).split('\0')
  for (const file of files.filter((name) => name && existsSync(join(ROOT, name))))
    cpSync(join(ROOT, file), join(folder, file))
  const git = (...args) =>
    output(['git', '-c', 'user.name=test', '-c', 'user.email=test@localhost', ...args], { cwd: folder })
  git('init', '-q')
  git('add', '.')
  git('commit', '-q', '-m', 'test')
  return folder
}

describe('the package', () => {
  const sources = {}
  before(() => {
    const cwd = repository()
    // A fresh clone: this has to install and build by itself.
    assert.match(output(['npm', 'start'], { cwd, env, timeout: 600_000 }), /Pixels, two to a cell/)
    sources.git = `git+file://${cwd}`
    sources.tarball = join(cwd, output(['npm', 'pack', '--silent'], { cwd, env }).trim())
  })

  it('is clean under publint and attw', () => {
    assert.match(output([bin('publint'), 'run', sources.tarball, '--strict']), /All good/)
    assert.match(output([bin('attw'), sources.tarball, '--profile', 'esm-only']), /inkpaper/)
  })

  for (const source of ['tarball', 'git']) {
    it(`works when installed from a ${source} source`, () => {
      const cwd = scratch()
      const put = (name, text) => writeFileSync(join(cwd, name), text)
      put('package.json', '{"type":"module"}')
      output(['npm', 'install', '--engine-strict', '--no-audit', '--no-fund', sources[source]], {
        cwd,
        env,
        timeout: 600_000,
      })

      const use = `Terminal.out.red('%d ok', 1).resetText().println()`
      put(
        'a.mjs',
        `${subpaths.map((name) => `import '${name}'\n`).join('')}import { Terminal } from 'inkpaper'\n${use}`,
      )
      put(
        'a.cjs',
        `${subpaths.map((name) => `require('${name}')\n`).join('')}const { Terminal } = require('inkpaper')\n${use}`,
      )
      for (const argv of [
        ['node', 'a.mjs'],
        [BUN, 'a.mjs'],
        ['node', 'a.cjs'],
      ]) {
        assert.equal(output(argv, { cwd, env: { FORCE_COLOR: '3' } }), '\x1b[38;2;255;0;0m1 ok\x1b[0m\n')
      }

      output(['npx', 'inkpaper', 'record', 'a.gif', '--', 'echo', '中'], { cwd, env })
      assert.match(output([BUN, '--bun', 'inkpaper', 'show', 'a.gif'], { cwd }), /\n$/)
      assert.ok(!existsSync(join(cwd, 'node_modules/inkpaper/docs')))
      assert.ok(Number.parseInt(output(['du', '-sb', 'node_modules'], { cwd }), 10) < 7e6)

      put('a.ts', TYPED)
      for (const [module, moduleResolution] of [
        ['nodenext', 'nodenext'],
        ['preserve', 'bundler'],
      ]) {
        const compilerOptions = { module, moduleResolution, strict: true, noEmit: true, types: [], lib: ['es2022'] }
        put('tsconfig.json', JSON.stringify({ compilerOptions, files: ['a.ts'] }))
        assert.equal(output([bin('tsc')], { cwd }), '')
      }
    })
  }
})
