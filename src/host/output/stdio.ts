/** Standard output and error, written synchronously: when a write returns, the system has every byte. */
import { StreamSink } from '../../core/output/adapters.ts'
import { ownerOf } from '../../core/output/lifetime.ts'
import { type ITerminalWriter, isReaderGone, Sink } from '../../core/output/sink.ts'
import { ON_BUN } from '../process/runtime.ts'
import { writeAll } from './descriptors.ts'
import { isApart, writeOwn } from './held-output.ts'
import { type Data, type Descriptor, isFiltered, routeData } from './route.ts'
import { refreshSize } from './size.ts'
import { type StallGuard, stallGuardOf } from './stall.ts'

export type StdioName = 'stdout' | 'stderr'

/**
 * Node queues what a full pipe will not take, where our writes would overtake it and `process.exit` would drop it.
 * A blocking handle, which Node already uses for terminals and files, never has a queue.
 */
export function makeBlocking(): void {
  for (const stream of [process.stdout, process.stderr]) {
    ;(stream as { _handle?: { setBlocking?(on: boolean): void } })._handle?.setBlocking?.(true)
  }
}

const descriptorOf = (name: StdioName): Descriptor => (name === 'stdout' ? 1 : 2)

/** On Bun, merely touching the stream of a pipe makes it non-blocking, and `console.log` then loses output. */
const streamOf = (name: StdioName): NodeJS.WriteStream | undefined =>
  ON_BUN && !process.getBuiltinModule('node:tty').isatty(descriptorOf(name)) ? undefined : process[name]

/** Sends what the program has corked, so that what it prints next through `sink` comes after that. */
function flushCorked(sink: Sink, stream: NodeJS.WriteStream | undefined): void {
  const depth = stream?.writableCorked
  if (!depth || isApart(sink)) return
  for (let n = 0; n < depth; n++) stream.uncork()
  for (let n = 0; n < depth; n++) stream.cork()
}

/** Our writes go past a cork. Behind it, live rows would come late, and at an exit nothing would come at all. */
function writeToStream(stream: NodeJS.WriteStream, data: Data, write: () => void): void {
  if (stream.writableCorked && !ON_BUN) stream._write(Buffer.from(data), 'buffer' as BufferEncoding, () => {})
  else write()
}

/** A sink on a TTY stream, such as `process.stdout`, which the rest of the process may be writing to as well. */
export class TtySink extends StreamSink {
  get #stream(): NodeJS.WriteStream {
    return this.writer as unknown as NodeJS.WriteStream
  }

  override flushOthers(): void {
    flushCorked(this, this.#stream)
  }

  override write(text: string): void {
    writeOwn(this, () => writeToStream(this.#stream, text, () => super.write(text)))
  }

  override writeBytes(bytes: Uint8Array): void {
    writeOwn(this, () => writeToStream(this.#stream, bytes, () => super.writeBytes(bytes)))
  }
}

function writerFor(fd: Descriptor, stream: NodeJS.WriteStream | undefined): ITerminalWriter {
  const isTTY = process.getBuiltinModule('node:tty').isatty(fd)
  // A Windows console wants UTF-16, and only the runtime's stream converts to it.
  const viaStream = isTTY && process.platform === 'win32'
  // A worker's stream only forwards to the main thread, later, so a queue there is nothing to wait behind.
  const ownsDescriptor = !ON_BUN && stream !== undefined && 'fd' in stream && stream.fd === fd

  const write = (data: string | Uint8Array): void => {
    const queued = ownsDescriptor && stream.writableLength > 0 && !stream.writableCorked
    if (stream && (viaStream || queued))
      writeToStream(stream, data, () => stream.write(typeof data === 'string' ? data : data.slice()))
    else writeAll(fd, data)
  }
  const onResize = (listener: () => void): (() => void) => {
    if (!stream) return () => {}
    const refresh = (): void => refreshSize(stream)
    stream.on('resize', listener)
    // The window may have been resized while the job was stopped.
    if (isTTY) process.on('SIGCONT', refresh)
    refresh()
    return () => {
      stream.off('resize', listener)
      process.off('SIGCONT', refresh)
    }
  }
  const size = (side: 'columns' | 'rows'): number => {
    refreshSize(stream)
    return stream?.[side] ?? 0
  }
  return {
    isTTY,
    onResize,
    write,
    writeBytes: write,
    width: () => size('columns'),
    height: () => size('rows'),
  }
}

export class StdioSink extends Sink {
  /** Sent ahead of the next write. */
  prefix = ''
  readonly fd: Descriptor
  readonly #stream: NodeJS.WriteStream | undefined
  /** For a terminal, other than a Windows console. */
  readonly #guard: StallGuard | undefined
  #gone = false

  constructor(
    name: StdioName,
    private readonly afterWrite: () => void,
  ) {
    super(writerFor(descriptorOf(name), streamOf(name)))
    this.fd = descriptorOf(name)
    this.#stream = streamOf(name)
    if (this.isTTY && process.platform !== 'win32') this.#guard = stallGuardOf(this.fd, ownerOf(this))
  }

  override get behind(): boolean {
    return this.#guard?.isStalled === true
  }

  override get detected(): boolean {
    return true
  }

  override get closed(): boolean {
    return this.#gone
  }

  override flushOthers(): void {
    flushCorked(this, this.#stream)
  }

  override write(data: Data): void {
    this.pacer?.wrote(data.length)
    if (isFiltered()) writeOwn(this, () => routeData(this.fd, data, (all) => this.#write(all)))
    else this.#write(data)
  }

  #write(data: Data): void {
    const { prefix } = this
    this.prefix = ''
    try {
      if (prefix) this.#emit(prefix)
      this.#emit(data)
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException
      // A terminal that has hung up answers EIO.
      this.#gone = isReaderGone(code) || (code === 'EIO' && this.isTTY)
      if (!this.#gone) throw error
    }
    this.afterWrite()
  }

  #emit(data: Data): void {
    // What Node has queued itself must not be overtaken.
    if (this.#guard && (this.behind || !this.#stream?.writableLength)) this.#guard.write(data, typeof data !== 'string')
    else this.writer.write(data as string)
  }

  override writeBytes(bytes: Uint8Array): void {
    this.write(bytes)
  }
}
