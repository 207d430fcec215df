import type { Variables } from '../../core/ansi/terminals.ts'
import { realClock } from '../../core/clock/clock.ts'
import { BufferedKeyboard } from '../../core/output/keyboard.ts'
import { Sink } from '../../core/output/sink.ts'
import { MOST_PIXELS, STANDARD_SIZE, sizeFrom, type WindowSize } from './claims.ts'
import { readInput } from './input.ts'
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

/** Each resize paints the whole screen again, so they take effect no closer together than this. */
const RESIZE_INTERVAL = 50

/** Does for a stream what a tty does for a process: it adds returns, knows the size, and reads the keys. */
export class RemoteSink extends Sink<RemoteStream> {
  override readonly keyboard: BufferedKeyboard
  /** `inkpaper/image` reads this, and makes no picture or frame with more. */
  readonly mostPixels = MOST_PIXELS
  readonly #env: Variables
  readonly #maxBacklog: number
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
    this.#size = this.#latestSize = sizeFrom(cols, rows, STANDARD_SIZE)
    this.keyboard = new BufferedKeyboard(stream.readable === true)
    if (stream.readable) this.onClose(readInput(stream, (text) => this.keyboard.push(text)))
    this.onClose(() => this.#cancelResizeWait?.())
    // Otherwise a small write waits until the one before it is acknowledged, and may be lost if the server ends.
    stream.setNoDelay?.()
    // Listening for `error` also keeps a broken connection from ending the server.
    for (const event of ['error', 'finish', 'close']) stream.on(event, () => this.markClosed())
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
    this.#cancelResizeWait = realClock.after(RESIZE_INTERVAL, () => this.#takeLatestSize())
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
    if (this.behind && this.#backlog > this.#maxBacklog) {
      this.writer.destroy(new Error(`remote: the client is more than ${this.#maxBacklog} bytes behind (maxBacklog)`))
      this.markClosed()
      return
    }
    const cost = chunk.length + WRITE_OVERHEAD
    this.#backlog += cost
    this.writer.write(chunk, () => {
      this.#backlog -= cost
    })
  }
}
