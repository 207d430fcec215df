/** The signals that may cancel a task: its own, and those of the tasks that it is nested in. */

type Listener = (reason: unknown) => void

/** Each signal has one listener of ours, however many tasks wait on it, since Node warns of a leak at the eleventh. */
const watched = new WeakMap<AbortSignal, Set<Listener>>()

function tellAll(this: AbortSignal): void {
  for (const listener of watched.get(this) ?? []) listener(this.reason)
}

/** Calls `listener` when any of the signals aborts from now on, until the returned function is called. */
export function onAbort(signals: readonly AbortSignal[], listener: Listener): () => void {
  for (const signal of signals) {
    const listeners = watched.get(signal) ?? new Set()
    if (listeners.size === 0) signal.addEventListener('abort', tellAll)
    watched.set(signal, listeners.add(listener))
  }
  return () => {
    for (const signal of signals) {
      const listeners = watched.get(signal)
      if (listeners?.delete(listener) && listeners.size === 0) signal.removeEventListener('abort', tellAll)
    }
  }
}

export const firstAborted = (signals: readonly AbortSignal[]): AbortSignal | undefined =>
  signals.find(({ aborted }) => aborted)

/** Whether work threw this because it was told to stop. */
export const isCancellation = (error: unknown, signals: readonly AbortSignal[]): boolean =>
  (error as Error | undefined)?.name === 'AbortError' ||
  signals.some(({ aborted, reason }) => aborted && reason === error)
