// The time that an import takes in a fresh process, and the size that it adds to a bundle.
import { execFileSync } from 'node:child_process'
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'
import { installed, pack } from '../test/support/package.ts'
import { RUNTIMES } from '../test/support/processes.ts'
import { median, table } from './measure.ts'

const NAMES = ['inkpaper', 'chalk', 'ansis', 'picocolors']

// As a user has it, with the peers beside it.
const { cwd } = installed([pack()])
for (const name of NAMES.slice(1))
  cpSync(`bench/node_modules/${name}`, join(cwd, 'node_modules', name), { recursive: true })
const importer = join(cwd, 'import.mjs')
cpSync('bench/import.mjs', importer)

const rows = Object.entries(RUNTIMES).map(([runtime, command]) => {
  const samples = NAMES.map((): number[] => [])
  for (let round = 0; round < 41; round++) {
    for (const [i, name] of NAMES.entries()) samples[i].push(Number(execFileSync(command, [importer, name])))
  }
  return { runtime, ...Object.fromEntries(NAMES.map((name, i) => [name, median(samples[i])])) }
})
table('Milliseconds to import', rows)

const sizes = [
  "* from 'inkpaper'",
  "{ createTerminal } from 'inkpaper'",
  "{ Color } from 'inkpaper'",
  "{ wrap } from 'inkpaper/text'",
].map((names) => {
  const stdin = { contents: `export ${names}`, resolveDir: '.' }
  const [{ contents }] = buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false }).outputFiles
  return { import: `\`${names}\``, minified: contents.length, gzipped: gzipSync(contents, { level: 9 }).length }
})
table('Bytes in a bundle for a browser', sizes)
