import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { toCast } from 'inkpaper/record'
import { call, inkpaper } from './cli.ts'
import { scratch } from './processes.ts'
import { recordingOf } from './recordings.ts'

export const DEMO = recordingOf([
  [100, 'a'],
  [99_000, 'b'],
])

/** A new folder with `demo.cast` and these files, in which the command can be run as a process, or called in this one. */
export function folder(files = {}) {
  const cwd = scratch()
  for (const [name, data] of Object.entries({ 'demo.cast': toCast(DEMO), ...files }))
    writeFileSync(join(cwd, name), data)
  return {
    cwd,
    run: (line, options) => inkpaper(Array.isArray(line) ? line : line.split(' '), { cwd, ...options }),
    call: (line, options) => call(line.split(' '), { cwd, ...options }),
    read: (name) => readFileSync(join(cwd, name)),
    list: () => readdirSync(cwd).sort(),
  }
}
