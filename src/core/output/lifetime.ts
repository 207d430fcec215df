import type { Driver } from './driver.ts'
import { TerminalOwner } from './owner.ts'
import type { Sink } from './sink.ts'

/** What ties a terminal to a process. `host/platform.ts` has the implementation for Node and Bun. */
export interface Lifetime {
  /** The owner for a sink whose terminal must be restored when the process ends or stops. */
  ownerFor(sink: Sink): TerminalOwner | undefined
  /** Holds what else the process prints while a terminal is on its alternate screen, until the returned function is called. */
  holdOutput(driver: Driver): () => void
}

/** A browser has no shell to give a terminal back to. The Node and Bun entries put the process's lifetime in its place. */
export let lifetime: Lifetime = { ownerFor: () => undefined, holdOutput: () => () => {} }

export function setLifetime(host: Lifetime): void {
  lifetime = host
}

const owners = new WeakMap<Sink, TerminalOwner>()

/** The owner of the terminal that a sink reaches. */
export function ownerOf(sink: Sink): TerminalOwner {
  const known = owners.get(sink)
  if (known) return known
  const owner = lifetime.ownerFor(sink) ?? new TerminalOwner()
  owners.set(sink, owner)
  sink.onClose(() => owner.suspend('ended'))
  return owner
}
