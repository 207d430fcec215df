/** `inkpaper/remote`: a terminal at the far end of a stream. */
import '#host'
import { expected, optionsOf, positive } from '../../core/check.ts'
import type { ITerminalWriter } from '../../core/output/sink.ts'
import { environmentFrom } from './claims.ts'
import { RemoteSink } from './sink.ts'
import type { RemoteStream } from './stream.ts'

export type { RemoteStream }

/** What the client says of its terminal, and how far it may fall behind. */
export interface RemoteOptions {
  /** The columns, up to 1000. It is 80 where the client gives no such number. */
  cols?: number | undefined
  /** The rows, up to 80,000 cells in all. It is 24 where the client gives no such number. */
  rows?: number | undefined
  /** The client's variables, such as `TERM`. Colour, links and pictures are detected from these alone. Without them it is as xterm.js. */
  env?: Readonly<Record<string, string | undefined>> | undefined
  /** The bytes of memory that unread output may take before the client is disconnected. 16 MiB by default. */
  maxBacklog?: number | undefined
}

/** A client's terminal, as a sink for `createTerminal`. */
export interface Remote extends ITerminalWriter {
  /** The client has gone, or the stream has been ended. Output is dropped. */
  readonly closed: boolean
  /** The stream's buffer is full, and it will emit `drain`. For frames, `term.behind` knows more. */
  readonly behind: boolean
  /** Takes the client's new size. A side that is not a number from 1 up stays as it was. */
  resize(cols: number, rows: number): void
  /** Calls `listener` once when the client goes, unless the returned function is called first. */
  onClose(listener: () => void): () => void
}

const MAX_BACKLOG = 16 << 20

/**
 * Makes a sink of a stream that has a terminal at its far end: an ssh channel, a WebSocket stream, a TCP socket or a
 * serial port. `onKey`, `heldKeys` and `probe` read the stream, and Ctrl+C is a key like any other.
 *
 * @example
 * ```ts
 * import { createServer } from 'node:net'
 * import { createTerminal } from 'inkpaper'
 * import { remote } from 'inkpaper/remote'
 *
 * createServer((socket) => {
 *   createTerminal(remote(socket)).bold().gold('Hello').resetText().println()
 *   socket.end()
 * }).listen(2323, '127.0.0.1')
 * ```
 */
export function remote(stream: RemoteStream, options: RemoteOptions = {}): Remote {
  if (typeof stream?.write !== 'function' || typeof stream.on !== 'function')
    throw expected('remote: stream', 'a Duplex or Writable stream', stream)
  const { cols, rows, env, maxBacklog = MAX_BACKLOG } = optionsOf('remote', options)
  if (maxBacklog !== Infinity) positive('remote: maxBacklog', maxBacklog)
  return new RemoteSink(stream, { cols, rows, env: environmentFrom(env), maxBacklog })
}
