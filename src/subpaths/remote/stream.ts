/** A Node `Duplex` or `Writable`, by shape, so that the types do not need Node's. */
export interface RemoteStream {
  /** Sends a chunk, and calls `done` when it has left. */
  write(chunk: string | Uint8Array, done?: (error?: unknown) => void): unknown
  /** Listens for `data`, `end`, `error`, `finish` and `close`. */
  on(event: string, listener: (value: string | Uint8Array) => void): unknown
  /** Tells those who listen for `error`. */
  emit?(event: 'error', error: Error): unknown
  /** Disconnects. */
  destroy(error?: Error): unknown
  /** Stops `data` events for now. */
  pause?(): unknown
  /** Starts them again. */
  resume?(): unknown
  /** Makes a TCP socket send each write at once. */
  setNoDelay?(): unknown
  /** There is something to read from. */
  readonly readable?: boolean | undefined
  /** It stays open for writing after the client has ended its side. */
  readonly allowHalfOpen?: boolean | undefined
  /** It has been destroyed. */
  readonly destroyed: boolean
  /** `end` has been called. */
  readonly writableEnded: boolean
  /** More is waiting to be sent than the stream wants to hold. */
  readonly writableNeedDrain: boolean
  /** It takes any value, so it gets strings only. */
  readonly writableObjectMode: boolean
}
