import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))
export const BUN = join(ROOT, 'node_modules/bun/bin/bun.exe')
export const RUNTIMES = { node: 'node', bun: BUN }
export const onBun = 'bun' in process.versions
export const onWindows = process.platform === 'win32'

/** Options for a test or a suite that needs something which Windows lacks, such as `'a POSIX shell'`. */
export const needsUnix = (what) => ({ skip: onWindows && `it needs ${what}, which Windows lacks` })

/** A file of the project, as `import` takes it. On Windows a path will not do. */
export const urlOf = (path) => pathToFileURL(join(ROOT, path)).href

/** The command that runs a TypeScript file on each runtime. */
export const TYPESCRIPT = { node: ['node', '--import', 'tsx'], bun: [BUN, 'run'] }

/** Windows needs the second list to start a program, and to find the temporary folder. */
const INHERITED = ['PATH', 'HOME', ...(onWindows ? ['PATHEXT', 'ComSpec', 'SystemRoot', 'TEMP', 'USERPROFILE'] : [])]

// With these, a program in a pty prints as in a log. A test that wants that sets them itself.
for (const name of ['CI', 'ACCESSIBLE', 'INKPAPER_INTERACTIVE']) delete process.env[name]

/** An environment that says nothing about colour, or about CI. */
export const ENV = { ...Object.fromEntries(INHERITED.map((name) => [name, process.env[name]])), LANG: 'C.UTF-8' }

const made = []
export const cleanUp = () => {
  // Windows holds on to the files of a program for a moment after it has ended.
  for (const path of made.splice(0)) rmSync(path, { recursive: true, force: true, maxRetries: 5 })
}
process.on('exit', cleanUp)

export function scratch(parent = tmpdir()) {
  made.push(mkdtempSync(join(parent, 'inkpaper-')))
  return made.at(-1)
}

let programs
let count = 0

/** Saves a program inside the package, where it can import `inkpaper` by name, and returns its path. */
export function program(source, extension = 'mjs') {
  mkdirSync(join(ROOT, 'out'), { recursive: true })
  programs ??= scratch(join(ROOT, 'out'))
  const path = join(programs, `${count++}.${extension}`)
  writeFileSync(path, source)
  return path
}

export function run([command, ...args], { env = {}, ...options } = {}) {
  const defaults = { cwd: ROOT, encoding: 'utf8', timeout: 110_000, maxBuffer: 1 << 28 }
  const result = spawnSync(command, args, { ...defaults, env: { ...ENV, ...env }, ...options })
  if (result.error) throw result.error
  return result
}

/** The output of a command that must succeed. */
export function output(argv, options = {}) {
  const { status, stdout, stderr } = run(argv, options)
  if (status !== 0) throw new Error(`${argv.join(' ')} ended with ${status}:\n${stdout}${stderr}`)
  return stdout
}
