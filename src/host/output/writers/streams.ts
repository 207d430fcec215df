/** Hooks `process.stdout` and `process.stderr`. */

import { patch } from '../../process/patch.ts'
import { ON_BUN } from '../../process/runtime.ts'
import { deviceAt, routeCall } from '../descriptors.ts'
import { isNonBlocking } from '../pipeline.ts'
import { type Data, type Descriptor, routeData } from '../route.ts'

const STREAMS = { 1: 'stdout', 2: 'stderr' } as const
const UTF8 = /^utf-?8$/i

type Done = () => void
type Chunk = { chunk: Data; encoding: string }

const bytesOf = (chunk: Data, encoding: string): Uint8Array =>
  typeof chunk === 'string' ? Buffer.from(chunk, encoding as BufferEncoding) : chunk

/**
 * Node's console, its warnings and its workers all end in a stream's `_write`. That lies under `write`, so a program's
 * hooks on that neither see our bytes nor are disturbed, and it gets what `cork` has held only when that is sent.
 */
function hookNodeStream(fd: Descriptor): (() => void)[] {
  const stream = process[STREAMS[fd]]
  // In a worker the stream only forwards to the main thread.
  if (stream.fd !== fd) return []
  const write = stream._write.bind(stream)
  const pass = (data: Data, done: Done): void =>
    routeData(
      fd,
      data,
      (all) => write(all, (typeof all === 'string' ? 'utf8' : 'buffer') as BufferEncoding, done),
      done,
    )
  const passOne = (chunk: Data, encoding: string, done: Done): void =>
    pass(encoding === 'utf8' ? chunk : bytesOf(chunk, encoding), done)
  const passMany = (chunks: Chunk[], done: Done): void =>
    pass(Buffer.concat(chunks.map(({ chunk, encoding }) => bytesOf(chunk, encoding))), done)
  return [
    patch(stream, '_write', (_, args) => Reflect.apply(passOne, undefined, args)),
    patch(stream, '_writev', (_, args) => Reflect.apply(passMany, undefined, args)),
  ]
}

/** Bun's streams write without `_write`, so ours is the outer hook. */
function hookBunStream(fd: Descriptor): (() => void)[] {
  // Making the stream of a pipe makes that non-blocking, and `console.log` then loses output. It is not for us to do.
  if (deviceAt(fd) === undefined && !isNonBlocking(fd)) return []
  const stream = process[STREAMS[fd]]
  // A hook of the program's under ours may send something else, or nothing.
  const isBuns = stream.write.name === 'writeFast' || stream.write === Object.getPrototypeOf(stream).write
  return ['write', 'end'].map((name) =>
    patch(stream, name, (write, args) => {
      const [data, encoding] = args
      if (typeof data !== 'string' && !(data instanceof Uint8Array)) return write(...args)
      // Bun may or may not heed an encoding.
      const isEncoded = typeof data === 'string' && typeof encoding === 'string' && !UTF8.test(encoding)
      const withhold = (): Data => {
        write('', ...args.slice(1))
        return isEncoded ? bytesOf(data, encoding) : data
      }
      const routed = { fd, data, exact: isBuns && !isEncoded, withhold: isBuns ? withhold : undefined }
      return routeCall(routed, () => write(...args)) ?? (name === 'end' ? stream : true)
    }),
  )
}

export const hookStream = ON_BUN ? hookBunStream : hookNodeStream
