/** The signals that may cancel a task: its own, and those of the tasks that it is nested in. */

import type { Signal } from '../../../animation/timeline.ts'

/** The runtime's `AbortSignal`. It is found this way so that the types need neither Node's nor the DOM's. */
export type TaskSignal = typeof globalThis extends { AbortSignal: { prototype: infer Own } } ? Own : Signal

type Listener = (reason: unknown) => void

/** Each signal has one listener of ours, however many tasks wait on it, since Node warns of a leak at the eleventh. */
const watched = new WeakMap<TaskSignal, Set<Listener>>()

function tellAll(this: TaskSignal): void {
  for (const listener of watched.get(this) ?? []) listener(this.reason)
}

/** Calls `listener` when any of the signals aborts from now on, until the returned function is called. */
export function onAbort(signals: readonly TaskSignal[], listener: Listener): () => void {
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

export const firstAborted = (signals: readonly TaskSignal[]): TaskSignal | undefined =>
  signals.find(({ aborted }) => aborted)

/** Whether work threw this because it was told to stop. */
export const isCancellation = (error: unknown, signals: readonly TaskSignal[]): boolean =>
  (error as Error | undefined)?.name === 'AbortError' ||
  signals.some(({ aborted, reason }) => aborted && reason === error)
