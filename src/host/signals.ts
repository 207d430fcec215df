/** Restores the terminals before a signal ends or stops the process, and then lets it do so. */
import { ENDING, isListening, listen, ON_WINDOWS, ours, programHandles } from './listeners.ts'
import { finish, needed, suspend } from './restore.ts'

const SIGNALS = ON_WINDOWS ? ENDING : [...ENDING, 'SIGTSTP']

let afterStop: () => void

/** Lets a signal do what it would have done without us. If other cleaners are listening, the last of them does this. */
function raise(signal: string): void {
  listen(signal, onSignal, false)
  if (process.listenerCount(signal) > 0) return
  // The runtime's own handler would have ended raw input, and adding ours has removed it.
  const wasRaw = process.getBuiltinModule('node:tty').isatty(0) && process.stdin.isRaw
  if (wasRaw) process.stdin.setRawMode(false)
  // Windows has no way to send SIGHUP or SIGBREAK, and throws.
  process.kill(process.pid, ON_WINDOWS ? 'SIGTERM' : signal)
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
    afterStop()
    return
  }
  try {
    finish()
  } finally {
    raise(signal)
  }
})

/**
 * Does what the terminal would have done on a key such as Ctrl+C, had input not been raw. The program's listeners run;
 * if it has none, the terminals are restored and the process ends. SIGTSTP stops the whole job, since a shell waits for
 * all of it, and does nothing on Windows.
 */
export function raiseSignal(signal: string): void {
  if (signal === 'SIGTSTP') {
    if (!ON_WINDOWS) process.kill(0, signal)
  } else if (process.listenerCount(signal) === 0) onSignal(signal)
  // There `process.kill` ends the process at once, and no listener runs.
  else if (ON_WINDOWS) (process as NodeJS.EventEmitter).emit(signal, signal)
  else process.kill(process.pid, signal)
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

/** Listens for signals, or stops listening. `continued` is called when the process goes on after Ctrl+Z. */
export function watchSignals(on: boolean, continued: () => void): void {
  afterStop = continued
  if (waiting || (on ? SIGNALS.every(isListening) : !pulse)) return
  // A signal listener runs only when the event loop turns, and until then it makes a busy loop unkillable. So it comes
  // late and goes at once; unless the loop has been busy already, when a signal may be waiting that would go with it.
  if (on) settleSignals(1)
  else if (performance.now() - lastTurn > 2 * PULSE) settleSignals(2)
  else listenForSignals(false)
}
