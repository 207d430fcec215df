// A build tool: tasks that run side by side and may fail, with all other output landing above them.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { Terminal } from 'inkpaper'
import { style } from 'inkpaper/style'
import { logStream, type Progress, table, task } from 'inkpaper/text'

const { out } = Terminal

async function work(bar: Progress, total: number, steps: number): Promise<void> {
  bar.update({ total })
  for (let step = 0; step < steps; step++) {
    await sleep(40)
    bar.add(total / steps)
  }
}

/** Stands in for a compiler, which colours its output as gcc does. */
const CHECKER = String.raw`
  setTimeout(() => process.stdout.write('checking 1/2\rchecking 2/2\n'), 500)
  setTimeout(() => console.log('a.ts:7 \x1b[01;31m\x1b[Kerror\x1b[m\x1b[K: x is undefined'), 1000)
  process.exitCode = 2`

async function typecheck(): Promise<string> {
  const child = spawn(process.execPath, ['-e', CHECKER])
  child.stdout.pipe(logStream(out, { prefix: style.dim('tsc │ ') }))
  const [status] = await once(child, 'close')
  if (status !== 0) throw new Error(`status ${status}`)
  return 'no errors'
}

async function lint(): Promise<string> {
  await sleep(900)
  console.warn(`${style.stderr.yellow('warning:')} b.ts is never imported`)
  return '1 warning'
}

const tasks = {
  download: task(out, 'download', (bar) => work(bar, 48_300_000, 60).then(() => '48.3 MB'), { unit: 'bytes' }),
  compile: task(out, 'compile', (bar) => work(bar, 240, 80).then(() => '240 files')),
  lint: task(out, 'lint', lint),
  typecheck: task(out, 'typecheck', typecheck),
}

const rows = await Promise.all(
  Object.entries(tasks).map(([name, running]) =>
    running.then(
      (note) => [name, style.green('passed'), note],
      (error) => [name, style.red('failed'), error.message],
    ),
  ),
)
out.println(table(rows, { header: ['Task', 'Result', 'Note'], border: 'round', width: out.width }))
