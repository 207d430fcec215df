// One run of live.ts: `live-work.mjs WORK COUNT RESULT_FILE`.
import { writeFileSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'

const [work, count, result] = process.argv.slice(2)
const labels = Array.from({ length: Number(count) }, (_, n) => `task ${n}`)

/** The milliseconds for which one spinner waits. */
const WAIT = 3000

async function tenSteps(step) {
  for (let n = 0; n < 10; n++) {
    await sleep(100)
    step()
  }
}

async function load() {
  const { Terminal } = await import('inkpaper')
  return { out: Terminal.out, ...(await import('inkpaper/text')) }
}

/** Only the printing counts, since start-up would hide what each line costs. */
function printLines() {
  const start = process.cpuUsage()
  for (let n = 0; n < 10_000; n++) console.log(`compiled src/part-${n}.ts`)
  return start
}

/** Each may return the processor time to count from. */
const WORKS = {
  async tasks() {
    const { out, task } = await load()
    await Promise.all(labels.map((label) => task(out, label, (bar) => tenSteps(bar.add), { total: 10 })))
  },
  async 'cli-progress'() {
    const { MultiBar, Presets } = (await import('cli-progress')).default
    const bars = new MultiBar({ stream: process.stdout }, Presets.shades_classic)
    await Promise.all(labels.map(() => bars.create(10, 0)).map((bar) => tenSteps(() => bar.increment())))
    bars.stop()
  },
  async spinner() {
    const { out, task } = await load()
    await task(out, 'Waiting', sleep(WAIT))
  },
  async ora() {
    const { oraPromise } = await import('ora')
    await oraPromise(sleep(WAIT), { text: 'Waiting', stream: process.stdout })
  },
  /** On a sink of the program's own, where no terminal sets the pace. */
  async nested() {
    const { createTerminal } = await import('inkpaper')
    const { task } = await load()
    const term = createTerminal({ write() {}, isTTY: true, columns: 100, rows: 30 })
    const start = process.cpuUsage()
    await task(term, 'all', async (all) => {
      for (const label of labels) await all.task(label, () => new Promise(setImmediate))
    })
    return start
  },
  async flood() {
    const { out, progress } = await load()
    const bars = labels.map((label) => progress(out, { label, total: 10 }))
    await sleep(200)
    const start = printLines()
    bars[0].add()
    return start
  },
  async lines() {
    await load()
    await sleep(200)
    return printLines()
  },
}

const { user, system } = process.cpuUsage(await WORKS[work]())
writeFileSync(result, `${(user + system) / 1000}`)
