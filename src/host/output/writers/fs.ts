/**
 * Hooks the functions of `node:fs` that write to a descriptor, as pino does. An asynchronous one would write from
 * another thread at a time that we cannot know, so it writes at once, and only its callback waits.
 */

import { type Method, patch } from '../../process/patch.ts'
import { nodeBinding, ON_BUN, timers } from '../../process/runtime.ts'
import { writeRouted } from '../descriptors.ts'
import { type Data, type Descriptor, isFiltered } from '../route.ts'

/** Finds what a call writes, from its arguments after the descriptor. A call that is in doubt is left to the runtime. */
type Reader = (args: unknown[]) => Data | undefined

const bytesOf = ({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array =>
  new Uint8Array(buffer, byteOffset, byteLength)

/** Neither a terminal nor a pipe can be written at a position. */
const isPosition = (value: unknown): boolean => (typeof value === 'number' || typeof value === 'bigint') && value >= 0

function encode(text: string, encoding: unknown): Data | undefined {
  if (typeof encoding !== 'string' || encoding === 'utf8') return text
  return Buffer.isEncoding(encoding) ? Buffer.from(text, encoding) : undefined
}

/** `(string, position, encoding)`, `(buffer, offset, length, position)` or `(buffer, options)`. */
const readPart: Reader = ([data, second, third, fourth]) => {
  if (typeof data === 'string') return isPosition(second) ? undefined : encode(data, third)
  if (!ArrayBuffer.isView(data)) return undefined
  const range = second && typeof second === 'object' ? second : { offset: second, length: third, position: fourth }
  const { offset, length, position } = range as Record<string, unknown>
  const start = typeof offset === 'number' ? offset : 0
  const end = typeof length === 'number' ? start + length : data.byteLength
  const fits = Number.isInteger(start) && Number.isInteger(end) && start >= 0 && start <= end && end <= data.byteLength
  return fits && !isPosition(position) ? bytesOf(data).subarray(start, end) : undefined
}

/** `(buffers, position)`. */
const readMany: Reader = ([buffers, position]) =>
  Array.isArray(buffers) && buffers.every(ArrayBuffer.isView) && !isPosition(position)
    ? Buffer.concat(buffers.map(bytesOf))
    : undefined

/** `(data, options)`. */
const readWhole: Reader = ([data, options]) => {
  if ((options as { signal?: AbortSignal } | null)?.signal?.aborted) return undefined
  if (typeof data === 'string') return encode(data, (options as { encoding?: unknown } | null)?.encoding ?? options)
  return ArrayBuffer.isView(data) ? bytesOf(data) : undefined
}

/** Node's native functions. All of the module ends in them, so a function that was copied earlier does too. */
const NATIVE = { writeBuffer: readPart, writeString: readPart, writeBuffers: readMany, writeFileUtf8: readWhole }

/** Each of these has a twin whose name ends in `Sync`. */
const PUBLIC = { write: readPart, writev: readMany, writeFile: readWhole, appendFile: readWhole }

/** A call ends in a callback, or if it is native, in a request that holds one. */
function callbackOf(args: unknown[]): Method | undefined {
  const last = args.at(-1)
  if (typeof last === 'function') return last as Method
  return (last as { oncomplete?: Method } | null)?.oncomplete?.bind(last)
}

const dataToRoute = ([fd, ...rest]: unknown[], read: Reader, fds: readonly Descriptor[]): Data | undefined =>
  fds.includes(fd as Descriptor) && isFiltered() ? read(rest) : undefined

function hook(owner: object, name: string, read: Reader, fds: readonly Descriptor[]): () => void {
  return patch(owner, name, (original, args) => {
    const data = dataToRoute(args, read, fds)
    if (data === undefined) return original(...args)
    const results = read === readWhole ? [] : [Buffer.byteLength(data), args[1]]
    const callback = callbackOf(args)
    try {
      writeRouted(args[0] as Descriptor, data)
    } catch (error) {
      if (!callback) throw error
      return void timers.setImmediate(callback, error)
    }
    return callback ? void timers.setImmediate(callback, null, ...results) : results[0]
  })
}

/** Bun's `fs.promises` takes a descriptor, where Node's takes only a path or a handle. */
function hookPromised(owner: object, name: string, fds: readonly Descriptor[]): () => void {
  return patch(owner, name, async (original, args) => {
    const data = dataToRoute(args, readWhole, fds)
    return data === undefined ? original(...args) : writeRouted(args[0] as Descriptor, data)
  })
}

export function hookFs(fds: readonly Descriptor[]): (() => void)[] {
  const binding = nodeBinding('fs')
  if (binding) return Object.entries(NATIVE).map(([name, read]) => hook(binding, name, read, fds))
  const fs = process.getBuiltinModule('node:fs')
  const unhooks = Object.entries(PUBLIC).flatMap(([name, read]) => [
    hook(fs, name, read, fds),
    hook(fs, `${name}Sync`, read, fds),
  ])
  if (ON_BUN) unhooks.push(...['writeFile', 'appendFile'].map((name) => hookPromised(fs.promises, name, fds)))
  // Functions that are imported by name follow the module only when they are told to.
  const { syncBuiltinESMExports } = process.getBuiltinModule('node:module')
  syncBuiltinESMExports()
  return [syncBuiltinESMExports, ...unhooks]
}
