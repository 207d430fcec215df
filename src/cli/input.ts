/** What the commands read. Each kind of input has a limit, and is refused as soon as that is passed: a pipe may never end. */
import { closeSync, createReadStream, fstatSync, openSync, readSync, statSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { reopenInput } from '#keyboard'
import { type Flag, number } from './flags.ts'

const MEGABYTE = 1e6

/** In megabytes. All but the last two can be changed with `--max-input`. */
export const LIMITS = {
  'an image': 200,
  'a cast': 50,
  'raw text': 10,
  'output to be drawn': 100,
  'a theme': 4,
  // The fonts' own limit is 64 MiB.
  'a font': 68,
}
export type Kind = keyof typeof LIMITS

export const maxInputFlag = (...kinds: Kind[]): Flag<number> =>
  number('MB', `Refuse a larger input (${kinds.map((kind) => `${LIMITS[kind]} for ${kind}`).join(', ')})`, 0)

/** Enough of an input, in any encoding, to tell what it is. */
export const START_BYTES = 1 << 16

const overLimit = (kind: Kind, megabytes: number): string => `it is over the limit of ${megabytes} MB for ${kind}`

export function checkSize(bytes: number, kind: Kind, megabytes = LIMITS[kind]): void {
  if (bytes > megabytes * MEGABYTE) throw new RangeError(`${overLimit(kind, megabytes)}: raise that with --max-input`)
}

export interface Reading {
  /** Tells from the start of the input what it is, or throws if that is nothing that the command takes. */
  kindOf(start: Uint8Array): Kind
  /** In megabytes, in place of that kind's limit. */
  maxInput?: number | undefined
}

/** A file's bytes. `-` is standard input. */
export async function readInput(path: string, { kindOf, maxInput }: Reading): Promise<Uint8Array> {
  const stats = path === '-' ? fstatSync(0) : statSync(path)
  const knownSize = stats.isFile() ? stats.size : 0
  const chunks: Buffer[] = []
  let size = 0
  let kind: Kind | undefined

  function check(): void {
    kind ??= kindOf(Buffer.concat(chunks).subarray(0, START_BYTES))
    checkSize(Math.max(size, knownSize), kind, maxInput)
  }

  for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
    chunks.push(chunk)
    size += chunk.length
    if (size < START_BYTES) continue
    check()
    // Read in one piece, it takes half the memory.
    if (path !== '-' && knownSize > size) return readFile(path)
  }
  check()
  return Buffer.concat(chunks)
}

/** As `readInput`, for a command that goes on to read keys and replies. After a pipe, they come from the terminal. */
export async function readBeforeKeys(path: string, reading: Reading): Promise<Uint8Array> {
  try {
    return await readInput(path, reading)
  } finally {
    if (path === '-') reopenInput()
  }
}

/** The bytes of a file that a flag names. */
export function readFlagFile(path: string, kind: Kind): Uint8Array {
  const fd = openSync(path, 'r')
  try {
    const chunks: Buffer[] = []
    for (let size = 0; size <= LIMITS[kind] * MEGABYTE; ) {
      const chunk = Buffer.allocUnsafe(START_BYTES)
      const read = readSync(fd, chunk)
      if (read === 0) return Buffer.concat(chunks)
      chunks.push(chunk.subarray(0, read))
      size += read
    }
    throw new RangeError(overLimit(kind, LIMITS[kind]))
  } finally {
    closeSync(fd)
  }
}
