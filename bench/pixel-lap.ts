// One contender's lap inside a real terminal: `pixel-lap.ts RESULT_FILE KIND CONTENDER WIDTH HEIGHT TERMINAL_PID`.
import { readFileSync, writeFileSync, writeSync } from 'node:fs'
import { memory } from './measure.ts'
import { PIXEL_CONTENDERS } from './pixel-contenders.ts'
import { scenes } from './scenes.ts'
import { FRAMES, pass } from './stage.ts'

const [resultFile, kind, name] = process.argv.slice(2)
const [width, height, terminal] = process.argv.slice(5).map(Number)
const painter = await PIXEL_CONTENDERS[name](width, height)

let answered = () => {}
process.stdin.setRawMode(true).resume()
process.stdin.on('data', (data) => {
  if (data.includes('\x1b[0n')) answered()
})
/** The answer to a status request (DSR 5) shows that the terminal has parsed all before it. */
const settled = () =>
  new Promise<void>((resolve) => {
    answered = resolve
    writeSync(1, '\x1b[5n')
  })

/** A scene is played, 20 frames at a time, until this many milliseconds have passed. */
const LEAST_TIME = 800
const BATCH = 20

async function framesPerSecond(): Promise<Record<string, number>> {
  const rates: Record<string, number> = {}
  for (const [scene, make] of Object.entries(scenes)) {
    const frames = make(width, height, FRAMES)
    await pass(painter, frames.slice(-BATCH))()
    await settled()
    const start = performance.now()
    let count = 0
    for (; performance.now() - start < LEAST_TIME; count += BATCH)
      await pass(painter, frames.slice(count % FRAMES, (count % FRAMES) + BATCH))()
    await settled()
    rates[scene] = (count * 1000) / (performance.now() - start)
  }
  return rates
}

const residentMegabytes = (pid: number): number =>
  Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]) / 1000

/** Megabytes after 1,000 frames and after 10,000 more. One frame in ten is of another scene, so that some go whole. */
async function megabytes(): Promise<Record<string, number>> {
  const frames = [...scenes.sprites(width, height, 9), ...scenes.rotozoom(width, height, 1)]
  const after = async (count: number) => {
    for (let n = 0; n < count; n += frames.length) await pass(painter, frames)()
    await settled()
    return [residentMegabytes(terminal), memory()]
  }
  const [before, later] = [await after(1000), await after(10_000)]
  return { 'terminal before': before[0], 'terminal after': later[0], 'ours before': before[1], 'ours after': later[1] }
}

const result = await (kind === 'memory' ? megabytes() : framesPerSecond())
painter.verify?.()
await painter.close?.()
writeFileSync(resultFile, JSON.stringify(result))
process.exit()
