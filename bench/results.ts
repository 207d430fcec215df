// Times the contenders of a race, and prints the tables.
import { execFileSync } from 'node:child_process'
import { runtime, table, times } from './measure.ts'
import { RACES } from './races.ts'

const mapValues = <A, B>(object: Record<string, A>, map: (value: A, name: string) => B): Record<string, B> =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, map(value, name)]))

/** The mean size of the frames after the first. */
export const meanSize = (output: Buffer[]): number => Buffer.concat(output.slice(1)).length / (output.length - 1)

/** Prints each contender's time, and the ratio of each pair of which both took part. */
export function printTimes(kind: string, names: string[], pairs: [slow: string, fast: string][]): void {
  const { scenes } = RACES[kind]
  const byScene = (get: (scene: string) => Record<string, string | number>) =>
    scenes.map((scene) => ({ scene, ...get(scene) }))

  // Each contender runs in a process of its own, so that none pays for another's garbage. They take turns.
  // A shared machine has slow spells of several seconds, which only ever add time, so each one's best lap counts.
  const runs = Object.fromEntries(names.map((name) => [name, [] as Record<string, number>[]]))
  for (let round = 0; round < 5; round++) {
    for (const name of names) {
      runs[name].push(
        JSON.parse(
          execFileSync(process.execPath, [...process.execArgv, 'bench/lap.ts', kind, name], { encoding: 'utf8' }),
        ),
      )
    }
  }
  const time = (name: string, scene: string) => Math.min(...runs[name].map((run) => run[scene]))

  const ratios = (of: (slow: string, fast: string) => number) =>
    Object.fromEntries(pairs.filter(([name]) => name in runs).map(([a, b]) => [`${a} / ${b}`, times(of(a, b))]))
  const meanTime = (name: string) =>
    scenes.reduce((product, scene) => product * time(name, scene), 1) ** (1 / scenes.length)

  table(
    `Microseconds a frame on ${runtime}`,
    byScene((scene) => mapValues(runs, (_, name) => time(name, scene))),
  )
  table(`Ratios of time on ${runtime}`, [
    ...byScene((scene) => ratios((a, b) => time(a, scene) / time(b, scene))),
    { scene: 'geometric mean', ...ratios((a, b) => meanTime(a) / meanTime(b)) },
  ])
}
