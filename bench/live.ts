// Live rows under load: the processor time in a tmux of 100x30. Tasks are timed as a whole process, start-up included.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { median, runtime, table, times } from './measure.ts'

const ROUNDS = 5
const folder = mkdtempSync(join(tmpdir(), 'inkpaper-bench-'))
const tmux = (...args: string[]): unknown =>
  execFileSync('tmux', ['-u', '-f', '/dev/null', '-S', join(folder, 'socket'), ...args], { timeout: 120_000 })

/** In milliseconds. */
function processorTime(work: string, count: number): number {
  const result = join(folder, 'result')
  rmSync(result, { force: true })
  const line = `env -u CI -u ACCESSIBLE timeout --foreground -s KILL 100 '${process.execPath}' bench/live-work.mjs ${work} ${count} '${result}'`
  tmux('new-session', '-d', '-x', '100', '-y', '30', `${line}; tmux wait-for -S ended`, ';', 'wait-for', 'ended')
  return Number(readFileSync(result, 'utf8'))
}

/** Medians, of runs that take turns. */
function compare(count: number, ...works: string[]): number[] {
  const rounds = Array.from({ length: ROUNDS }, () => works.map((work) => processorTime(work, count)))
  return works.map((_, i) => median(rounds.map((round) => round[i])))
}

try {
  // A session that stays keeps the server from ending between runs.
  tmux('new-session', '-d')
  const tasks = [30, 300, 1000, 10_000].map((count) => {
    const [ours, theirs] = compare(count, 'tasks', ...(count <= 1000 ? ['cli-progress'] : []))
    return { Tasks: count, inkpaper: ours, 'cli-progress': theirs ?? '', Ratio: theirs ? times(ours / theirs) : '' }
  })
  table(`Tasks at once, each of ten steps of 100 ms, on ${runtime} (ms)`, tasks)
  const [spinner, ora] = compare(1, 'spinner', 'ora')
  table(`One spinner that waits for 3 s, on ${runtime} (ms)`, [{ inkpaper: spinner, ora, Ratio: times(spinner / ora) }])
  const nested = [3000, 30_000].map((count) => ({ Tasks: count, inkpaper: compare(count, 'nested')[0] }))
  table(`Nested tasks in a row, on a sink that drops its output, on ${runtime} (ms)`, nested)
  const floods = [1, 20].map((count) => {
    const [beside, alone] = compare(count, 'flood', 'lines')
    return { Bars: `${count}`, 'Beside them': beside, Alone: alone, Ratio: times(beside / alone) }
  })
  table(`10,000 console.log lines, on ${runtime} (ms)`, floods)
} finally {
  tmux('kill-server')
  rmSync(folder, { recursive: true })
}
