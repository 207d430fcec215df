import type { RemoteStream } from './stream.ts'

/** A Node socket, by shape. */
export interface Connection {
  readonly writableLength: number
  destroy(): unknown
}

/**
 * The socket beneath a channel of the `ssh2` package, which only private fields lead to. A channel hands it all that the
 * client says it has room for, whether or not it is being sent, and destroying the channel leaves it open.
 */
export function connectionOf(stream: RemoteStream): Connection | undefined {
  const socket = (stream as { _client?: { _sock?: Partial<Connection> } })._client?._sock
  return typeof socket?.writableLength === 'number' ? (socket as Connection) : undefined
}
