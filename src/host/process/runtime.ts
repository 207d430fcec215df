/** Which runtime this is, and the parts of it that have no public name. */

export const ON_BUN = 'bun' in process.versions
export const ON_DENO = 'deno' in process.versions

export const inWorker = (): boolean => !process.getBuiltinModule('node:worker_threads').isMainThread

/** As they were at import, since a test suite may fake them while a bar is showing. */
export const timers = { setImmediate, setInterval, clearInterval }

/** Blocks the thread without spinning. */
export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds)
}

/**
 * The native functions that one of Node's modules ends in, however it was imported. There are none where Node would warn
 * of `process.binding`, or refuses it.
 */
export function nodeBinding(name: string): object | undefined {
  const { binding } = process as unknown as { binding?(name: string): object }
  if (ON_BUN || ON_DENO || binding?.name !== 'binding' || 'permission' in process) return undefined
  try {
    return binding(name)
  } catch {
    return undefined
  }
}
