import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))
export const BUN = join(ROOT, 'node_modules/bun/bin/bun.exe')
export const RUNTIMES = { node: 'node', bun: BUN }
export const onBun = 'bun' in process.versions

/** The command that runs a TypeScript file on each runtime. */
export const TYPESCRIPT = { node: ['node', '--import', 'tsx'], bun: [BUN, 'run'] }

/** An environment that says nothing about colour. */
export const ENV = { PATH: process.env.PATH, HOME: process.env.HOME, LANG: 'C.UTF-8' }

const made = []
export const cleanUp = () => {
  for (const path of made.splice(0)) rmSync(path, { recursive: true, force: true })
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
