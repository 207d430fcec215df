import type { Driver } from './driver.ts'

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

/** Something of the terminal's that the shell must have back, such as its keyboard. */
export interface Loan {
  /** The process is ending or stopping. */
  giveBack(): void
  /** It goes on after all. */
  take(): void
}

/** What ties a terminal to the life of a process. It is empty until the Node or Bun entry fills it in. */
export interface Lifetime {
  /** Restores this terminal if the process ends before the returned function is called. */
  guard?(driver: Driver): (() => void) | undefined
  /** Looks again at whether any terminal needs guarding. */
  review?(): void
  /** Does what Ctrl+C, Ctrl+\ or Ctrl+Z does while input is not raw, on every platform. */
  raise?(signal: `SIG${string}`): void
  /** Sees to a loan if the process ends or stops before the returned function is called. */
  borrow?(loan: Loan): () => void
  /** The process is ending or stopping, so the next to print may be the shell. */
  leaving?(): boolean
  /** Writes all of `text` to a descriptor before it returns. */
  writeAll?(fd: number, text: string): void
}

export const lifetime: Lifetime = {}

type Data = string | Uint8Array

/** By descriptor, what stands in for a write of `Terminal.out` or `err` while its terminal has live rows. */
export const taps: (((data: Data, write: (data: Data) => void) => void) | undefined)[] = []
