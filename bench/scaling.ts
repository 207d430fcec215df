// Time against size, and memory against time.
import { Color, createSurface, createTerminal } from 'inkpaper'
import { ours, pass } from './contenders.ts'
import { race, runtime, table, times } from './measure.ts'
import { scenes } from './scenes.ts'

/** Megabytes in use after a full collection, typed arrays included. */
async function memory(): Promise<number> {
  for (let i = 0; i < 3; i++) {
    await new Promise((resolve) => setTimeout(resolve, 20))
    globalThis.Bun ? globalThis.Bun.gc(true) : globalThis.gc()
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  return (heapUsed + arrayBuffers) / 1e6
}

const term = createTerminal({ write() {}, writeBytes() {} })
const surface = createSurface(term)
const small = scenes.fire(80, 48, 60)
const rows = []
for (let frame = 1; frame <= 100_000; frame++) {
  surface.draw(small[frame % 60], 80, 48)
  term.ink(`hsl(${frame / 100} 50% 50%)`).paper(Color.fromHSV(frame / 999, 1, 1))
  if (frame === 1000 || frame % 50_000 === 0) rows.push({ after: `${frame} frames`, MB: await memory() })
}
const drawHuge = () => surface.draw(scenes.noise(3000, 2000, 1)[0], 3000, 2000).draw(small[0], 80, 48)
drawHuge()
rows.push({ after: 'one frame of 3000x2000, then a small one', MB: await memory() })
table(`Memory on ${runtime}`, rows)

const ratios = {}
for (const [scene, make] of Object.entries(scenes)) {
  // The same number of pixels pass through each, so neither fits in a cache that the other does not.
  const lap = async (width: number, height: number, count: number) =>
    pass(await ours({})({ width, height, emit() {} }), make(width, height, count))
  const { one, ten } = await race({ one: await lap(200, 120, 200), ten: await lap(600, 400, 20) })
  ratios[scene] = times((ten / one) * 10)
}
table(`Time for ten times the pixels on ${runtime}`, [ratios])
