/** Programs that run in tmux, for tests of how a process shares its terminal. */
import { cpSync, mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { program, ROOT, scratch } from './processes.ts'
import { quote } from './tmux.ts'

const PRELUDE = `import { spawn, spawnSync } from 'node:child_process'
  import { once } from 'node:events'
  import fs from 'node:fs'
  import { setTimeout as sleep } from 'node:timers/promises'
  import { animate, createTerminal, fullscreen, Terminal } from 'inkpaper'
  import { onKey } from 'inkpaper/input'
  import { createScreen } from 'inkpaper/screen'
  import { live, pause } from 'inkpaper/text'
  const { out, err } = Terminal
  const key = () => new Promise((resolve) => { const stop = onKey(out, ({ name }) => { stop(); resolve(name) }) })
`

/** The shell's words for running `body`. */
export const command = (runtime, body) => quote([runtime, program(PRELUDE + body)])

/** Runs a shell line in a shell that lives through Ctrl+C, and then prints its status. */
export const start = (pane, line) => pane.start(quote(['bash', '-c', `trap : INT; ${line}; echo status $?`]))

/** All the lines of the pane up to the status, once that is there. */
export async function ending(pane) {
  await pane.until(/status \d+/)
  const lines = pane.text('-S', '-').split('\n')
  const end = lines.findIndex((line) => /status \d+/.test(line))
  return lines.slice(0, end + 1).map((line) => line.trimEnd())
}

let copy

/** An expression for the entry of a second installed copy of the package. */
export function secondCopy() {
  if (!copy) {
    mkdirSync(join(ROOT, 'out'), { recursive: true })
    copy = scratch(join(ROOT, 'out'))
    // Bun takes the source, and Node the built files.
    for (const name of ['package.json', 'src', 'dist/node.js', 'dist/chunks'])
      cpSync(join(ROOT, name), join(copy, name), { recursive: true })
    writeFileSync(join(copy, 'entry.js'), `export * from 'inkpaper'`)
  }
  return `(await import('${pathToFileURL(join(copy, 'entry.js'))}'))`
}
