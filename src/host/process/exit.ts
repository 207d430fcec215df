/** Tells the terminals' owners how the process ends or stops. Listeners exist only while there is something to undo. */
import { type OwnerHost, TerminalOwner } from '../../core/output/owner.ts'
import type { Sink } from '../../core/output/sink.ts'
import { deviceOf, isOwnTerminal } from '../output/descriptors.ts'
import { hookChildren, isInChildsWay } from './children.ts'
import { watchCrashes } from './crash.ts'
import { listen, listenLast, ours } from './listeners.ts'
import { exiting, finishing, isAnyInUse, owners, suspendAll } from './owners.ts'
import { undoAll } from './patch.ts'
import { timers } from './runtime.ts'
import { hookKill, isWatchingSignals, watchSignals } from './signals.ts'

/** Live rows stay live for the program's own exit handlers, which may well finish them. */
const afterExit = ours(() => suspendAll('ended'))
const onExit = ours(() => suspendAll(process.listeners('exit').includes(afterExit) ? 'ending' : 'ended'))

let isListening = false
let unhook: (() => void) | undefined

/** Adds or removes the listeners and hooks. Call it whenever a participant may have become idle, or ceased to be. */
export function update(): void {
  if (finishing || exiting()) return
  const on = isAnyInUse()
  // This runs after each write, and most leave nothing to undo.
  if (!on && !isListening && !unhook) return
  isListening = on
  listen('exit', onExit, on)
  listenLast(afterExit, on && [...owners].some((owner) => owner.has('rows')))
  watchCrashes(on)
  watchSignals(on, update)
  // A colour that lasts for a few calls is not worth hooks.
  if (isWatchingSignals() || (on && [...owners].some(isInChildsWay)))
    unhook ??= undoAll([hookKill(), hookChildren(ownerAt)])
  else {
    unhook?.()
    unhook = undefined
  }
}

function changed(owner: TerminalOwner): void {
  // If the process began to exit while we had no listener, this is the only chance to end the owner.
  if (exiting() && !finishing && !process.listeners('exit').includes(afterExit)) owner.suspend('ended')
  if (owner.isEmpty || owner.state === 'ended') owners.delete(owner)
  else owners.add(owner)
  update()
}

/** Signal listeners are added once the event loop has turned, so a busy loop keeps its cursor. */
const local: OwnerHost = { changed, whenGuarded: (callback) => timers.setImmediate(callback) }

/** For standard input, output and error, wherever they lead. */
export const processOwner = new TerminalOwner(local)
const byDevice = new Map<number, TerminalOwner>()

function ownerAt(device: number | undefined): TerminalOwner {
  if (device === undefined || isOwnTerminal(device)) return processOwner
  if (!byDevice.has(device)) byDevice.set(device, new TerminalOwner(local))
  return byDevice.get(device) as TerminalOwner
}

export function ownerFor(sink: Sink): TerminalOwner | undefined {
  if (sink.detected) return ownerAt(deviceOf(sink))
  return sink.env && !sink.closed ? new TerminalOwner({ changed }) : undefined
}
