// The frame race: time and bytes for one frame, from the pixel buffer to UTF-8 at the sink.
import { halves, wanted } from '../test/support/pictures.ts'
import { emulator } from '../test/support/terminals.ts'
import { CONTENDERS, FRAMES, HEIGHT, ours, pass, record, WIDTH } from './contenders.ts'
import { race, runtime, table, times } from './measure.ts'
import { scenes } from './scenes.ts'

/** Replays the output of a few frames, and throws unless each is on screen exactly. */
async function verify(name: string, output: Buffer[], frames: Uint32Array[]): Promise<void> {
  const screen = emulator(WIDTH, HEIGHT / 2)
  for (let i = 0; i < 3; i++) {
    await screen.write(output[i])
    for (let cell = 0; cell < (WIDTH * HEIGHT) / 2; cell++) {
      const [x, y] = [cell % WIDTH, Math.floor(cell / WIDTH)]
      const right = `${halves(screen.cell(y + 1, x + 1))}` === `${wanted(frames[i], WIDTH, x, y)}`
      if (!right) throw new Error(`${name} drew the wrong picture in frame ${i}, row ${y + 1}, column ${x + 1}`)
    }
  }
}

const meanSize = (output: Buffer[]) => output.reduce((sum, bytes) => sum + bytes.length, 0) / output.length
const timeRows = []
const byteRows = []
const ratioRows = []

for (const [scene, make] of Object.entries(scenes)) {
  const frames = make(WIDTH, HEIGHT, FRAMES)
  const bytes: Record<string, number> = {}
  const painters = []
  const passes: Record<string, () => unknown> = {}
  for (const [name, contender] of Object.entries(CONTENDERS)) {
    const output = await record(contender, frames)
    await verify(name, output, frames)
    if (!name.endsWith('string')) bytes[name] = meanSize(output.slice(1))
    painters.push(await contender({ width: WIDTH, height: HEIGHT, emit() {} }))
    passes[name] = pass(painters.at(-1), frames)
  }
  bytes['tolerance 8'] = meanSize((await record(ours({ diff: true, bytes: true, tolerance: 8 }), frames)).slice(1))

  const output = await record(CONTENDERS.surface, frames)
  const target = new Uint8Array(WIDTH * HEIGHT * 20)
  passes.copy = () => output.map((chunk) => target.set(chunk))

  const time = await race(passes, 3)
  for (const painter of painters) await painter.close?.()
  byteRows.push({ scene, ...bytes })
  timeRows.push({
    scene,
    ...Object.fromEntries(Object.entries(time).map(([name, ms]) => [name, (ms * 1000) / FRAMES])),
  })
  ratioRows.push({
    ...(time.OpenTUI && { 'OpenTUI / surface': time.OpenTUI / time.surface }),
    'terminal-kit / surface': time['terminal-kit'] / time.surface,
    'baseline / framebuffer': time.baseline / time.framebuffer,
    'baseline / surface, string': time.baseline / time['surface, string'],
    'baseline / framebuffer, string': time.baseline / time['framebuffer, string'],
  })
}

const names = Object.keys(ratioRows[0])
const geometricMean = (name: string) =>
  ratioRows.reduce((product, row) => product * row[name], 1) ** (1 / ratioRows.length)
const ratios = (scene: string, get: (name: string) => number) => ({
  scene,
  ...Object.fromEntries(names.map((name) => [name, times(get(name))])),
})

table(`Microseconds a frame on ${runtime}`, timeRows)
table(`Ratios of time on ${runtime}`, [
  ...ratioRows.map((row, i) => ratios(timeRows[i].scene, (name) => row[name])),
  ratios('geometric mean', geometricMean),
])
if (CONTENDERS.OpenTUI) table('Bytes a frame, after the first', byteRows)
