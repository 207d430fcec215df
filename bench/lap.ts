// Times one contender of a race on every scene, and prints microseconds a frame as JSON.

import { race } from './measure.ts'
import { RACES } from './races.ts'
import { FRAMES, HEIGHT, pass, record, WIDTH } from './stage.ts'

const [kind, name] = process.argv.slice(2)
const { scenes, frames: framesOf, contenders } = RACES[kind]
const painter = await contenders[name]?.({ width: WIDTH, height: HEIGHT, emit() {} })
const result: Record<string, number> = {}

/** The floor: only copying the bytes that a surface sends. */
async function copying(frames: unknown[]): Promise<() => unknown> {
  const output = await record(contenders.surface, frames)
  const target = new Uint8Array(WIDTH * HEIGHT * 20)
  return () => output.map((chunk) => target.set(chunk))
}

for (const scene of scenes) {
  const frames = framesOf(scene)
  const { lap } = await race({ lap: painter ? pass(painter, frames) : await copying(frames) }, 1)
  result[scene] = (lap * 1000) / FRAMES
}
await painter?.close?.()
console.log(JSON.stringify(result))
