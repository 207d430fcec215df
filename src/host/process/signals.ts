/** Restores the terminals before a signal ends or stops the process, and then lets it do so. */
import { rawModeOf, trySetting } from '../input/raw-input.ts'
import { ENDING, isAlone, listen, ON_WINDOWS, ours, programHandles } from './listeners.ts'
import { endAll, isAnyInUse, suspendAll } from './owners.ts'
import { patch } from './patch.ts'
import { inWorker, timers } from './runtime.ts'

const SIGNALS = ON_WINDOWS ? ENDING : [...ENDING, 'SIGTSTP']

/** When the process was last told to end, whether or not the program has handled that. */
export let interruptedAt = -Infinity

function note(signal: string): void {
  if (signal !== 'SIGTSTP') interruptedAt = performance.now()
}

/** Runs `send`, which sends the process a signal, with nothing of ours in its way. */
function withoutListener(signal: string, send: () => unknown): void {
  listen(signal, onSignal, false)
  // The runtime's own handler would have ended raw input, and adding ours has removed it.
  const rawMode = process.getBuiltinModule('node:tty').isatty(0) && rawModeOf(process.stdin)
  if (rawMode) process.stdin.setRawMode(false)
  send()
  if (rawMode && signal === 'SIGTSTP') process.stdin.setRawMode(rawMode)
}

/** Puts our listener back once the others have run, those of another copy of this package among them. */
const listenAgainSoon = (signal: string): void => queueMicrotask(() => listen(signal, onSignal, isWatchingSignals()))

/** Restores the terminals, and then runs `send`. */
function restoreBefore(signal: string, send: () => unknown): void {
  note(signal)
  try {
    if (signal === 'SIGTSTP') {
      // The process stops in `send`, or in the listener of another copy. Either way these run after `fg`, and in this
      // order, so that no mode is set again before the next Ctrl+Z would be heard.
      listenAgainSoon(signal)
      queueMicrotask(suspendAll('stopped'))
    } else endAll()
  } finally {
    withoutListener(signal, send)
  }
}

/** Windows has no way to send SIGHUP or SIGBREAK, and throws. */
const kill = (target: number, signal: string): true => process.kill(target, ON_WINDOWS ? 'SIGTERM' : signal)

const onSignal = ours((signal?: string): void => {
  // The program has emitted the event itself, as in `process.emit('SIGINT')`.
  if (!signal) return
  note(signal)
  if (programHandles(signal)) {
    // The program's listeners run after ours, and one may act only if it finds itself alone.
    listen(signal, onSignal, false)
    listenAgainSoon(signal)
  } else {
    // If other cleaners are listening, the last of them raises the signal again.
    restoreBefore(signal, () => process.listenerCount(signal) === 0 && kill(process.pid, signal))
  }
})

/** A signal that the process sends itself acts at once. Our listener would put that off, perhaps past its exit. */
export function hookKill(): () => void {
  if (inWorker()) return () => {}
  return patch(process, 'kill', (send, [target, signal = 'SIGTERM']) => {
    const numbers: Record<string, number> = { ...process.getBuiltinModule('node:os').constants.signals }
    const name = SIGNALS.find((each) => each === signal || numbers[each] === signal)
    // Signal 0 throws if this process leads no group.
    const isToSelf = target === process.pid || target === 0 || (target === -process.pid && send(target, 0))
    if (!name || !isToSelf || !isAlone(name)) return send(target, signal)
    restoreBefore(name, () => send(target, signal))
    return true
  })
}

/**
 * Does what the terminal would have done on a key such as Ctrl+C, had input not been raw. The program's listeners run;
 * if it has none, the terminals are restored and the process ends. With a `target` of 0 the whole process group gets the
 * signal. SIGTSTP always stops the group, since a shell waits for all of it, and does nothing on Windows.
 */
export function raiseSignal(signal: string, target = process.pid): void {
  if (ON_WINDOWS) {
    // There `process.kill` ends the process at once, and no listener runs.
    if (signal !== 'SIGTSTP' && !(process as NodeJS.EventEmitter).emit(signal, signal)) onSignal(signal)
  } else if (programHandles(signal)) process.kill(signal === 'SIGTSTP' ? 0 : target, signal)
  // A calling script may die at once, and the shell then takes the terminal, so that is restored first. The replies
  // that came along with the key are handed out before that, or the keyboard would wait for them.
  else queueMicrotask(() => restoreBefore(signal, () => kill(signal === 'SIGTSTP' ? 0 : target, signal)))
}

