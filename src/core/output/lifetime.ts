import type { Driver } from './driver.ts'

/** What ties a terminal to the life of a process. `host/process/exit.ts` has the implementation for Node and Bun. */
export interface Lifetime {
  /** Flushes and restores a terminal if the process ends or stops before the returned function is called. */
  guard(driver: Driver): () => void
  /**
   * As `guard`, for a screen that takes the whole terminal. While that is on the alternate screen, what else the process
   * prints is held, and the terminal is lent to a child that is waited for. `repaint` is called when it comes back.
   */
  ownScreen(driver: Driver, repaint?: () => void): () => void
  /** Leaves the alternate screen and lets go of the keyboard, until the returned function is called. */
  lend(driver: Driver): () => void
  /** Says that a guarded terminal has changed, so that it may now have something to undo, or nothing. */
  changed(): void
  /** The process is ending or stopping, so the next to print may be the shell. */
  isEnding(): boolean
}

/** A browser has no shell to give a terminal back to. The Node and Bun entries put the process's lifetime in its place. */
export let lifetime: Lifetime = {
  guard: () => () => {},
  ownScreen: () => () => {},
  lend: () => () => {},
  changed() {},
  isEnding: () => false,
}

export function setLifetime(host: Lifetime): void {
  lifetime = host
}
