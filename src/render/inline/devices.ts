import type { Sink } from '../../core/output/sink.ts'

/** Something that the process is about to write to a terminal with live rows. */
export interface ForeignWrite {
  readonly text: string
  /** The text is all that will be sent. Otherwise it is a guess, and the cursor may end anywhere in a row. */
  readonly exact: boolean
  /** It ends in the middle of a character's bytes. */
  readonly splitsCharacter?: boolean
  /** It goes to another process, such as `tee`, which prints it a little later. `send` then gets nothing of ours. */
  readonly delayed?: boolean
  /** Writes it, with these before and after. */
  send(before: string, after: string): void
}

/** What live rows need to know of the process's own terminals. The subpaths get it from `#live`. */
export interface Devices {
  /** A number that two sinks share if they reach the same terminal of the process. */
  deviceOf(sink: Sink): number | undefined
  /** This is not the main thread. */
  inWorker(): boolean
  /** Shows `listener` all else that the process writes to a device, until the returned function is called. */
  intercept(device: number, listener: (write: ForeignWrite) => void): () => void
}
