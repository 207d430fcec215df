/**
 * The one way by which writes to standard output and error reach those who want a say in them: live rows, and a screen
 * that holds other output back. `writers/` sends the runtime's writes this way, and `stdio.ts` our own.
 */
import type { Sink } from '../../core/output/sink.ts'

export type Descriptor = 1 | 2
export type Data = string | Uint8Array

/** Enough to find sequences and line ends in. A character that is split between writes is not put together. */
export const textOf = (data: Data): string => (typeof data === 'string' ? data : new TextDecoder().decode(data))

/** Something that the process is about to write. */
export interface Write {
  readonly fd: Descriptor
  /** Bytes are only lent. A filter that will call `send` after it has returned puts a copy here. */
  data: Data
  /** The data is all that will be sent. Otherwise it is a guess. */
  readonly exact: boolean
  /** Writes it, with these before and after. */
  send(before: string, after: string): void
  /** Ends the call without writing, and returns what it would have written. Not every writer can. */
  readonly withhold: (() => Data) | undefined
  /** It cannot be withheld, but is known to be a line of a log, which belongs on the main screen. */
  readonly isLog?: boolean
  /** The sink that it was written to, if it comes from one of this copy's terminals. */
  origin?: Sink | undefined
}

/** Returns true if it takes charge of a write, which later filters then do not see. */
export type Filter = (write: Write) => boolean

interface Routing {
  /** The list is replaced, never changed, so a filter may remove itself. */
  filters: readonly Filter[]
  /** A write that has been through the filters is on its way down, perhaps through other hooks. */
  isRouted: boolean
}

/** Every copy of this package in a thread shares it. A change to the types above, other than a new optional member, needs a new number here. */
const ROUTING = Symbol.for('inkpaper.routing.1')

const shared = process as { [ROUTING]?: Routing }
shared[ROUTING] ??= { filters: [], isRouted: false }
export const routing: Routing = shared[ROUTING]

/** Whether a write that is made now has any filter to go through. */
export const isFiltered = (): boolean => routing.filters.length > 0 && !routing.isRouted

/** Calls `write`, and keeps the filters from seeing what it writes. */
export function unfiltered<T>(write: (data: Data) => T, data: Data): T {
  const { isRouted } = routing
  routing.isRouted = true
  try {
    return write(data)
  } finally {
    routing.isRouted = isRouted
  }
}

let origin: Sink | undefined

/** Calls `write`, and marks what that writes as coming from a sink. A stream has no way to pass such a mark along. */
export function writeFrom(sink: Sink, write: () => void): void {
  const outer = origin
  origin = sink
  try {
    write()
  } finally {
    origin = outer
  }
}

/** Hands a write to the first filter that wants it, or else sends it. */
export function route(write: Write): void {
  write.origin = origin
  if (!routing.isRouted) for (const filter of routing.filters) if (filter(write)) return
  write.send('', '')
}

function join(before: string, data: Data, after: string): Data {
  if (before === '' && after === '') return data
  if (typeof data === 'string') return before + data + after
  return Buffer.concat([Buffer.from(before), data, Buffer.from(after)])
}

/** Routes data that `emit` can write along with whatever goes around it. If it is withheld, `skip` is called instead. */
export function routeData(fd: Descriptor, data: Data, emit: (data: Data) => void, skip?: () => void): void {
  const write: Write = {
    fd,
    data,
    exact: true,
    send: (before, after) => unfiltered(emit, join(before, write.data, after)),
    withhold() {
      skip?.()
      return data
    },
  }
  route(write)
}
