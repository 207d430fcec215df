/** Hooks what writes to `Bun.stdout` and `Bun.stderr`: `Bun.write`, and their own `write` and `writer`. */

import { patch } from '../../process/patch.ts'
import { writeRouted } from '../descriptors.ts'
import { type Data, type Descriptor, isFiltered, routeData } from '../route.ts'

interface FileSink {
  write(chunk: unknown): unknown
  flush(): unknown
}

function dataOf(chunk: unknown): Data | undefined {
  if (typeof chunk === 'string') return chunk
  if (ArrayBuffer.isView(chunk)) return new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength)
  return chunk instanceof ArrayBuffer ? new Uint8Array(chunk) : undefined
}

/** `Bun.write` also takes a list of parts. */
function dataOfParts(parts: unknown[]): Data | undefined {
  const all = parts.map(dataOf)
  return all.every((part) => part !== undefined) ? Buffer.concat(all.map((part) => Buffer.from(part))) : undefined
}

/** Stands in for `Bun.write`, unless it is given something that is better left to Bun. */
function writeSource(fd: Descriptor, source: unknown): Promise<number> | undefined {
  const data = Array.isArray(source) ? dataOfParts(source) : dataOf(source)
  if (data !== undefined) return writeWhole(fd, data)
  const stream = source instanceof Blob ? source.stream() : source instanceof Response && source.body
  return stream ? writePieces(fd, stream as AsyncIterable<Uint8Array>) : undefined
}

async function writeWhole(fd: Descriptor, data: Data): Promise<number> {
  writeRouted(fd, data)
  return Buffer.byteLength(data)
}

async function writePieces(fd: Descriptor, pieces: AsyncIterable<Uint8Array>): Promise<number> {
  let length = 0
  for await (const piece of pieces) length += await writeWhole(fd, piece)
  return length
}

/** The class of a writer cannot be changed, so each one is hooked as it is made, for as long as it lives. */
function hookWriter(fd: Descriptor, writer: FileSink): FileSink {
  const write = writer.write.bind(writer)
  const value = (chunk: unknown): unknown => {
    const data = isFiltered() ? dataOf(chunk) : undefined
    if (data === undefined) return write(chunk)
    routeData(fd, data, (all) => {
      write(all)
      writer.flush()
    })
    return Buffer.byteLength(data)
  }
  return Object.defineProperty(writer, 'write', { value, writable: true, configurable: true })
}

export function hookBunFiles(fd: Descriptor): (() => void)[] {
  const { Bun } = globalThis as unknown as { Bun: { stdout: object; stderr: object } }
  const file = fd === 1 ? Bun.stdout : Bun.stderr
  return [
    patch(
      Bun,
      'write',
      (write, args) => ((args[0] === file || args[0] === fd) && writeSource(fd, args[1])) || write(...args),
    ),
    patch(file, 'write', (write, args) => writeSource(fd, args[0]) ?? write(...args)),
    patch(file, 'writer', (writer, args) => hookWriter(fd, writer(...args) as FileSink)),
  ]
}
