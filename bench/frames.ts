// The frame race: time and bytes for one frame, from the pixel buffer to UTF-8 at the sink.
import { halves, wanted } from '../test/support/pictures.ts'
import { emulator } from '../test/support/terminals.ts'
import { CONTENDERS, ours } from './contenders.ts'
import { table } from './measure.ts'
import { meanSize, printTimes } from './results.ts'
import { scenes, sparseScenes } from './scenes.ts'
import { FRAMES, HEIGHT, record, WIDTH } from './stage.ts'

/** Replays the output of a few frames, and throws unless each is on screen exactly. */
async function verify(name: string, output: Buffer[], frames: Uint32Array[]): Promise<void> {
  const level = Number(name.match(/level (\d)/)?.[1] ?? 3)
  const screen = emulator(WIDTH, HEIGHT / 2)
  for (let i = 0; i < 3; i++) {
    await screen.write(output[i])
    for (let cell = 0; cell < (WIDTH * HEIGHT) / 2; cell++) {
      const [x, y] = [cell % WIDTH, Math.floor(cell / WIDTH)]
      const right = `${halves(screen.cell(y + 1, x + 1))}` === `${wanted(frames[i], WIDTH, x, y, level)}`
      if (!right) throw new Error(`${name} drew the wrong picture in frame ${i}, row ${y + 1}, column ${x + 1}`)
    }
  }
}

const bytes = []
for (const [scene, make] of Object.entries({ ...scenes, ...sparseScenes })) {
  const frames = make(WIDTH, HEIGHT, FRAMES)
  const sizes: Record<string, number> = {}
  for (const [name, contender] of Object.entries(CONTENDERS)) {
    const output = await record(contender, frames)
    await verify(name, output, frames)
    if (!/string|level/.test(name)) sizes[name] = meanSize(output)
  }
  sizes['surface, tolerance 8'] = meanSize(await record(ours({ tolerance: 8 }), frames))
  bytes.push({ scene, ...sizes })
}

printTimes(
  'pixels',
  [...Object.keys(CONTENDERS), 'copy'],
  [
    ['OpenTUI', 'surface'],
    ['terminal-kit', 'surface'],
    ['baseline', 'framebuffer'],
    ['baseline', 'surface, string'],
    ['baseline', 'framebuffer, string'],
    ['level 2', 'surface'],
    ['level 1', 'surface'],
  ],
)
printTimes(
  'sparse',
  ['surface', 'surface, scalar', ...(CONTENDERS.OpenTUI ? ['OpenTUI'] : []), 'terminal-kit'],
  [
    ['OpenTUI', 'surface'],
    ['terminal-kit', 'surface'],
    ['surface, scalar', 'surface'],
  ],
)
if (CONTENDERS.OpenTUI) table('Bytes a frame, after the first', bytes)
