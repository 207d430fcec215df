/** The terminals that the process must restore: its own, any other TTY that it has opened, and those of remote clients. */
import { callEach } from '../../core/output/call-each.ts'
import type { TerminalOwner } from '../../core/output/owner.ts'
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

/** Flushes and restores every terminal, even if one of them fails. */
export function finish(reason: 'ending' | 'ended' = 'ended'): void {
  finishing = true
  try {
    callEach([...owners], (owner) => owner.end(reason))
  } finally {
    finishing = false
  }
}

/** Restores every terminal until the returned function is called. */
export const suspend = (): (() => void) => undoAll([...owners].map((owner) => owner.suspend('stopped')))
