/** While a terminal has live rows, shows the live display all else that the process writes to it. */

import type { Sink } from '../core/output/sink.ts'
import type { ForeignWrite } from '../render/inline/devices.ts'
import { patch } from './patch.ts'
import { writeAll, writeHooks } from './stdio.ts'

type Listener = (write: ForeignWrite) => void

const STREAMS = { 1: 'stdout', 2: 'stderr' } as const
type Descriptor = keyof typeof STREAMS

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

const CONTINUATION = 0x80
const LEAD = 0xc0

/** Whether UTF-8 ends before its last character does. */
function splitsCharacter(bytes: Uint8Array): boolean {
  let start = bytes.length - 1
  while (start > 0 && bytes.length - start < 4 && (bytes[start] & LEAD) === CONTINUATION) start--
  // A first byte has as many leading ones as its character has bytes.
  return bytes[start] >= LEAD && bytes.length - start < Math.clz32(~bytes[start] << 24)
}

/** Describes the writes of one stream, which may be strings or bytes. */
function describer(): (data: string | Uint8Array) => Omit<ForeignWrite, 'send'> {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true })
  return (data) =>
    typeof data === 'string'
      ? { text: data, exact: true }
      : { text: decoder.decode(data, { stream: true }), exact: true, splitsCharacter: splitsCharacter(data) }
}

/** Runs `write` between what the live display has to send. */
function around(fd: Descriptor, write: () => void): ForeignWrite['send'] {
  return (before, after) => {
    if (before) writeAll(fd, before)
    try {
      write()
    } finally {
      if (after) writeAll(fd, after)
    }
  }
}

type Chunk = { chunk: string | Uint8Array; encoding: BufferEncoding }
type Done = (error?: Error) => void

/**
 * Node's console, its warnings and its workers all end in a stream's `_write`. That lies under `write`, so a program's
 * hooks on that neither see our bytes nor are disturbed, and it gets what `cork` has held only when that is sent.
 */
function hookNodeStream(fd: Descriptor, listener: Listener): (() => void)[] {
  const stream = process[STREAMS[fd]]
  // In a worker the stream only forwards to the main thread.
  if (!stream.isTTY) return []
  const write = stream._write.bind(stream)
  const describe = describer()
  const pass = (chunks: Chunk[], done: Done): void => {
    const data = Buffer.concat(
      chunks.map(({ chunk, encoding }) => (typeof chunk === 'string' ? Buffer.from(chunk, encoding) : chunk)),
    )
    const send = (before: string, after: string): void =>
      write(
        Buffer.concat([Buffer.from(before), data, Buffer.from(after)]),
        'buffer' as BufferEncoding,
        done as () => void,
      )
    listener({ ...describe(data), send })
  }
  return [
    patch(
      stream,
      '_write',
      () => (chunk: Chunk['chunk'], encoding: BufferEncoding, done: Done) => pass([{ chunk, encoding }], done),
    ),
    patch(stream, '_writev', () => pass),
  ]
}

type Write = (...args: unknown[]) => unknown

const UTF8 = /^utf-?8$/i

/** Bun's streams write without `_write`, so ours is the outer hook. */
function hookBunStream(fd: Descriptor, listener: Listener): (() => void)[] {
  const stream = process[STREAMS[fd]]
  const describe = describer()
  // A hook of the program's under ours may send something else, or nothing.
  const isBuns = stream.write.name === 'writeFast' || stream.write === Object.getPrototypeOf(stream).write
  return ['write', 'end'].map((name) =>
    patch<Write>(stream, name, (write) => (...args) => {
      const [data, encoding] = args
      if (typeof data !== 'string' && !(data instanceof Uint8Array)) return write(...args)
      // Bun may or may not heed an encoding.
      const isEncoded = typeof data === 'string' && typeof encoding === 'string' && !UTF8.test(encoding)
      let result: unknown = true
      const send = around(fd, () => {
        result = write(...args)
      })
      listener({ ...describe(data), exact: isBuns && !isEncoded, send })
      return result
    }),
  )
}

/** The methods of Bun's console that print, and where. It goes through no stream. */
const CONSOLE: Record<Descriptor, string> = {
  1: 'log info debug dir dirxml table trace count group groupCollapsed clear write',
  2: 'error warn assert timeLog timeEnd',
}

function hookBunConsole(fd: Descriptor, listener: Listener): (() => void)[] {
  return CONSOLE[fd].split(' ').map((name) =>
    patch<Write>(console, name, (print) => (...args) => {
      const isSilent = name === 'assert' ? args[0] : name.startsWith('group') && args.length === 0
      if (isSilent) return print(...args)
      // Only Bun knows how it formats values. The strings among them are enough to follow the colours.
      const strings = args.filter((arg) => typeof arg === 'string').join('')
      const exact = name === 'write' && args.every((arg) => typeof arg === 'string')
      let result: unknown
      const send = around(fd, () => {
        result = print(...args)
      })
      listener({ text: exact ? strings : `${strings}\n`, exact, send })
      return result
    }),
  )
}

/** `Terminal.out` and `err` go through no stream either. */
function hookTerminal(fd: Descriptor, listener: Listener): () => void {
  const describe = describer()
  writeHooks[fd] = (data, write) => {
    // Bytes are lent only for the call, and this write may have to wait its turn.
    const kept = typeof data === 'string' ? data : data.slice()
    const send = (before: string, after: string): void =>
      write(
        typeof kept === 'string'
          ? before + kept + after
          : Buffer.concat([Buffer.from(before), kept, Buffer.from(after)]),
      )
    listener({ ...describe(kept), send })
  }
  return () => {
    writeHooks[fd] = undefined
  }
}

/** Hooks whichever of standard output and error reach a device, until the returned function is called. */
export function intercept(device: number, listener: Listener): () => void {
  const unhooks = ([1, 2] as const)
    .filter((fd) => deviceAt(fd) === device)
    .flatMap((fd) => [
      hookTerminal(fd, listener),
      ...('bun' in process.versions
        ? [...hookBunStream(fd, listener), ...hookBunConsole(fd, listener)]
        : hookNodeStream(fd, listener)),
    ])
  return () => {
    for (const unhook of unhooks) unhook()
  }
}
