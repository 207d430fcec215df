/**
 * Leaves terminals in order however the process ends or stops. Listeners exist only while there is something to undo.
 * They go first in line: a `once` listener of the program's is then still there to be counted, and what the program's
 * own exit handlers print lands on the main screen.
 */
import type { Driver } from '../output/driver.ts'

/** Each guarded terminal, and whether it wants restoring. All are flushed. */
const guarded = new Map<Driver, () => boolean>()

/** Marks our listeners, also for another copy of this package in the same process. */
const OURS = Symbol.for('inkpaper.listener')
const ours = <T extends object>(listener: T): T => Object.assign(listener, { [OURS]: true })

/** Whether the program handles an event itself. `signal-exit` does not count: it too only cleans up and dies. */
function programHandles(event: string): boolean {
  const global = globalThis as Record<symbol, { count?: number } | undefined>
  const legacy = process as { __signal_exit_emitter__?: { count?: number } }
  const cleaners =
    (global[Symbol.for('signal-exit emitter')]?.count ?? 0) + (legacy.__signal_exit_emitter__?.count ?? 0)
  const others = (process as NodeJS.EventEmitter).listeners(event).filter((listener) => !(OURS in listener))
  return others.length > (ENDING.includes(event) ? cleaners : 0)
}

/** Terminals are being flushed and restored right now. */
export let finishing = false

const finish = ours((): void => {
  const errors: unknown[] = []
  finishing = true
  for (const [driver, restores] of guarded) {
    try {
      driver.output.drain()
      if (restores()) driver.restore()
    } catch (error) {
      errors.push(error)
    }
  }
  finishing = false
  if (errors.length > 0) throw errors[0]
})

/** Restores the terminals for a while, and returns the function that takes up their modes again. */
function suspend(): () => void {
  const resumes = Array.from(guarded, ([driver, restores]) => {
    const { output } = driver
    const wasHolding = output.holding
    output.drain()
    const { modes } = driver
    const pen = driver.pen.clone()
    if (restores()) driver.restore()
    driver.interruptions++
    return () => {
      driver.restore(modes, pen)
      if (wasHolding) output.buffer()
      driver.resized()
    }
  })
  return () => {
    for (const resume of resumes) resume()
  }
}

/** Lets a signal do what it would have done without us. If other cleaners are listening, the last of them does this. */
function raise(signal: string): void {
  listen(signal, onSignal, false)
  if (process.listenerCount(signal) > 0) return
  // The runtime's own handler would have ended raw input, and adding ours has removed it.
  const wasRaw = process.getBuiltinModule('node:tty').isatty(0) && process.stdin.isRaw
  if (wasRaw) process.stdin.setRawMode(false)
  process.kill(process.pid, signal)
  if (wasRaw && signal === 'SIGTSTP') process.stdin.setRawMode(true)
}

const turnOnceMore = (): unknown => setImmediate(() => {})

const onSignal = ours((signal: string): void => {
  if (programHandles(signal)) {
    // Its last act may be to raise the signal again. That now comes to us, so the loop must turn once more before it
    // ends.
    process.off('beforeExit', turnOnceMore).once('beforeExit', turnOnceMore)
    return
  }
  if (signal === 'SIGTSTP') {
    const resume = suspend()
    raise(signal) // returns after `fg`
    resume()
    update()
    return
  }
  try {
    finish()
  } finally {
    raise(signal)
  }
})

/** Bun reports a crash before the `exit` event, which would leave the message on the alternate screen. */
const onCrash = ours((): void => {
  if (!programHandles('uncaughtException') && !process.hasUncaughtExceptionCaptureCallback?.()) {
    finish()
    for (const driver of guarded.keys()) driver.interruptions++
  }
})

/** Nor does Bun call the monitor for a rejection. Listening counts as handling it, so it is rejected afresh. */
const onRejection = ours((reason: unknown): void => {
  if (programHandles('unhandledRejection')) return
  // The process may have been told to live through rejections.
  setImmediate(suspend())
  listen('unhandledRejection', onRejection, false)
  Promise.reject(reason)
})

const ENDING =
  process.platform === 'win32' ? ['SIGINT', 'SIGTERM', 'SIGHUP'] : ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT']
const SIGNALS = process.platform === 'win32' ? ENDING : [...ENDING, 'SIGTSTP']

const listening = new Set<string>()

function listen(event: string, listener: (value: never) => void, on: boolean): void {
  if (on === listening.has(event)) return
  if (on) listening.add(event)
  else listening.delete(event)
  ;(process as NodeJS.EventEmitter)[on ? 'prependListener' : 'removeListener'](event, listener as () => void)
}

function needed(): boolean {
  for (const [driver, restores] of guarded) if (driver.output.holding || (restores() && driver.changed)) return true
  return false
}

/** While we listen for signals, a timer notes when the event loop last turned. */
const PULSE = 50
let pulse: NodeJS.Timeout | undefined
let lastTurn = 0
let waiting = false

function noteTurn(): void {
  lastTurn = performance.now()
}

function listenForSignals(on: boolean): void {
  for (const signal of SIGNALS) listen(signal, onSignal, on)
  clearInterval(pulse)
  pulse = on ? setInterval(noteTurn, PULSE).unref() : undefined
  noteTurn()
}

/** Adds or removes the signal listeners after the event loop has had `turns` more turns. */
function settleSignals(turns: number): void {
  waiting = turns > 0
  if (waiting) setImmediate(settleSignals, turns - 1)
  else listenForSignals(needed() && process.getBuiltinModule('node:worker_threads').isMainThread)
}

/** Adds or removes the listeners. Call it whenever a guarded terminal may have changed. */
export function update(): void {
  const on = needed()
  listen('exit', finish, on)
  if ('bun' in process.versions) {
    listen('uncaughtExceptionMonitor', onCrash, on)
    listen('unhandledRejection', onRejection, on)
  }
  if (waiting || (on ? SIGNALS.every((signal) => listening.has(signal)) : !pulse)) return
  // A signal listener runs only when the event loop turns, and until then it makes a busy loop unkillable. So it comes
  // late and goes at once; unless the loop has been busy already, when a signal may be waiting that would go with it.
  if (on) settleSignals(1)
  else if (performance.now() - lastTurn > 2 * PULSE) settleSignals(2)
  else listenForSignals(false)
}

/** Looks after a terminal until the returned function is called. One that is already looked after stays as it is. */
export function guard(driver: Driver, restores: () => boolean = () => true): (() => void) | undefined {
  if (guarded.has(driver)) return undefined
  guarded.set(driver, restores)
  update()
  return () => {
    guarded.delete(driver)
    update()
  }
}
