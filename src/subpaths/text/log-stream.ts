import { writableClass } from '#live'
import type { ITerminal } from '../../terminal.ts'
import type { ChildLines } from './child-lines.ts'
import { LogLines, type LogStreamOptions } from './log-lines.ts'
import type { Progress } from './progress/progress.ts'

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
 * succeeds. If it fails, the last 1,000 are printed. In a log, each line is printed after the task's label.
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
  const Writable = writableClass()
  const log = new LogLines('logStream', target, options)
  const direct = log.open()
  /** One for each stream that is piped here and has not ended. */
  const piped = new Set<ChildLines>()
  /** Whose chunk is being written. */
  let source = direct

  /** Stream callbacks run outside the program's own calls, so a write error becomes the stream's error. */
  function attempt(done: (error?: Error | null) => void, act: () => void): void {
    try {
      act()
    } catch (error) {
      done(error as Error)
      return
    }
    done()
  }

  const stream = new Writable({
    write(chunk: Uint8Array, _encoding, done) {
      const from = source
      source = direct
      attempt(done, () => log.write(from, chunk))
    },
    final: (done) => attempt(done, log.flush),
    destroy: (error, done) => attempt((failure) => done(error ?? failure), log.flush),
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
    const lines = log.open()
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
      attempt(ended, () => log.close(lines))
    }
    piped.add(lines)
    // These go first, so that they have run when the pipe writes or ends.
    from.prependListener('data', claim).prependListener('end', release).on('close', release)
    stream.on('unpipe', unpiped)
  })
}
