// A build tool: nested tasks that run side by side and may fail, a child's tail, and all other output landing above them.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { Terminal } from 'inkpaper'
import { style } from 'inkpaper/style'
import { logStream, type Progress, table, task } from 'inkpaper/text'

const { out } = Terminal

const counting = (total: number, steps: number) => async (bar: Progress) => {
  bar.update({ total })
  for (let step = 0; step < steps; step++) bar.add(await sleep(40, total / steps))
}

async function install(bar: Progress): Promise<string> {
  await bar.task('download', counting(48_300_000, 40), { unit: 'bytes' })
  await bar.task('unpack', counting(900, 15))
  return '48.3 MB'
}

async function compile(bar: Progress): Promise<string> {
  await Promise.all([bar.task('app', counting(180, 80)), bar.task('docs', counting(60, 50))])
  await bar.task('minify', (minify) => minify.skip('minify: a debug build'))
  return '240 files'
}

async function lint(): Promise<string> {
  await sleep(900)
  console.warn(`${style.stderr.yellow('warning:')} b.ts is never imported`)
  return '1 warning'
}

/** Stands in for a compiler, which colours its output as gcc does. */
const CHECKER = String.raw`
  for (const n of [1, 2, 3, 4]) setTimeout(() => console.log('checking part ' + n), 400 * n)
  setTimeout(() => console.log('a.ts:7 \x1b[01;31m\x1b[Kerror\x1b[m\x1b[K: x is undefined'), 2000)
  process.exitCode = 2`

async function typecheck(bar: Progress): Promise<string> {
  const child = spawn(process.execPath, ['-e', CHECKER])
  child.stdout.pipe(logStream(bar, { tail: 2 }))
  const [status] = await once(child, 'close')
  if (status !== 0) throw new Error(`status ${status}`)
  return 'no errors'
}

const rows = await Promise.all(
  Object.entries({ install, compile, lint, typecheck }).map(([name, work]) =>
    task(out, name, work, { collapse: name === 'install' }).then(
      (note) => [name, style.green('passed'), note],
      (error) => [name, style.red('failed'), error.message],
    ),
  ),
)
out.println(table(rows, { header: ['Task', 'Result', 'Note'], border: 'round', width: out.width }))