/** While we listen for signals, a timer notes when the event loop last turned. */
const PULSE = 50
let pulse: NodeJS.Timeout | undefined
let lastTurn = 0
/** The listeners are about to be added or removed. */
let isSettling = false

export const isWatchingSignals = (): boolean => pulse !== undefined

/** A signal waits for the event loop, which may have stood still for a while. */
const maySignalWait = (): boolean => performance.now() - lastTurn > 2 * PULSE

function onPulse(): void {
  lastTurn = performance.now()
  // The program may have called `removeAllListeners`.
  for (const signal of SIGNALS) listen(signal, onSignal, true)
}

/** A signal that came as the event loop ran dry is read if it turns once more. That would call a `beforeExit` listener of the program's twice, so it is done only if there is none. */
const turnOnceMore = ours((): void => {
  listen('beforeExit', turnOnceMore, false)
  if (isAlone('beforeExit')) timers.setImmediate(() => {})
})

function listenForSignals(on: boolean): void {
  for (const signal of SIGNALS) listen(signal, onSignal, on)
  listen('beforeExit', turnOnceMore, on)
  timers.clearInterval(pulse)
  pulse = on ? timers.setInterval(onPulse, PULSE).unref() : undefined
  lastTurn = performance.now()
}

/** Adds or removes the listeners after the event loop has had `turns` more turns. It takes two to be sure that signals have been read. */
function settle(turns: number, settled: () => void): void {
  isSettling = turns > 0
  if (isSettling) timers.setImmediate(settle, turns - 1, settled)
  else if (!inWorker()) {
    listenForSignals(isAnyInUse())
    settled()
  }
}

/**
 * A listener runs only when the event loop turns, and until then it makes a busy loop unkillable. So ours come late and
 * go at once, unless a signal may be waiting that would go with them. `settled` is called after a change that had to wait.
 */
export function watchSignals(on: boolean, settled: () => void): void {
  if (isSettling || on === isWatchingSignals()) return
  if (on) settle(1, settled)
  else if (maySignalWait()) settle(2, settled)
  else listenForSignals(false)
}

/** Runs `wait`, which may block for good. Any signal meanwhile has its usual effect, and Ctrl+C is one even in raw mode. */
export function whileKillable(wait: () => void): void {
  const rawMode = process.getBuiltinModule('node:tty').isatty(0) && rawModeOf(process.stdin)
  // The stream's own method is replaced while we read keys.
  const setRawMode = (mode: boolean): void =>
    trySetting((on) => Object.getPrototypeOf(process.stdin).setRawMode.call(process.stdin, on), mode)
  for (const signal of SIGNALS) listen(signal, onSignal, false)
  if (rawMode) setRawMode(false)
  try {
    wait()
  } finally {
    if (rawMode) setRawMode(rawMode)
    if (isWatchingSignals()) onPulse()
  }
}

let context: { run?: () => unknown } | undefined

/** `breakOnSigint` is the one way to learn of Ctrl+C without the event loop. Bun needs our listener out of its way. */
function interruptibly<T>(run: () => T): T {
  const vm = process.getBuiltinModule('node:vm')
  listen('SIGINT', onSignal, false)
  context ??= vm.createContext()
  try {
    return vm.runInContext('run()', Object.assign(context, { run }), { breakOnSigint: true })
  } catch (error) {
    listen('SIGINT', onSignal, true)
    if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_INTERRUPTED') kill(process.pid, 'SIGINT')
    throw error
  }
}

/**
 * Runs `wait`, which blocks, so that no listener can run. If the terminals are `released`, ours go meanwhile. Otherwise
 * Ctrl+C ends the process as soon as `wait` is over. The one for Ctrl+Z always goes: it would keep the shell from its terminal.
 */
export function whileBlocked<T>(released: boolean, wait: () => T): T {
  if (!isWatchingSignals()) return wait()
  const removesAll = released && !maySignalWait()
  for (const signal of removesAll ? SIGNALS : ['SIGTSTP']) listen(signal, onSignal, false)
  try {
    return removesAll || !isAlone('SIGINT') ? wait() : interruptibly(wait)
  } finally {
    if (isWatchingSignals()) onPulse()
    // Another signal may have come meanwhile, however short the wait was.
    if (!removesAll) lastTurn = -Infinity
  }
}
