import type { Variables } from '../../core/ansi/terminals.ts'
import { BufferedKeyboard } from '../../core/output/keyboard.ts'
import { Sink } from '../../core/output/sink.ts'
import { MOST_PIXELS, STANDARD_SIZE, sizeFrom, type WindowSize } from './claims.ts'
import { delayEnd } from './delay-end.ts'
import { readInput } from './input.ts'
import { type Connection, connectionOf } from './ssh2.ts'
import type { RemoteStream } from './stream.ts'

interface Settings {
  cols: unknown
  rows: unknown
  env: Variables
  maxBacklog: number
}

const LINE_FEED = 10
const LINE_END = /\r?\n/g

/** About the bytes that a stream spends on each write that it holds, besides the data. */
const WRITE_OVERHEAD = 128

/** Frames are skipped while this much waits in a stream, even one that would hold more, as ssh2's does. */
const FULL = 256 << 10

/** Each resize paints the whole screen again, so they take effect no closer together than this. */
const RESIZE_INTERVAL = 50

/** Does for a stream what a tty does for a process: it adds returns, knows the size, and reads the keys. */
export class RemoteSink extends Sink<RemoteStream> {
  override readonly keyboard: BufferedKeyboard
  /** `inkpaper/image` reads this, and makes no picture or frame with more. */
  readonly mostPixels = MOST_PIXELS
  readonly #env: Variables
  readonly #maxBacklog: number
  readonly #connection: Connection | undefined
  /** The memory taken by writes that have not left yet. */
  #backlog = 0
  #size: WindowSize
  /** The last size that the client has told, which may still be waiting to take effect. */
  #latestSize: WindowSize
  #cancelResizeWait: (() => void) | undefined
  readonly #resizeListeners = new Set<() => void>()

  constructor(stream: RemoteStream, { cols, rows, env, maxBacklog }: Settings) {
    super(stream)
    this.#env = env
    this.#maxBacklog = maxBacklog
    this.#connection = connectionOf(stream)
    this.#size = this.#latestSize = sizeFrom(cols, rows, STANDARD_SIZE)
    this.keyboard = new BufferedKeyboard(stream.readable === true)
    if (stream.readable) this.onClose(readInput(stream, this.clock, (text) => this.keyboard.push(text)))
    this.onClose(() => this.#cancelResizeWait?.())
    // Otherwise a small write waits until the one before it is acknowledged, and may be lost if the server ends.
    stream.setNoDelay?.()
    // Listening for `error` also keeps a broken connection from ending the server.
    for (const event of ['error', 'finish', 'close']) stream.on(event, () => this.markClosed())
    stream.on('end', () => this.#inputEnded())
    // The client's shell would get the answers that are still to come.
    if (stream.readable) delayEnd(stream, () => this.pacer?.answered())
  }

  /**
   * A TCP or ssh client that has ended its side may still be reading. A WebSocket that has closed says no more than they
   * do, but then fails to write. Writing nothing tells them apart.
   */
  #inputEnded(): void {
    this.keyboard.end()
    if (this.writer.allowHalfOpen && !this.closed) this.writer.write('', (error) => error && this.markClosed())
  }

  override get isTTY(): boolean {
    return true
  }

  override get env(): Variables {
    return this.#env
  }

  override get closed(): boolean {
    return super.closed || this.writer.destroyed || this.writer.writableEnded
  }

  override get behind(): boolean {
    return this.writer.writableNeedDrain
  }

  override get congested(): boolean {
    return super.congested || this.#unsent > FULL
  }

  /** The memory that unsent output takes, in the stream and beneath it. */
  get #unsent(): number {
    return this.#backlog + (this.#connection?.writableLength ?? 0)
  }

  override get takesBytes(): boolean {
    return !this.writer.writableObjectMode
  }

  override width(): number {
    return this.#size.cols
  }

  override height(): number {
    return this.#size.rows
  }

  override onResize(listener: () => void): () => void {
    this.#resizeListeners.add(listener)
    return () => this.#resizeListeners.delete(listener)
  }

  resize(cols: number, rows: number): void {
    this.#latestSize = sizeFrom(cols, rows, this.#latestSize)
    if (!this.#cancelResizeWait) this.#takeLatestSize()
  }

  #takeLatestSize(): void {
    this.#cancelResizeWait = undefined
    // Even the same size counts: a window that has shrunk and grown again has lost some of what it showed.
    if (this.closed || this.#size === this.#latestSize) return
    this.#size = this.#latestSize
    this.#cancelResizeWait = this.clock.after(RESIZE_INTERVAL, () => this.#takeLatestSize())
    for (const listener of [...this.#resizeListeners]) listener()
  }

  override write(text: string): void {
    this.#send(text.replace(LINE_END, '\r\n'))
  }

  override writeBytes(bytes: Uint8Array): void {
    if (bytes.includes(LINE_FEED)) this.write(new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes))
    else this.#send(bytes.slice())
  }

  /** Output cannot be dropped from the middle and leave a sound screen, so a client too far behind is disconnected. */
  #send(chunk: string | Uint8Array): void {
    if (this.closed) return
    // A burst of writes counts in `#backlog` until their callbacks come, even if they have left, so the stream must be full too.
    // An ssh2 channel may never say that it is, since it passes its data on to the socket.
    const isFull = this.behind || (this.#connection && this.#unsent > FULL)
    if (isFull && this.#unsent > this.#maxBacklog) {
      this.#disconnect(new Error(`remote: the client is more than ${this.#maxBacklog} bytes behind (maxBacklog)`))
      return
    }
    this.pacer?.wrote(chunk.length)
    const cost = chunk.length + WRITE_OVERHEAD
    this.#backlog += cost
    this.writer.write(chunk, () => {
      this.#backlog -= cost
    })
  }

  #disconnect(error: Error): void {
    const { writer } = this
    this.markClosed()
    writer.destroy(error)
    this.#connection?.destroy()
    // An ssh2 channel drops the error, and only asks the client to close.
    if (!writer.destroyed) Promise.resolve().then(() => writer.emit?.('error', error))
  }
}
