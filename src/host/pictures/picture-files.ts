/**
 * Pixels for a terminal on this machine, handed over in files. The terminal removes each file when it has read it, which
 * is how we know that it has. The rest are ours to remove, however the process ends.
 */
import type { Transfer } from '../../core/ansi/probe.ts'
import { processOwner } from '../process/exit.ts'
import { exiting } from '../process/owners.ts'
import { sleep } from '../process/runtime.ts'

/** On Linux, a file in this folder is a POSIX shared memory object of the same name. */
const SHARED_MEMORY = '/dev/shm'
/** The terminal removes only a file that has this in its name. */
const PREFIX = 'tty-graphics-protocol-'

/** The most that may lie unread. A container's shared memory is often no more than 64 MB. */
const MOST_FILES = 64
const MOST_BYTES = 32 << 20
/** The milliseconds for which the terminal is waited for: before a frame, before the process ends, and in all. */
const FRAME_WAIT = 250
const EXIT_WAIT = 1000
const EXPIRY = 5000
const SWEEP_EVERY = 100
const POLL = 1

interface PictureFile {
  readonly path: string
  /** What the terminal is told. */
  readonly name: string
  readonly size: number
  readonly written: number
}

const fs = (): typeof import('node:fs') => process.getBuiltinModule('node:fs')

/** The oldest first, which is the order that they are read in. */
let unread: PictureFile[] = []
let lost = 0
let stopWatching: (() => void) | undefined

const remove = ({ path }: PictureFile): void => fs().rmSync(path, { force: true })

/** The folder is open to all. So the file is new, is only the user's to read, and has a name of 122 random bits. */
function write(transfer: Transfer, bytes: Uint8Array): PictureFile | undefined {
  if (transfer === 'memory' && process.platform !== 'linux') return undefined
  const base = PREFIX + crypto.randomUUID()
  const folder = transfer === 'memory' ? SHARED_MEMORY : process.getBuiltinModule('node:os').tmpdir()
  const path = process.getBuiltinModule('node:path').resolve(folder, base)
  const file = { path, name: transfer === 'memory' ? `/${base}` : path, size: bytes.length, written: performance.now() }
  try {
    fs().writeFileSync(path, bytes, { flag: 'wx', mode: 0o600 })
  } catch {
    // The folder is missing, closed to us or full. The pixels can still go inline.
    if (fs().existsSync(path)) remove(file)
    return undefined
  }
  unread.push(file)
  stopWatching ??= watch()
  return file
}

function watch(): () => void {
  const timer = setInterval(sweep, SWEEP_EVERY).unref()
  const unguard = processOwner.join({ stage: 'pictures', release })
  return () => {
    clearInterval(timer)
    stopWatching = undefined
    unguard()
  }
}

function forgetRead(): void {
  while (unread.length > 0 && !fs().existsSync(unread[0].path)) unread.shift()
}

function removeUnread(): void {
  lost += unread.length
  for (const file of unread.splice(0)) remove(file)
}

function sweep(): void {
  forgetRead()
  if (unread.length > 0 && performance.now() - unread[0].written > EXPIRY) removeUnread()
  if (unread.length === 0) stopWatching?.()
}

/** Blocks, as a write to a full terminal does, until the terminal has read enough or the oldest file is `limit` old. */
function waitUntil(isEnough: () => boolean, limit: number): void {
  for (forgetRead(); !isEnough() && performance.now() - unread[0].written < limit; forgetRead()) sleep(POLL)
}

/** The last frame may be one that is to stay on screen, so the terminal gets a moment to read it. */
function release(): boolean {
  waitUntil(() => unread.length === 0, EXIT_WAIT)
  removeUnread()
  return false
}

/** Whether a file may be written after those that are unread, and some more of these sizes. */
function hasRoom(more: readonly number[] = []): boolean {
  const sizes = [...unread.map(({ size }) => size), ...more]
  return sizes.length < MOST_FILES && sizes.reduce((sum, size) => sum + size, 0) < MOST_BYTES
}

export const pictureFiles = {
  /** How many files have been removed unread. The terminal lacks their pixels, and is offered no more files. */
  get lost(): number {
    return lost
  },

  /** Waits for a terminal that is behind, until the files of a frame can be written, at these sizes. */
  awaitRoom(sizes: readonly number[]): void {
    if (sizes.length > 0) waitUntil(() => unread.length === 0 || hasRoom(sizes.slice(0, -1)), FRAME_WAIT)
  },

  /** Writes a file, and returns the name to tell the terminal. Without one, the bytes have to go inline. */
  offer(transfer: Transfer, bytes: Uint8Array): string | undefined {
    const willSweep = !exiting() && processOwner.state !== 'ended' && processOwner.state !== 'stopped'
    return lost === 0 && hasRoom() && willSweep ? write(transfer, bytes)?.name : undefined
  },

  /** Writes a file that may never be read. `withdraw` removes it, and says whether the terminal had done so already. */
  trial(transfer: Transfer, bytes: Uint8Array): { readonly name: string; withdraw(): boolean } | undefined {
    const file = write(transfer, bytes)
    if (!file) return undefined
    return {
      name: file.name,
      withdraw() {
        const wasRead = lost === 0 && !fs().existsSync(file.path)
        remove(file)
        unread = unread.filter((other) => other !== file)
        sweep()
        return wasRead
      },
    }
  },
}
