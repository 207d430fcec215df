/**
 * Our listeners on the process, and how to tell them from the program's. They go first in line: a `once` listener of the
 * program's is then still there to be counted, and what the program's own exit handlers print lands on the main screen.
 */

export const ON_WINDOWS = process.platform === 'win32'

/** The signals that end a process which does not handle them. On Windows, Ctrl+Break is SIGBREAK. */
export const ENDING = ['SIGINT', 'SIGTERM', 'SIGHUP', ON_WINDOWS ? 'SIGBREAK' : 'SIGQUIT']

/** Marks our listeners, also for another copy of this package in the same process. */
const OURS = Symbol.for('inkpaper.listener')
export const ours = <T extends object>(listener: T): T => Object.assign(listener, { [OURS]: true })

/** Whether the program handles an event itself. `signal-exit` does not count: it too only cleans up and dies. */
export function programHandles(event: string): boolean {
  const global = globalThis as Record<symbol, { count?: number } | undefined>
  const legacy = process as { __signal_exit_emitter__?: { count?: number } }
  const cleaners =
    (global[Symbol.for('signal-exit emitter')]?.count ?? 0) + (legacy.__signal_exit_emitter__?.count ?? 0)
  const others = (process as NodeJS.EventEmitter).listeners(event).filter((listener) => !(OURS in listener))
  return others.length > (ENDING.includes(event) ? cleaners : 0)
}

const listening = new Set<string>()

export const isListening = (event: string): boolean => listening.has(event)

export const LAST_EXIT = 'exit, after the program'

/** The listeners of another copy of this package may follow ours, or the two would change places without end. */
function isBehindProgram(listener: () => void): boolean {
  const listeners = process.listeners('exit')
  const index = listeners.indexOf(listener)
  return index >= 0 && listeners.slice(index).every((each) => OURS in each)
}

/** Keeps a listener for `exit` behind all of the program's, or removes it. */
export function listenLast(listener: () => void, on: boolean): void {
  if (on ? isBehindProgram(listener) : !listening.has(LAST_EXIT)) return
  process.off('exit', listener)
  listening.delete(LAST_EXIT)
  if (!on) return
  process.on('exit', listener)
  listening.add(LAST_EXIT)
}

/** Adds or removes our one listener for an event. */
export function listen(event: string, listener: (value: never) => void, on: boolean): void {
  if (on === listening.has(event)) return
  if (on) listening.add(event)
  else listening.delete(event)
  ;(process as NodeJS.EventEmitter)[on ? 'prependListener' : 'removeListener'](event, listener as () => void)
}
