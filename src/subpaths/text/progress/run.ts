/** Runs a task's work when its turn has come, and ends its row as the work ends. */
import { nextTurn } from '../../../core/clock/turn.ts'
import { firstAborted, onAbort } from './abort.ts'
import type { Job } from './job.ts'

/** The error that a task passes on matters more than one from writing its row. */
export function quietly(end: () => void): void {
  try {
    end()
  } catch {
    // Nothing more can be shown.
  }
}

/**
 * Resolves when a pending job has been started, with a slot of its parent's. If it is cancelled first, this rejects, and
 * if that is because its parent has ended, `onAbandoned` is called.
 */
export function awaitTurn(job: Job, after: readonly PromiseLike<unknown>[], onAbandoned: () => void): Promise<void> {
  const { parent, signals } = job
  return new Promise((resolve, reject) => {
    function leave(): boolean {
      for (const stop of stops.splice(0)) stop?.()
      return job.isPending
    }
    function start(): boolean {
      if (!leave()) return false
      job.start()
      resolve()
      return true
    }
    function cancel(reason: unknown): void {
      if (!leave()) return
      quietly(() => job.end('cancelled'))
      reject(reason)
    }
    function abandon(): void {
      onAbandoned()
      cancel(Object.assign(new Error('task: its parent ended before it could start'), { name: 'AbortError' }))
    }
    const stops = [onAbort(signals, cancel), parent?.onEnd(abandon)]
    const aborted = firstAborted(signals)
    if (aborted) cancel(aborted.reason)
    const ask = (): unknown => (parent?.slots ? parent.slots.request(start) : start())
    if (after.length > 0) Promise.all(after).then(ask, cancel)
    else ask()
  })
}

/** Runs the work of a job that has started, and then gives back its slot. */
export async function runWork<T>(job: Job, work: () => T | PromiseLike<T>): Promise<T> {
  const slots = job.parent?.slots
  let result: T
  try {
    result = await work()
  } catch (error) {
    quietly(() => job.endBy(error))
    // The error may be about to end the parent, and then no more of its children should start.
    if (slots) nextTurn(() => slots.release())
    throw error
  } finally {
    job.stopSignal()
  }
  try {
    job.end('done')
  } finally {
    slots?.release()
  }
  return result
}
