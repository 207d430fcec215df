// Runs the *.test.ts files under one folder: `node scripts/test.mjs FOLDER [bun] [node]`, by default on both.
// Node tests dist/, and Bun src/. The end-to-end tests run only when FOLDER is test/e2e, or inside it.
import { spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { resolve, sep } from 'node:path'

const [folder, ...runtimes] = process.argv.slice(2)
const files = readdirSync(folder, { recursive: true })
  .filter((name) => name.endsWith('.test.ts') && !name.startsWith('e2e'))
  // Node reads each as a pattern, in which a backslash is no separator.
  .map((name) => `./${folder}/${name}`.replaceAll(sep, '/'))

const commands = {
  node: [process.execPath, '--import', 'tsx', '--test', '--test-reporter=spec', ...files],
  bun: [resolve('node_modules/bun/bin/bun.exe'), 'test', '--timeout=120000', ...files],
}

// The tests set these for themselves where they matter.
const { NO_COLOR, FORCE_COLOR, ...env } = process.env

for (const runtime of runtimes.length > 0 ? runtimes : ['bun', 'node']) {
  const [command, ...args] = commands[runtime]
  const { status, error } = spawnSync(command, args, { env, stdio: ['ignore', 'inherit', 'inherit'] })
  if (error) throw error
  if (status !== 0) process.exitCode = 1
}
