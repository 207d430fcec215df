// One terminal with program.ts running in it, and what its driver is given to start it with.
import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import pty from '@lydell/node-pty'
import { ENV, ROOT, scratch } from '../../support/processes.ts'

export const [COLUMNS, ROWS] = [80, 24]
const PATIENCE = 90_000

/** Resolves to the first truthy result of `check`. */
export async function until(what, check, patience = PATIENCE) {
  for (const end = Date.now() + patience; Date.now() < end; await sleep(10)) {
    const result = await check()
    if (result) return result
  }
  throw new Error(`waited in vain for ${what}`)
}

function inTime(what, promise) {
  const late = sleep(PATIENCE, undefined, { ref: false }).then(() =>
    Promise.reject(new Error(`waited in vain for ${what}`)),
  )
  return Promise.race([promise, late])
}

/** A program that Debian has too old, or lacks. `.ci/terminals` installs those in a folder of their own. */
export const newer = (name) => join(process.env.INKPAPER_PROGRAMS ?? join(ROOT, 'out/programs'), 'bin', name)

export class Session {
  readonly folder = scratch()
  /** It says nothing of the terminal that the tests were started in. */
  readonly env = { ...ENV, HOME: this.folder, XDG_RUNTIME_DIR: this.folder, SHELL: '/bin/sh', TERM: 'xterm-256color' }
  /** What the terminal is to run. */
  readonly command = [
    process.execPath,
    '--import',
    'tsx',
    fileURLToPath(new URL('program.ts', import.meta.url)),
    this.path('program'),
  ]
  readonly #cleanUps = []
  readonly #connection

  constructor() {
    const server = createServer().listen(this.path('program'))
    this.atEnd(() => server.close())
    this.#connection = once(server, 'connection').then(([socket]) => {
      this.atEnd(() => socket.destroy())
      return { socket, replies: createInterface(socket)[Symbol.asyncIterator]() }
    })
  }

  path(name) {
    return join(this.folder, name)
  }

  /** Writes a file, and returns its path. */
  file(name, text) {
    writeFileSync(this.path(name), text)
    return this.path(name)
  }

  /** The output of a command that must succeed. */
  async run(command, ...args) {
    const options = { env: this.env, cwd: ROOT, timeout: PATIENCE, maxBuffer: 1 << 26 }
    return (await promisify(execFile)(command, args.map(String), options)).stdout
  }

  /** Starts a process that lasts as long as the session. */
  async start(command, ...args) {
    const child = spawn(command, args, { env: this.env, cwd: ROOT, stdio: ['pipe', 'pipe', 'ignore'] })
    await once(child, 'spawn')
    const ended = once(child, 'exit')
    this.atEnd(() => child.kill() && ended)
    return child
  }

  /** The same, on a pseudo-terminal. */
  startOnPty([command, ...args], name = this.env.TERM) {
    const child = pty.spawn(command, args, { name, cols: COLUMNS, rows: ROWS, env: this.env, cwd: ROOT })
    const ended = new Promise((resolve) => child.onExit(resolve))
    this.atEnd(() => {
      child.kill()
      return ended
    })
    return child
  }

  /** Has the program run one of its commands. It answers once the terminal has parsed all that it has sent. */
  async ask(...request) {
    const { socket, replies } = await inTime('the program to start', this.#connection)
    socket.write(`${JSON.stringify(request)}\n`)
    const { value = '{"error":"the program has ended"}' } = await inTime(`an answer to ${request[0]}`, replies.next())
    const { result, error } = JSON.parse(value)
    if (error) throw new Error(error)
    return result
  }

  async hasSize(columns, rows) {
    return `${await this.ask('size')}` === `${columns},${rows}`
  }

  atEnd(cleanUp) {
    this.#cleanUps.unshift(cleanUp)
  }

  async end() {
    for (const cleanUp of this.#cleanUps.splice(0)) await cleanUp()
  }
}
