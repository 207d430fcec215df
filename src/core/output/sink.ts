import type { Variables } from '../ansi/terminals.ts'
import { type Clock, realClock } from '../clock/clock.ts'
import type { Keyboard } from './keyboard.ts'
import type { Pacer } from './pacer.ts'

/** Where a terminal's output goes. A Node `Writable` and an xterm.js `Terminal` fit as they are. */
export interface ITerminalWriter {
  /** Takes text, with its escape sequences. */
  write(data: string): unknown
  /** The fast path for frames: UTF-8, valid only during the call. */
  writeBytes?(data: Uint8Array): unknown
  /** The columns, read whenever they are needed. 0 is unknown. */
  width?(): number
  /** The rows, read whenever they are needed. 0 is unknown. */
  height?(): number
  /** The width as a Node stream gives it, where `width` is missing. */
  readonly columns?: number | undefined
  /** The width as xterm.js gives it, where `width` is missing. */
  readonly cols?: number | undefined
  /** The height, where `height` is missing. */
  readonly rows?: number | undefined
  /** The sink is an interactive terminal. */
  readonly isTTY?: boolean | undefined
  /** The reader has gone, so output is dropped. */
  readonly closed?: boolean | undefined
  /** Earlier output is still queued, so `animate` skips frames. */
  readonly behind?: boolean | undefined
  /** What animations keep time by. */
  readonly clock?: Clock | undefined
  /** Calls `listener` after each resize, and returns the means to unsubscribe. */
  onResize?(listener: () => void):
    | (() => void)
    | {
        /** Unsubscribes, as in xterm.js. */
        dispose(): void
      }
}

/** What a sink needs of the process. The Node and Bun entries fill it in. */
export const runtime: {
  env?(): Variables
  /** Brings the `columns` and `rows` of a TTY stream up to date. */
  refreshSize?(writer: object): void
  /** A sink for a TTY stream. */
  ttySink?(stream: ITerminalWriter): Sink
} = {}

const known = (size: number | undefined, unknown: number): number =>
  size !== undefined && size >= 1 ? Math.floor(size) : unknown

/** macOS gives ENOTCONN if the reader closes during the write. */
export const isReaderGone = (code: string | undefined): boolean =>
  code === 'EPIPE' || code === 'ECONNRESET' || code === 'ENOTCONN'

/** A writer behind the one interface that the rest of the library uses. */
export class Sink<Writer extends ITerminalWriter = ITerminalWriter> {
  /** A `\n` only moves down, since no tty lies on the way to add the return. */
  declare readonly keepsColumn?: boolean | undefined
  /** Where its keys come from, if it brings a keyboard of its own. */
  declare readonly keyboard?: Keyboard | undefined
  /** It is there from the first time that the terminal is paced, and must be told of each write. */
  pacer: Pacer | undefined
  #gone = false
  readonly #closeListeners = new Set<() => void>()

  constructor(readonly writer: Writer) {}

  get isTTY(): boolean {
    return this.writer.isTTY === true
  }

  /** This is the process's own terminal or standard stream, which it shares with the shell and with other programs. */
  get detected(): boolean {
    return false
  }

  /** The environment that describes the terminal, if one does. Colour, links and pictures are detected from it. */
  get env(): Variables | undefined {
    return this.detected ? runtime.env?.() : undefined
  }

  get closed(): boolean {
    return this.#gone || this.writer.closed === true
  }

  /** The writer's own buffer is full. */
  get behind(): boolean {
    return this.writer.behind === true
  }

  /** Output is queued somewhere on the way to the screen, so frames should be skipped. */
  get congested(): boolean {
    return this.pacer?.behind || this.behind
  }

  get clock(): Clock {
    return this.writer.clock ?? realClock
  }

  get takesBytes(): boolean {
    return typeof this.writer.writeBytes === 'function'
  }

  /** In cells, or `unknown` if the writer does not say. */
  width(unknown = -1): number {
    const { writer } = this
    runtime.refreshSize?.(writer)
    return known(typeof writer.width === 'function' ? writer.width() : (writer.columns ?? writer.cols), unknown)
  }

  height(unknown = -1): number {
    const { writer } = this
    runtime.refreshSize?.(writer)
    return known(typeof writer.height === 'function' ? writer.height() : writer.rows, unknown)
  }

  onResize(listener: () => void): () => void {
    const subscription = this.writer.onResize?.(listener)
    return typeof subscription === 'function' ? subscription : () => subscription?.dispose()
  }

  /** Calls `listener` when the sink closes, if it can tell. Returns the means to unsubscribe. */
  onClose(listener: () => void): () => void {
    this.#closeListeners.add(listener)
    return () => this.#closeListeners.delete(listener)
  }

  /** Notes that the reader has gone. */
  protected markClosed(): void {
    this.#gone = true
    for (const listener of this.#closeListeners) {
      this.#closeListeners.delete(listener)
      listener()
    }
  }

  /** The program is about to write. What it has written by other means, and is still held back, goes first. */
  flushOthers(): void {}

  write(text: string): void {
    this.pacer?.wrote(text.length)
    this.writer.write(text)
  }

  writeBytes(bytes: Uint8Array): void {
    this.pacer?.wrote(bytes.length)
    this.writer.writeBytes?.(bytes)
  }
}
