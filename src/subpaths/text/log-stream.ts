import { atExit, writableClass } from '#live'
import { sanitizeLine } from '../../core/ansi/neutralize.ts'
import { string } from '../../core/check.ts'
import { driverOf } from '../../core/output/driver.ts'
import { Carry, withCleanPen } from '../../core/unicode/carry.ts'
import type { ITerminal } from '../../terminal.ts'
import { ChildLines } from './child-lines.ts'

/** How a `logStream` marks its lines. */
export interface LogStreamOptions {
  /** Stands before every line, such as `'[tsc] '`. It may be coloured. */
  prefix?: string | undefined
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
 * @example
 * ```ts
 * import { spawn } from 'node:child_process'
 * import { Terminal } from 'inkpaper'
 * import { logStream } from 'inkpaper/text'
 *
 * spawn('git', ['status']).stdout.pipe(logStream(Terminal.out, { prefix: 'git │ ' }))
 * ```
 */
export function logStream(term: ITerminal, { prefix = '' }: LogStreamOptions = {}): LogStream {
  const driver = driverOf('logStream', term)
  const lead = new Carry().line(sanitizeLine(string('logStream: prefix', prefix)))
  const Writable = writableClass()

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
    if (lines.length > 0)
      driver.println(withCleanPen(driver.pen, lines.map((line) => lead + line).join(driver.newline)))
  }

  const stream = new Writable({
    write(chunk: Uint8Array, _encoding, done) {
      const lines = source.push(chunk)
      source = direct
      print(lines)
      done()
    },
    final(done) {
      flush()
      done()
    },
    destroy(error, done) {
      flush()
      done(error)
    },
  })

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
      from.unpipe(stream).pipe(logStream(term, { prefix }))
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
      print(lines.end())
      if (awaitsSources && piped.size === 0) end()
    }
    piped.add(lines)
    // These go first, so that they have run when the pipe writes or ends.
    from.prependListener('data', claim).prependListener('end', release).on('close', release)
    stream.on('unpipe', unpiped)
  })
}
