/** Keeps bytes in order until they can be printed: the latest in memory, and any before those in a temporary file. */
import type { Data } from './route.ts'

const IN_MEMORY = 1 << 20

/** It has no name once it is open, so nothing is left behind however the process ends. */
function openTemporary(): number {
  const { openSync, unlinkSync } = process.getBuiltinModule('node:fs')
  const name = `inkpaper-${process.getBuiltinModule('node:crypto').randomUUID()}`
  const path = process.getBuiltinModule('node:path').join(process.getBuiltinModule('node:os').tmpdir(), name)
  const fd = openSync(path, 'wx+', 0o600)
  unlinkSync(path)
  return fd
}

export class Spool {
  #file: number | undefined
  #inFile = 0
  /** What the file would not take. Using more memory is better than losing it. */
  #refused: Uint8Array[] = []
  #buffer: Buffer | undefined
  #inBuffer = 0

  get isEmpty(): boolean {
    return this.#inBuffer === 0
  }

  add(data: Data): void {
    this.#buffer ??= Buffer.allocUnsafe(IN_MEMORY)
    for (let rest = typeof data === 'string' ? Buffer.from(data) : data; rest.length > 0; ) {
      if (this.#inBuffer === IN_MEMORY) this.#spill(this.#buffer)
      const piece = rest.subarray(0, IN_MEMORY - this.#inBuffer)
      this.#buffer.set(piece, this.#inBuffer)
      this.#inBuffer += piece.length
      rest = rest.subarray(piece.length)
    }
  }

  #spill(full: Uint8Array): void {
    if (this.#refused.length > 0 || !this.#append(full)) this.#refused.push(new Uint8Array(full))
    this.#inBuffer = 0
  }

  /** Returns whether the file took it all. */
  #append(bytes: Uint8Array): boolean {
    try {
      this.#file ??= openTemporary()
      const written = process.getBuiltinModule('node:fs').writeSync(this.#file, bytes, 0, bytes.length, this.#inFile)
      if (written === bytes.length) this.#inFile += written
      return written === bytes.length
    } catch {
      return false
    }
  }

  /** Gives up the bytes, in pieces that are valid only until the next. A spool is read once. */
  *read(): Generator<Uint8Array> {
    const { closeSync, readSync } = process.getBuiltinModule('node:fs')
    if (this.#file !== undefined) {
      const piece = new Uint8Array(IN_MEMORY)
      try {
        for (let at = 0; at < this.#inFile; at += IN_MEMORY)
          yield piece.subarray(0, readSync(this.#file, piece, 0, IN_MEMORY, at))
      } finally {
        closeSync(this.#file)
      }
    }
    yield* this.#refused
    if (this.#buffer) yield new Uint8Array(this.#buffer.subarray(0, this.#inBuffer))
  }
}
