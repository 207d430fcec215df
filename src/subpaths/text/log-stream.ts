import { atExit, writableClass } from '#live'
import { between, optionsOf, string } from '../../core/check.ts'
import { driverOf } from '../../core/output/driver.ts'
import { withCleanPen } from '../../core/unicode/carry.ts'
import { asLabel } from '../../core/unicode/label.ts'
import type { ITerminal } from '../../terminal.ts'
import { ChildLines } from './child-lines.ts'
import { jobOf, type Progress } from './progress/progress.ts'
import { KEPT_LINES, Tail } from './progress/tail.ts'

/** How a `logStream` marks its lines. */
export interface LogStreamOptions {
  /** Stands before every line, such as `'[tsc] '`. It may be coloured. */
  prefix?: string | undefined
  /** For a stream of a task: how many of the last lines show beneath it. 5 by default. */
  tail?: number | undefined
}

/** Node's `WritableStream`. It is found this way so that a browser's program needs none of Node's types. */
export type LogStream = typeof globalThis extends { process: { stdin: { pipe(to: infer Stream): unknown } } }
  ? Stream
  : never

/**
 * A Node stream whose lines are printed whole, with their colours, above any live rows. A line that is rewritten with
 * `\r` is printed once, as it ended. Several streams can be piped to one: their lines do not mix, and it ends with the
 * last.
 *
 * Given a task's bar instead of a terminal, it shows only the last lines, dimmed, beneath that task. They go when the task
 * succeeds. If it fails, the last 1,000 are printed.
 *
 * @example
 * ```ts
 * import { spawn } from 'node:child_process'
 * import { Terminal } from 'inkpaper'
 * import { logStream } from 'inkpaper/text'
 *
 * spawn('git', ['status']).stdout.pipe(logStream(Terminal.out, { prefix: 'git │ ' }))
 * ```
 */
export function logStream(target: ITerminal | Progress, options: LogStreamOptions = {}): LogStream {
  const job = jobOf(target)
  const driver = driverOf('logStream', job?.term ?? target)
  const { prefix = '', tail: size = 5 } = optionsOf('logStream', options)
  between('logStream: tail', size, 0, KEPT_LINES)
  const lead = asLabel(string('logStream: prefix', prefix))
  const Writable = writableClass()

  const tail = job?.block.interactive && !job.block.finished ? new Tail(job, Math.floor(size)) : undefined

  const direct = new ChildLines()
  /** One for each stream that is piped here and has not ended. */
  const piped = new Set<ChildLines>()
  /** Whose chunk is being written. */
  let source = direct
  let stopWatching: (() => void) | undefined

  const all = (): ChildLines[] => [direct, ...piped]
  const flush = (): void => print(all().flatMap((lines) => lines.end()))

  function print(lines: readonly string[]): void {
    if (all().some(({ unfinished }) => unfinished)) stopWatching ??= atExit(flush)
    else {
      stopWatching?.()
      stopWatching = undefined
    }
    if (lines.length === 0) return
    const marked = lines.map((line) => lead + line)
    // What comes after its task has ended is printed, so that nothing is lost.
    if (tail && !tail.hasEnded) tail.push(marked)
    else driver.println(withCleanPen(driver.pen, marked.join(driver.newline)))
  }

  /** Stream callbacks run outside the program's own calls, so a write error becomes the stream's error. */
  function settle(done: (error?: Error | null) => void, act: () => void): void {
    try {
      act()
    } catch (error) {
      done(error as Error)
      return
    }
    done()
  }

  job?.endListeners.push((status) => {
    if (tail) flush()
    tail?.end(status === 'failed')
  })

  const stream = new Writable({
    write(chunk: Uint8Array, _encoding, done) {
      const lines = source.push(chunk)
      source = direct
      settle(done, () => print(lines))
    },
    final: (done) => settle(done, flush),
    destroy: (error, done) => settle((failure) => done(error ?? failure), flush),
  })
  // Each source adds listeners, and there may be any number of them.
  stream.setMaxListeners(0)

  // A pipe ends its target when its source ends, which would cut off the other sources.
  const end = stream.end.bind(stream) as (...args: unknown[]) => typeof stream
  let awaitsSources = false
  stream.end = (...args: unknown[]) => {
    awaitsSources = piped.size > 0 && args.length === 0
    return awaitsSources ? stream : end(...args)
  }

  return stream.on('pipe', (from) => {
    // An ended stream would drop this source's output without a word, and leave its child blocked.
    if (stream.writableEnded) {
      from.unpipe(stream).pipe(logStream(target, options))
      return
    }
    const lines = new ChildLines()
    const claim = (): void => {
      source = lines
    }
    const unpiped = (which: unknown): void => {
      if (which === from) release()
    }
    const release = (): void => {
      from.off('data', claim).off('end', release).off('close', release)
      stream.off('unpipe', unpiped)
      piped.delete(lines)
      const ended = (error?: Error | null): void => {
        if (error) stream.destroy(error)
        else if (awaitsSources && piped.size === 0) end()
      }
      settle(ended, () => print(lines.end()))
    }
    piped.add(lines)
    // These go first, so that they have run when the pipe writes or ends.
    from.prependListener('data', claim).prependListener('end', release).on('close', release)
    stream.on('unpipe', unpiped)
  })
}
