/** Restores the terminals before Bun or Deno reports a crash. Node needs none of this: there the `exit` event comes first. */
import { listen, ours, programHandles } from './listeners.ts'
import { endAll } from './owners.ts'
import { ON_BUN, ON_DENO } from './runtime.ts'

/** Bun reports a crash before the `exit` event, which would leave the message on the alternate screen. Deno has no such event then. */
const onCrash = ours((): void => {
  if (!programHandles('uncaughtException') && !process.hasUncaughtExceptionCaptureCallback?.()) endAll()
})

/** Nor does Bun call the monitor for a rejection. Listening counts as handling it, so it is rejected afresh. */
const onRejection = ours((reason: unknown): void => {
  if (programHandles('unhandledRejection')) return
  endAll()
  listen('unhandledRejection', onRejection, false)
  // If another copy of this package is listening too, the last of them does this.
  if (process.listenerCount('unhandledRejection') === 0) Promise.reject(reason)
})

export function watchCrashes(on: boolean): void {
  if (ON_BUN || ON_DENO) listen('uncaughtExceptionMonitor', onCrash, on)
  if (ON_BUN) listen('unhandledRejection', onRejection, on)
}
