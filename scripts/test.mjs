// Runs the *.test.ts files under one folder: `node scripts/test.mjs FOLDER [bun] [node]`, by default on both.
// Node tests dist/, and Bun src/. The end-to-end tests run only when FOLDER is test/e2e, or inside it.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { resolve, sep } from 'node:path'

const [folder, ...named] = process.argv.slice(2)
const files = readdirSync(folder, { recursive: true })
  .filter((name) => name.endsWith('.test.ts') && !name.startsWith('e2e'))
  .map((name) => `./${folder}/${name}`.replaceAll(sep, '/'))
  .sort()

/** How Node gets to run TypeScript. */
const LOADER = folder.includes('e2e') ? ['--import', 'tsx'] : ['--enable-source-maps', 'test/support/together.mjs']

/** How to run some files in one process, and to read from its report how many tests had an outcome, such as `pass`. */
const RUNTIMES = {
  node: {
    command: [process.execPath, '--test-reporter=spec', ...LOADER],
    pattern: (outcome) => new RegExp(`^ℹ ${outcome}(?:ped)? (\\d+)$`, 'm'),
  },
  bun: {
    command: [resolve('node_modules/bun/bin/bun.exe'), 'test', '--timeout=120000'],
    pattern: (outcome) => new RegExp(`^ *(\\d+) ${outcome}$`, 'm'),
  },
}

/**
 * Files with the same group share a process, since starting one and warming it up takes longer than most files do.
 * A group is a folder of test/ or of test/subpaths/. An end-to-end file is a group by itself.
 */
const groupOf = (file) => /^\.\/(test\/(?:e2e\/.*|subpaths\/\w+(?=\/)|[^/]+))/.exec(file)[1]

const jobs = (named.length > 0 ? named : Object.keys(RUNTIMES))
  .flatMap((runtime) =>
    [...new Set(files.map(groupOf))].map((group) => ({
      runtime,
      group,
      files: files.filter((file) => groupOf(file) === group),
    })),
  )
  // The largest go first, so that none is left to run alone at the end.
  .sort((a, b) => b.files.length - a.files.length)

// The tests set these for themselves where they matter.
const { NO_COLOR, FORCE_COLOR, CI, ACCESSIBLE, INKPAPER_INTERACTIVE, ...env } = process.env

/** A process that has not ended after this many milliseconds is stopped, and counts as failed. */
const LONGEST = 20 * 60_000

const totals = { pass: 0, skip: 0 }
const failed = []
const since = (start) => `${Math.round((performance.now() - start) / 1000)} s`

/** Prints one line, or the whole report if a test has failed. */
async function run({ runtime, group, files }) {
  const start = performance.now()
  const { command, pattern } = RUNTIMES[runtime]
  const child = spawn(command[0], [...command.slice(1), ...files], {
    env,
    stdio: ['ignore', 'pipe', 'pipe'],
    timeout: LONGEST,
  })
  const chunks = []
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => chunks.push(chunk))
  const [status] = await once(child, 'close')
  const report = Buffer.concat(chunks).toString()

  const [pass, skip] = ['pass', 'skip'].map((outcome) => Number(pattern(outcome).exec(report)?.[1] ?? 0))
  totals.pass += pass
  totals.skip += skip
  const title = `${group} on ${runtime}`
  // A process that a test has ended early has no summary.
  if (status === 0 && pattern('pass').test(report)) {
    console.log(`✓ ${title}: ${pass} passed${skip > 0 ? `, ${skip} skipped` : ''}, ${since(start)}`)
  } else {
    failed.push(title)
    console.log(`✗ ${title}\n${report}`)
  }
}

async function work() {
  while (jobs.length > 0) await run(jobs.shift())
}

// Tests also wait, for timers and for other programs, so one more process than there are cores keeps them all busy.
await Promise.all(Array.from({ length: availableParallelism() + 1 }, work))

console.log(`\n${totals.pass} passed and ${totals.skip} skipped, in ${since(0)}.`)
for (const title of failed) console.log(`Failed: ${title}`)
if (failed.length > 0) process.exitCode = 1
