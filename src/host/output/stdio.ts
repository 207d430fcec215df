/** Standard output and error, written synchronously: when a write returns, the system has every byte. */
import { type ITerminalWriter, isReaderGone, Sink } from '../../core/output/sink.ts'
import { ON_BUN } from '../process/runtime.ts'
import { writeAll } from './descriptors.ts'
import { type Data, type Descriptor, isFiltered, routeData } from './route.ts'
import { refreshSize } from './size.ts'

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

function writerFor(name: StdioName): ITerminalWriter {
  const fd = descriptorOf(name)
  const isTTY = process.getBuiltinModule('node:tty').isatty(fd)
  // On Bun, merely touching the stream of a pipe makes it non-blocking, and `console.log` then loses output.
  const stream = ON_BUN && !isTTY ? undefined : process[name]
  // A Windows console wants UTF-16, and only the runtime's stream converts to it.
  const viaStream = isTTY && process.platform === 'win32'
  // A worker's stream only forwards to the main thread, later, so a queue there is nothing to wait behind.
  const ownsDescriptor = !ON_BUN && stream?.fd === fd

  const write = (data: string | Uint8Array): void => {
    const queued = ownsDescriptor && stream.writableLength > 0
    if (stream && (viaStream || queued)) stream.write(typeof data === 'string' ? data : data.slice())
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
  #gone = false

  constructor(
    name: StdioName,
    private readonly afterWrite: () => void,
  ) {
    super(writerFor(name))
    this.fd = descriptorOf(name)
  }

  override get detected(): boolean {
    return true
  }

  override get closed(): boolean {
    return this.#gone
  }

  override write(data: Data): void {
    if (isFiltered()) routeData(this.fd, data, (all) => this.#write(all))
    else this.#write(data)
  }

  #write(data: Data): void {
    const { prefix } = this
    this.prefix = ''
    try {
      if (prefix) this.writer.write(prefix)
      this.writer.write(data as string)
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException
      // A terminal that has hung up answers EIO.
      this.#gone = isReaderGone(code) || (code === 'EIO' && this.isTTY)
      if (!this.#gone) throw error
    }
    this.afterWrite()
  }

  override writeBytes(bytes: Uint8Array): void {
    this.write(bytes)
  }
}
