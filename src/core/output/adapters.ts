/** Node streams and xterm.js, known by their shape. Both keep what they are handed, so they get copies of bytes. */
import { expected } from '../check.ts'
import { type ITerminalWriter, isReaderGone, runtime, Sink } from './sink.ts'

type WriteError = { code?: string } | null | undefined

export interface NodeStream extends ITerminalWriter {
  readonly writableObjectMode: boolean
  readonly writableEnded: boolean
  readonly writableNeedDrain: boolean
  readonly destroyed: boolean
  write(chunk: string | Uint8Array, done?: (error: WriteError) => void): void
  on(event: string, listener: () => void): void
  off(event: string, listener: () => void): void
}

export class StreamSink extends Sink<NodeStream> {
  #gone = false

  /** A write's callback runs before the `error` event, in time to keep a closed pipe from ending the process. */
  readonly #written = (error: WriteError): void => {
    if (this.#gone || !isReaderGone(error?.code)) return
    this.#gone = true
    this.writer.on('error', () => {})
  }

  override get detected(): boolean {
    return this.isTTY
  }

  override get closed(): boolean {
    return this.#gone || this.writer.destroyed || this.writer.writableEnded
  }

  override get behind(): boolean {
    return this.writer.writableNeedDrain
  }

  override get takesBytes(): boolean {
    return !this.writer.writableObjectMode
  }

  override onResize(listener: () => void): () => void {
    this.writer.on('resize', listener)
    return () => this.writer.off('resize', listener)
  }

  override write(text: string): void {
    this.pacer?.wrote(text.length)
    this.writer.write(text, this.#written)
  }

  override writeBytes(bytes: Uint8Array): void {
    this.pacer?.wrote(bytes.length)
    this.writer.write(bytes.slice(), this.#written)
  }
}

interface Xterm extends ITerminalWriter {
  write(chunk: string | Uint8Array, done?: () => void): void
  loadAddon(addon: { activate(): void; dispose(): void }): void
  readonly _store?: { readonly isDisposed?: boolean }
}

class XtermSink extends Sink<Xterm> {
  override readonly keepsColumn = true
  #unparsed = 0

  constructor(xterm: Xterm) {
    super(xterm)
    // xterm.js has no event for being disposed, but it disposes its addons. Only a private field tells of the past.
    if (xterm._store?.isDisposed) this.markClosed()
    else xterm.loadAddon({ activate() {}, dispose: () => this.markClosed() })
  }

  override get behind(): boolean {
    return this.#unparsed > 0
  }

  override get isTTY(): boolean {
    return true
  }

  override get takesBytes(): boolean {
    return true
  }

  override write(data: string | Uint8Array): void {
    this.pacer?.wrote(data.length)
    this.writer.write(data, () => this.#unparsed--)
    this.#unparsed++
  }

  override writeBytes(bytes: Uint8Array): void {
    this.write(bytes.slice())
  }
}

/** One sink serves all the terminals on an xterm.js, so that it gets one addon. */
const xtermSinks = new WeakMap<ITerminalWriter, Sink>()

export function adapt(writer: ITerminalWriter): Sink {
  if (typeof writer?.write !== 'function')
    throw expected('createTerminal: sink', 'an object with a write method', writer)
  if (writer instanceof Sink) return writer
  if (writer.writeBytes) return new Sink(writer)
  if ('writableLength' in writer && 'on' in writer)
    return (
      (writer.isTTY && 'fd' in writer && runtime.ttySink?.(writer)) || new StreamSink(writer as unknown as NodeStream)
    )
  if (!('loadAddon' in writer)) return new Sink(writer)
  const sink = xtermSinks.get(writer) ?? new XtermSink(writer as Xterm)
  xtermSinks.set(writer, sink)
  return sink
}
