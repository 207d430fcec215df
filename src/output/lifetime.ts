import type { Driver } from './driver.ts'
import type { Sink } from './sink.ts'

/** Something that the process is about to write to a terminal with live rows. */
export interface ForeignWrite {
  readonly text: string
  /** The text is all that will be sent. Otherwise it is a guess, and the cursor may end anywhere in a row. */
  readonly exact: boolean
  /** It ends in the middle of a character's bytes. */
  readonly splitsCharacter?: boolean
  /** Writes it, with these before and after. */
  send(before: string, after: string): void
}

/** What ties a terminal to the life of a process. It is empty until the Node or Bun entry fills it in. */
export interface Lifetime {
  /** Restores this terminal if the process ends before the returned function is called. */
  guard?(driver: Driver): (() => void) | undefined
  /** Calls `listener` if the process exits before the returned function is called. */
  atExit?(listener: () => void): () => void
  /** The process is ending or stopping, so the next to print may be the shell. */
  leaving?(): boolean
  /** A number that two sinks share if they reach the same terminal of the process. */
  deviceOf?(sink: Sink): number | undefined
  /** Hands `listener` all else that the process writes to a device, until the returned function is called. */
  intercept?(device: number, listener: (write: ForeignWrite) => void): () => void
}

export const lifetime: Lifetime = {}
