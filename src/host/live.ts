/** `#live` on Node and Bun: what live rows need from the runtime. It stands apart so that the core does not carry it. */
import type { Devices } from '../render/inline/devices.ts'
import { deviceOf } from './output/descriptors.ts'
import { intercept } from './output/intercept.ts'
import { inWorker } from './process/runtime.ts'

export const devices: Devices = { deviceOf, inWorker, intercept }

/** Node's class of streams. */
export const writableClass = (): typeof import('node:stream').Writable =>
  process.getBuiltinModule('node:stream').Writable

/** They share one listener, since the runtime warns of a leak at the eleventh. */
const atExitListeners = new Set<() => void>()

function onExit(): void {
  for (const listener of atExitListeners) listener()
}

/** Calls `listener` if the process exits before the returned function is called. */
export function atExit(listener: () => void): () => void {
  if (atExitListeners.size === 0) process.on('exit', onExit)
  atExitListeners.add(listener)
  return () => {
    if (atExitListeners.delete(listener) && atExitListeners.size === 0) process.off('exit', onExit)
  }
}
