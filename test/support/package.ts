// The package as a user gets it: packed, or from a git URL, and installed outside the checkout.
import { cpSync, existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { output, ROOT, scratch } from './processes.ts'

export const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'))

/** `inkpaper`, `inkpaper/text` and the rest. */
export const SUBPATHS = Object.keys(manifest.exports)
  .filter((path) => !path.endsWith('.json'))
  .map((path) => `inkpaper${path.slice(1)}`)

/** For a command that installs: it needs the user's settings, and time. */
export const ONLINE = { env: process.env, timeout: 600_000 }

export const bin = (name) => join(ROOT, 'node_modules/.bin', name)

/** The working tree as a repository of its own, so that packing it does not rebuild the dist/ under other tests. */
export function repository() {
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

/** The path of a tarball, made in a repository. One that has no packages borrows the checkout's. */
export function pack(cwd = repository()) {
  if (!existsSync(join(cwd, 'node_modules'))) symlinkSync(join(ROOT, 'node_modules'), join(cwd, 'node_modules'))
  return join(cwd, output(['npm', 'pack', '--silent'], { cwd, ...ONLINE }).trim())
}

/** A user's empty project. `put` writes a file there, and `run` gives the output of a command that must succeed. */
export function project(settings = {}) {
  const cwd = scratch()
  const put = (name, text) => writeFileSync(join(cwd, name), text)
  put('package.json', JSON.stringify(settings))
  return { cwd, put, run: (argv, options = {}) => output(argv, { cwd, ...options }) }
}

/** A project in which npm has installed some packages. */
export function installed(packages, settings = {}) {
  const app = project(settings)
  app.run(['npm', 'install', '--engine-strict', '--prefer-offline', '--no-audit', '--no-fund', ...packages], ONLINE)
  return app
}

const TYPED = `${SUBPATHS.map((name, i) => `export * as entry${i} from '${name}'`).join('\n')}
import { Color, createTerminal, type ITerminal, type ITerminalWriter, Terminal } from 'inkpaper'
import chalk, { Chalk, type ChalkInstance, colorNames, type Style } from 'inkpaper/style'
export const warn: Style = chalk.stderr.bold.bgRedBright.ink(Color.gold)
export const first: ChalkInstance = new Chalk({ level: 1 })[colorNames[0] ?? 'red'].underlineRed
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

/** Each `module` setting, with its `moduleResolution`. */
const RESOLUTIONS = { nodenext: 'nodenext', preserve: 'bundler' }

/** What tsc says of a program that uses every subpath, under settings stricter than the package's own. */
export function typeErrors({ put, run }, file = 'a.mts', resolutions = RESOLUTIONS, tsc = bin('tsc')) {
  const strict = { strict: true, exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true }
  put(file, TYPED)
  return Object.entries(resolutions)
    .map(([module, moduleResolution]) => {
      const compilerOptions = {
        module,
        moduleResolution,
        ...strict,
        target: 'es2022',
        noEmit: true,
        types: [],
        lib: ['es2022'],
      }
      put('tsconfig.json', JSON.stringify({ compilerOptions, files: [file] }))
      return run([tsc])
    })
    .join('')
}
