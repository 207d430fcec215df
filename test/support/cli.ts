import { join } from 'node:path'
import { createTerminal, Terminal } from 'inkpaper'
import { onBun, ROOT, RUNTIMES, run, urlOf } from './processes.ts'

export const CLI = join(ROOT, 'bin/inkpaper.js')

/** Runs the command on the runtime that the tests are on. */
export const inkpaper = (args, options = {}) => run([onBun ? RUNTIMES.bun : RUNTIMES.node, CLI, ...args], options)

/** A stand-in for a pipe. */
function pipe(chunks) {
  const write = (data) => chunks.push(Buffer.from(data))
  return createTerminal({ write, writeBytes: write, isTTY: false }, { plain: true, newline: '\n' })
}

/** As `inkpaper`, but in this process, so it has no standard input. `out` is a terminal to use in place of a pipe. */
export async function call(args, { cwd = ROOT, out } = {}) {
  const commands = await import(urlOf(onBun ? 'src/cli/run.ts' : 'dist/run.js'))
  const [stdout, stderr, before] = [[], [], process.cwd()]
  Object.assign(Terminal, { out: out ?? pipe(stdout), err: pipe(stderr) })
  process.chdir(cwd)
  try {
    const status = await commands.run(args)
    return { status, stdout: `${Buffer.concat(stdout)}`, stderr: `${Buffer.concat(stderr)}` }
  } finally {
    process.chdir(before)
    Object.assign(Terminal, { out: undefined, err: undefined })
  }
}
