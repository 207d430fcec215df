// The frame race: time and bytes for one frame, from the pixel buffer to UTF-8 at the sink.
import { execFileSync } from 'node:child_process'
import { halves, wanted } from '../test/support/pictures.ts'
import { emulator } from '../test/support/terminals.ts'
import { CONTENDERS, FRAMES, HEIGHT, ours, record, WIDTH } from './contenders.ts'
import { runtime, table, times } from './measure.ts'
import { scenes } from './scenes.ts'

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

const meanSize = (output: Buffer[]) => output.reduce((sum, bytes) => sum + bytes.length, 0) / output.length
const byScene = (get: (scene: string) => Record<string, string | number>) =>
  Object.keys(scenes).map((scene) => ({ scene, ...get(scene) }))
const mapValues = <A, B>(object: Record<string, A>, map: (value: A, name: string) => B): Record<string, B> =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, map(value, name)]))

const bytes: Record<string, Record<string, number>> = {}
for (const [scene, make] of Object.entries(scenes)) {
  const frames = make(WIDTH, HEIGHT, FRAMES)
  bytes[scene] = {}
  for (const [name, contender] of Object.entries(CONTENDERS)) {
    const output = await record(contender, frames)
    await verify(name, output, frames)
    if (!/string|level/.test(name)) bytes[scene][name] = meanSize(output.slice(1))
  }
  bytes[scene]['surface, tolerance 8'] = meanSize((await record(ours({ tolerance: 8 }), frames)).slice(1))
}

// Each contender runs in a process of its own, so that none pays for another's garbage. They take turns.
// A shared machine has slow spells of several seconds, which only ever add time, so each one's best lap counts.
const runs = mapValues({ ...CONTENDERS, copy: 0 }, () => [] as Record<string, number>[])
for (let round = 0; round < 5; round++) {
  for (const name of Object.keys(runs)) {
    runs[name].push(
      JSON.parse(execFileSync(process.execPath, [...process.execArgv, 'bench/lap.ts', name], { encoding: 'utf8' })),
    )
  }
}
const time = (name: string, scene: string) => Math.min(...runs[name].map((run) => run[scene]))

const PAIRS = [
  ['OpenTUI', 'surface'],
  ['terminal-kit', 'surface'],
  ['baseline', 'framebuffer'],
  ['baseline', 'surface, string'],
  ['baseline', 'framebuffer, string'],
  ['level 2', 'surface'],
  ['level 1', 'surface'],
].filter(([name]) => name in runs)
const ratios = (of: (slow: string, fast: string) => number) =>
  Object.fromEntries(PAIRS.map(([a, b]) => [`${a} / ${b}`, times(of(a, b))]))
const meanTime = (name: string) =>
  Object.keys(scenes).reduce((product, scene) => product * time(name, scene), 1) ** (1 / 6)

table(
  `Microseconds a frame on ${runtime}`,
  byScene((scene) => mapValues(runs, (_, name) => time(name, scene))),
)
table(`Ratios of time on ${runtime}`, [
  ...byScene((scene) => ratios((a, b) => time(a, scene) / time(b, scene))),
  { scene: 'geometric mean', ...ratios((a, b) => meanTime(a) / meanTime(b)) },
])
if (CONTENDERS.OpenTUI)
  table(
    'Bytes a frame, after the first',
    byScene((scene) => bytes[scene]),
  )
