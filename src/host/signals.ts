/** Restores the terminals before a signal ends or stops the process, and then lets it do so. */
import { ENDING, isListening, listen, ours, programHandles } from './listeners.ts'
import { finish, needed, suspend } from './restore.ts'

const SIGNALS = process.platform === 'win32' ? ENDING : [...ENDING, 'SIGTSTP']

let afterStop: () => void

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
    afterStop()
    return
  }
  try {
    finish()
  } finally {
    raise(signal)
  }
})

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
