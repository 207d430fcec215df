/** Restores the terminals before Bun reports a crash. Node needs none of this: there the `exit` event comes first. */
import { listen, ours, programHandles } from './listeners.ts'
import { finish, suspend } from './restore.ts'

/** Bun reports a crash before the `exit` event, which would leave the message on the alternate screen. */
const onCrash = ours((): void => {
  if (!programHandles('uncaughtException') && !process.hasUncaughtExceptionCaptureCallback?.()) finish()
})

/** Nor does Bun call the monitor for a rejection. Listening counts as handling it, so it is rejected afresh. */
const onRejection = ours((reason: unknown): void => {
  if (programHandles('unhandledRejection')) return
  // The process may have been told to live through rejections.
  setImmediate(suspend())
  listen('unhandledRejection', onRejection, false)
  Promise.reject(reason)
})

export function watchCrashes(on: boolean): void {
  listen('uncaughtExceptionMonitor', onCrash, on)
  listen('unhandledRejection', onRejection, on)
}
