/** `#live` on Node and Bun: what live rows need from the runtime. It stands apart so that the core does not carry it. */
export { watchChildren } from './children.ts'
export { deviceOf, intercept } from './intercept.ts'

/** Node's class of streams. */
export const writableClass = (): typeof import('node:stream').Writable =>
  process.getBuiltinModule('node:stream').Writable

/** Calls `listener` if the process exits before the returned function is called. */
export function atExit(listener: () => void): () => void {
  process.on('exit', listener)
  return () => process.off('exit', listener)
}
