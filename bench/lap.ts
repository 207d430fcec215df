// Times one contender of the frame race on every scene, and prints microseconds a frame as JSON.
import { CONTENDERS, FRAMES, HEIGHT, pass, record, WIDTH } from './contenders.ts'
import { race } from './measure.ts'
import { scenes } from './scenes.ts'

const name = process.argv[2]
const painter = await CONTENDERS[name]?.({ width: WIDTH, height: HEIGHT, emit() {} })
const result: Record<string, number> = {}

/** The floor: only copying the bytes that a surface sends. */
async function copying(frames: Uint32Array[]): Promise<() => unknown> {
  const output = await record(CONTENDERS.surface, frames)
  const target = new Uint8Array(WIDTH * HEIGHT * 20)
  return () => output.map((chunk) => target.set(chunk))
}

for (const [scene, make] of Object.entries(scenes)) {
  const frames = make(WIDTH, HEIGHT, FRAMES)
  const { lap } = await race({ lap: painter ? pass(painter, frames) : await copying(frames) }, 1)
  result[scene] = (lap * 1000) / FRAMES
}
await painter?.close?.()
console.log(JSON.stringify(result))
