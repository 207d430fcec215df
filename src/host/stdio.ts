/** Standard output and error, written synchronously: when a write returns, the system has every byte. */
import { type ITerminalWriter, isReaderGone, Sink } from '../core/output/sink.ts'
import { refreshSize } from './size.ts'

export type StdioName = 'stdout' | 'stderr'

const onBun = 'bun' in process.versions
let fs: typeof import('node:fs') | undefined

/** Blocks the thread without spinning. */
function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds)
}

/** Writes what the descriptor will take and returns how much. If it is non-blocking and full, waits for the reader. */
function writeSome(fd: number, data: string | Uint8Array): number {
  // Loaded on first use: on Bun it would add to the time of every import.
  fs ??= process.getBuiltinModule('node:fs')
  for (let pause = 0.05; ; pause = Math.min(pause * 2, 20)) {
    try {
      return fs.writeSync(fd, data as Uint8Array)
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException
      if (code !== 'EAGAIN' && code !== 'EINTR') throw error
      sleep(pause)
    }
  }
}

export function writeAll(fd: number, data: string | Uint8Array): void {
  let written = writeSome(fd, data)
  if (written === Buffer.byteLength(data)) return
  const bytes = typeof data === 'string' ? Buffer.from(data) : data
  while (written < bytes.length) written += writeSome(fd, bytes.subarray(written))
}

/**
 * Node queues what a full pipe will not take, where our writes would overtake it and `process.exit` would drop it.
 * A blocking handle, which Node already uses for terminals and files, never has a queue.
 */
export function makeBlocking(): void {
  for (const stream of [process.stdout, process.stderr]) {
    ;(stream as { _handle?: { setBlocking?(on: boolean): void } })._handle?.setBlocking?.(true)
  }
}

type Data = string | Uint8Array

/** By descriptor, what stands in for a write of `Terminal.out` or `err` while its terminal has live rows. */
export const writeHooks: (((data: Data, write: (data: Data) => void) => void) | undefined)[] = []

const descriptorOf = (name: StdioName): number => (name === 'stdout' ? 1 : 2)

function writerFor(name: StdioName): ITerminalWriter {
  const fd = descriptorOf(name)
  const isTTY = process.getBuiltinModule('node:tty').isatty(fd)
  // On Bun, merely touching the stream of a pipe makes it non-blocking, and `console.log` then loses output.
  const stream = onBun && !isTTY ? undefined : process[name]
  // A Windows console wants UTF-16, and only the runtime's stream converts to it.
  const viaStream = isTTY && process.platform === 'win32'
  // A worker's stream only forwards to the main thread, later, so a queue there is nothing to wait behind.
  const ownsDescriptor = !onBun && stream?.fd === fd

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
  readonly fd: number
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
    const hook = writeHooks[this.fd]
    if (hook) hook(data, (all) => this.#write(all))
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
