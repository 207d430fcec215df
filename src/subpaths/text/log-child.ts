import { expected } from '../../core/check.ts'
import { realClock } from '../../core/clock/clock.ts'
import type { ITerminal } from '../../terminal.ts'
import { LogLines, type LogStreamOptions } from './log-lines.ts'
import { firstAborted, onAbort } from './progress/abort.ts'
import type { Progress } from './progress/progress.ts'

/** A child from Node's `spawn`, `fork` or `exec`, or from `Bun.spawn`. */
export interface Child {
  /** Its standard output, if that is a pipe. */
  readonly stdout?: unknown
  /** Its standard error, if that is a pipe. */
  readonly stderr?: unknown
  /** Its status, once it has exited. */
  readonly exitCode: number | null
  /** The signal that has ended it, if one has. */
  readonly signalCode: string | null
  /** Sends it a signal. */
  kill(signal?: 'SIGTERM' | 'SIGKILL'): unknown
}

interface NodeChild extends Child {
  readonly spawnfile?: string
  on(event: 'exit' | 'error', listener: (error: unknown) => void): unknown
}

interface BunChild extends Child {
  readonly exited: PromiseLike<unknown>
}

type Chunk = Uint8Array | string

/** One output of a child. `stop` gives up on the rest of it. */
interface Output {
  next(): Promise<{ done?: boolean; value?: Chunk }>
  stop(): void
}

/** The milliseconds that a child has to end by itself, once it has been asked to. */
const GRACE = 5000

function outputOf(stream: unknown): Output[] {
  const given = Object(stream)
  if (typeof given.getReader === 'function') {
    const reader = given.getReader()
    return [{ next: () => reader.read(), stop: () => reader.cancel().catch(() => {}) }]
  }
  if (typeof given.pipe !== 'function' || given.destroyed) return []
  const chunks = given[Symbol.asyncIterator]()
  return [{ next: () => chunks.next(), stop: () => given.destroy() }]
}

async function copy(output: Output, log: LogLines): Promise<void> {
  const source = log.open()
  // A pipe that breaks has no more to say, and the child's status tells how it went.
  const next = (): ReturnType<Output['next']> => output.next().catch(() => ({ done: true }))
  for (let { done, value = '' } = await next(); !done; { done, value = '' } = await next())
    log.write(source, typeof value === 'string' ? new TextEncoder().encode(value) : value)
  log.close(source)
}

const hasExited = ({ exitCode, signalCode }: Child): boolean => exitCode !== null || signalCode !== null

function exitOf(child: NodeChild | BunChild): PromiseLike<unknown> {
  if ('exited' in child) return child.exited
  return new Promise((resolve, reject) => {
    child.on('error', reject)
    child.on('exit', resolve)
    if (hasExited(child)) resolve(undefined)
  })
}

function failureOf({ spawnfile = 'The child', exitCode, signalCode }: Omit<NodeChild, 'on'>): Error {
  const how = signalCode ? `was ended by ${signalCode}` : `exited with status ${exitCode}`
  const name = spawnfile.replace(/.*[\\/]/, '')
  return Object.assign(new Error(`${name} ${how}`), { status: exitCode, signal: signalCode })
}

/**
 * Shows both outputs of a child as `logStream` does, and resolves when it has exited with status 0. Otherwise it rejects,
 * with an error that has the child's `status` and `signal`, or with the error of spawning it. When `bar.signal` aborts,
 * the child is ended, and this rejects with the signal's reason.
 *
 * @example
 * ```ts
 * import { spawn } from 'node:child_process'
 * import { Terminal } from 'inkpaper'
 * import { logChild, task } from 'inkpaper/text'
 *
 * await task(Terminal.out, 'Test', (bar) => logChild(bar, spawn('npm', ['test'])))
 * ```
 */
export async function logChild(bar: Progress | ITerminal, child: Child, options: LogStreamOptions = {}): Promise<void> {
  if (typeof child?.kill !== 'function' || !('exited' in child || 'on' in child))
    throw expected('logChild: child', 'a child process, as spawn returns it', child)
  const log = new LogLines('logChild', bar, options)
  const signals = log.job?.signals ?? []
  const outputs = [child.stdout, child.stderr].flatMap(outputOf)
  const exited = exitOf(child as NodeChild | BunChild)

  let cancelKill: (() => void) | undefined
  function end(): void {
    if (cancelKill) return
    cancelKill = realClock.after(GRACE, () => child.kill('SIGKILL'))
    child.kill('SIGTERM')
    // Its own children may hold the pipes open for much longer.
    const stopReading = (): void => {
      cancelKill?.()
      for (const output of outputs) output.stop()
    }
    exited.then(stopReading, stopReading)
  }
  const stopWatching = onAbort(signals, end)
  if (firstAborted(signals)) end()
  try {
    await Promise.all([exited, ...outputs.map((output) => copy(output, log))])
  } catch (error) {
    // Nobody reads it any longer, so it would block on a full pipe.
    if (!hasExited(child)) end()
    throw error
  } finally {
    stopWatching()
  }
  const aborted = firstAborted(signals)
  if (aborted) throw aborted.reason
  if (child.exitCode !== 0) throw failureOf(child)
}
