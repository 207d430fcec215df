/** Where a descriptor leads, and how to write to it synchronously. */
import type { Sink } from '../../core/output/sink.ts'
import { sleep } from '../process/runtime.ts'
import { type Data, type Descriptor, route, routeData, unfiltered, type Write } from './route.ts'

export const DESCRIPTORS: readonly Descriptor[] = [1, 2]

type Fs = Pick<typeof import('node:fs'), 'fstatSync' | 'statSync' | 'writeSync'>
let kept: Fs | undefined

/** They are kept from their first use, since a test suite may replace them while a bar is showing. Bun is slow to load them. */
export function fs(): Fs {
  if (kept) return kept
  const { fstatSync, statSync, writeSync } = process.getBuiltinModule('node:fs')
  kept = { fstatSync, statSync, writeSync }
  return kept
}

/** The number of the terminal that a descriptor reaches, if it reaches one. */
export const deviceAt = (fd: unknown): number | undefined =>
  typeof fd === 'number' && process.getBuiltinModule('node:tty').isatty(fd) ? fs().fstatSync(fd).rdev : undefined

/** The number of `/dev/tty`, which stands for the process's terminal, whichever that is. */
export const aliasDevice = (): number | undefined => fs().statSync('/dev/tty', { throwIfNoEntry: false })?.rdev

export const isOwnTerminal = (device: number): boolean =>
  [0, 1, 2].some((fd) => deviceAt(fd) === device) || device === aliasDevice()

/** A number that two sinks share if they reach the same terminal. */
export function deviceOf(sink: Sink): number | undefined {
  if (!sink.detected) return undefined
  return deviceAt((sink as { fd?: unknown }).fd ?? (sink.writer as { fd?: unknown }).fd)
}

/** Writes what the descriptor will take and returns how much. If it is non-blocking and full, waits for the reader. */
function writeSome(fd: number, data: Data, patience = Infinity): number {
  for (let pause = 0.05, waited = 0; ; waited += pause, pause = Math.min(pause * 2, 20)) {
    try {
      return fs().writeSync(fd, data as Uint8Array)
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException
      if (code !== 'EAGAIN' && code !== 'EINTR') throw error
      if (waited >= patience) return 0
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

/** Opens the terminal at `fd` anew, such that a write to it never blocks. */
export function openNonBlocking(fd: number): number | undefined {
  const { constants, openSync } = process.getBuiltinModule('node:fs')
  // Elsewhere than on Linux the first is missing, and after `su` it is refused. Input most likely comes from the second.
  const paths = [`/proc/self/fd/${fd}`, ...(deviceAt(0) === deviceAt(fd) ? ['/dev/tty'] : [])]
  for (const path of paths) {
    try {
      return openSync(path, constants.O_WRONLY | constants.O_NONBLOCK | constants.O_NOCTTY)
    } catch {}
  }
  return undefined
}

/** Writes to a non-blocking descriptor until its reader has taken nothing for `patience` milliseconds. Returns how much. */
export function writeWhileRead(fd: number, bytes: Uint8Array, patience: number): number {
  let written = 0
  while (written < bytes.length) {
    const count = writeSome(fd, bytes.subarray(written), patience)
    if (count === 0) break
    written += count
  }
  return written
}

/** Writes to standard output or error, by way of the filters. */
export function writeRouted(fd: Descriptor, data: Data): void {
  routeData(fd, data, (all) => writeAll(fd, all))
}

/**
 * Routes a call of the runtime's that writes by means that we cannot add to, so that what goes around it is written apart.
 * Returns its result, unless it is withheld or has to wait its turn.
 */
export function routeCall(write: Omit<Write, 'send'>, call: () => unknown): unknown {
  const emit = (text: string): unknown => text && unfiltered((data) => writeAll(write.fd, data), text)
  let result: unknown
  const send = (before: string, after: string): void => {
    emit(before)
    try {
      result = call()
    } finally {
      emit(after)
    }
  }
  route({ ...write, send })
  return result
}
