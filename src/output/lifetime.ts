import type { Driver } from './driver.ts'

/** What ties a terminal to the life of a process. It is empty until the Node or Bun entry fills it in. */
export interface Lifetime {
  /** Restores this terminal if the process ends before the returned function is called. */
  guard?(driver: Driver): (() => void) | undefined
  /** The process is ending or stopping, so the next to print may be the shell. */
  leaving?(): boolean
}

export const lifetime: Lifetime = {}
