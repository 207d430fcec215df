/** Where a descriptor leads, and how to write to it synchronously. */
import type { Sink } from '../../core/output/sink.ts'
import { type Data, type Descriptor, routeData, unfiltered } from './route.ts'

export const DESCRIPTORS: readonly Descriptor[] = [1, 2]

/** The number of the terminal that a descriptor reaches, if it reaches one. */
export function deviceAt(fd: unknown): number | undefined {
  if (typeof fd !== 'number' || !process.getBuiltinModule('node:tty').isatty(fd)) return undefined
  return process.getBuiltinModule('node:fs').fstatSync(fd).rdev
}

/** A number that two sinks share if they reach the same terminal. */
export function deviceOf(sink: Sink): number | undefined {
  if (!sink.detected) return undefined
  return deviceAt((sink as { fd?: unknown }).fd ?? (sink.writer as { fd?: unknown }).fd)
}

let fs: typeof import('node:fs') | undefined

/** Blocks the thread without spinning. */
function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds)
}

/** Writes what the descriptor will take and returns how much. If it is non-blocking and full, waits for the reader. */
function writeSome(fd: number, data: Data): number {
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

/** When this returns, the system has every byte. */
export function writeAll(fd: number, data: Data): void {
  let written = writeSome(fd, data)
  if (written === Buffer.byteLength(data)) return
  const bytes = typeof data === 'string' ? Buffer.from(data) : data
  while (written < bytes.length) written += writeSome(fd, bytes.subarray(written))
}

/** Writes to standard output or error, by way of the filters. */
export function writeRouted(fd: Descriptor, data: Data): void {
  routeData(fd, data, (all) => writeAll(fd, all))
}

/** Runs `print`, which writes by means that we cannot add to, between two writes of our own. */
export function printBetween(fd: Descriptor, before: string, print: () => void, after: string): void {
  if (before) unfiltered((text) => writeAll(fd, text), before)
  try {
    print()
  } finally {
    if (after) unfiltered((text) => writeAll(fd, text), after)
  }
}
