/**
 * Our listeners on the process, and how to tell them from the program's. They go first in line: a `once` listener of the
 * program's is then still there to be counted, and what the program's own exit handlers print lands on the main screen.
 */

export const ON_WINDOWS = process.platform === 'win32'

/** The signals that end a process which does not handle them. On Windows, Ctrl+Break is SIGBREAK. */
export const ENDING = ['SIGINT', 'SIGTERM', 'SIGHUP', ON_WINDOWS ? 'SIGBREAK' : 'SIGQUIT']

const events: NodeJS.EventEmitter = process

/** Marks our listeners, also for another copy of this package in the same process. */
const OURS = Symbol.for('inkpaper.listener')
export const ours = <T extends object>(listener: T): T => Object.assign(listener, { [OURS]: true })

const countOthers = (event: string): number => events.listeners(event).filter((each) => !(OURS in each)).length

/** Nobody else listens for an event. */
export const isAlone = (event: string): boolean => countOthers(event) === 0

/** Whether the program handles an event itself. `signal-exit` does not count: it too only cleans up and dies. */
export function programHandles(event: string): boolean {
  const global = globalThis as Record<symbol, { count?: number } | undefined>
  const legacy = process as { __signal_exit_emitter__?: { count?: number } }
  const cleaners =
    (global[Symbol.for('signal-exit emitter')]?.count ?? 0) + (legacy.__signal_exit_emitter__?.count ?? 0)
  return countOthers(event) > (ENDING.includes(event) ? cleaners : 0)
}

/** Adds or removes one of our listeners. */
export function listen(event: string, listener: (value: never) => void, on: boolean): void {
  if (on !== events.listeners(event).includes(listener))
    events[on ? 'prependListener' : 'removeListener'](event, listener as () => void)
}

/** Keeps a listener for `exit` behind all of the program's, or removes it. That of another copy of this package may follow. */
export function listenLast(listener: () => void, on: boolean): void {
  const listeners = events.listeners('exit')
  const index = listeners.indexOf(listener)
  if (index < 0 ? !on : on && listeners.slice(index).every((each) => OURS in each)) return
  events.off('exit', listener)
  if (on) events.on('exit', listener)
}
