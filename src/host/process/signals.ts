/** Restores the terminals before a signal ends or stops the process, and then lets it do so. */

import { rawModeOf } from '../input/raw-input.ts'
import { ENDING, isListening, listen, ON_WINDOWS, ours, programHandles } from './listeners.ts'
import { patch } from './patch.ts'
import { finish, needed, suspend } from './restore.ts'

const SIGNALS = ON_WINDOWS ? ENDING : [...ENDING, 'SIGTSTP']

let afterStop: () => void

/** Sends a signal to this process, or with 0 to its whole group. */
function send(signal: string, target: number): void {
  // The runtime's own handler would have ended raw input, and adding ours has removed it.
  const rawMode = process.getBuiltinModule('node:tty').isatty(0) && rawModeOf(process.stdin)
  if (rawMode) process.stdin.setRawMode(false)
  // Windows has no way to send SIGHUP or SIGBREAK, and throws.
  process.kill(target, ON_WINDOWS ? 'SIGTERM' : signal)
  if (rawMode && signal === 'SIGTSTP') process.stdin.setRawMode(rawMode)
}

/** Lets a signal do what it would have done without us. If other cleaners are listening, the last of them does this. */
function raise(signal: string): void {
  listen(signal, onSignal, false)
  if (process.listenerCount(signal) === 0) send(signal, process.pid)
}

const turnOnceMore = (): unknown => setImmediate(() => {})

/**
 * The program's listeners run after ours, and one may act only if it finds itself alone. So ours is taken away while
 * they run, and put back if one raises the signal again, which would otherwise end the process unrestored.
 */
function leaveToProgram(signal: string): void {
  const comeBack = (): void => listen(signal, onSignal, pulse !== undefined)
  listen(signal, onSignal, false)
  const unpatch = patch<typeof process.kill>(process, 'kill', (kill) => (target, name) => {
    if (target === process.pid || target <= 0) comeBack()
    return kill(target, name)
  })
  queueMicrotask(() => {
    unpatch()
    comeBack()
  })
  // A signal that is raised again as the program's last act reaches us only if the event loop turns once more.
  process.off('beforeExit', turnOnceMore).once('beforeExit', turnOnceMore)
}

function stop(): void {
  const resume = suspend()
  raise('SIGTSTP')
  // The process stops in `raise`, or in that of another copy of this package. Either way this runs after `fg`.
  queueMicrotask(() => {
    resume()
    afterStop()
  })
}

function finishBefore(end: () => void): void {
  try {
    finish()
  } finally {
    end()
  }
}

const onSignal = ours((signal: string): void => {
  if (programHandles(signal)) leaveToProgram(signal)
  else if (signal === 'SIGTSTP') stop()
  else finishBefore(() => raise(signal))
})

/**
 * Does what the terminal would have done on a key such as Ctrl+C, had input not been raw. The program's listeners run;
 * if it has none, the terminals are restored and the process ends. With a `target` of 0 the whole process group gets the
 * signal. SIGTSTP always stops the group, since a shell waits for all of it, and does nothing on Windows.
 */
export function raiseSignal(signal: string, target = process.pid): void {
  if (ON_WINDOWS) {
    // There `process.kill` ends the process at once, and no listener runs.
    if (signal !== 'SIGTSTP' && !(process as NodeJS.EventEmitter).emit(signal, signal)) onSignal(signal)
  } else if (signal === 'SIGTSTP') process.kill(0, signal)
  else if (programHandles(signal)) process.kill(target, signal)
  else {
    // A calling script may die at once, and the shell then takes the terminal, so that is restored first. The replies
    // that came along with the key are handed out before that, or the keyboard would wait for them.
    queueMicrotask(() =>
      finishBefore(() => {
        listen(signal, onSignal, false)
        send(signal, target)
      }),
    )
  }
}

/** No listener runs while the process waits for a child. One for Ctrl+Z would only keep the shell from its terminal. */
export function allowStop(): void {
  listen('SIGTSTP', onSignal, false)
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
