/**
 * An error from a write that cannot be thrown where it happens, and so waits for a later call of the program's. Thrown
 * from a timer, it would end the process past every `catch`. Thrown half way through a change, it would leave that half done.
 */
export class DeferredError {
  #kept: { readonly error: unknown } | undefined

  /** Runs `write`, and keeps what it throws unless an earlier error is waiting. */
  catchFrom(write: () => void): void {
    try {
      write()
    } catch (error) {
      this.#kept ??= { error }
    }
  }

  /** Throws the error that is waiting, if there is one, and forgets it. */
  rethrow(): void {
    const kept = this.#kept
    this.#kept = undefined
    if (kept) throw kept.error
  }
}
