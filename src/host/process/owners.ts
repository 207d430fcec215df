/** The terminals that the process must restore: its own, any other TTY that it has opened, and those of remote clients. */
import { callEach } from '../../core/output/call-each.ts'
import type { Reason, TerminalOwner } from '../../core/output/owner.ts'
import { undoAll } from './patch.ts'

/** Those that have participants. */
export const owners = new Set<TerminalOwner>()

export function isAnyInUse(): boolean {
  for (const owner of owners) if (owner.isInUse) return true
  return false
}

/** The `exit` event has begun, so a listener added now would never run. */
export const exiting = (): boolean => (process as { _exiting?: boolean })._exiting === true

/** Terminals are being flushed and restored right now. */
export let finishing = false

/** Flushes and restores every terminal, even if one of them fails, until the returned function is called. */
export function suspendAll(reason: Reason): () => void {
  const takeBacks: (() => void)[] = []
  finishing = true
  try {
    callEach([...owners], (owner) => owner.state !== reason && takeBacks.push(owner.suspend(reason)))
  } finally {
    finishing = false
  }
  return undoAll(takeBacks)
}

/** A process that is still there this many milliseconds after a fatal signal or a rejection has lived through it. */
const SURVIVED = 100

/** Restores every terminal, since the process is about to die. */
export function endAll(): void {
  setTimeout(suspendAll('ended'), SURVIVED).unref?.()
}
