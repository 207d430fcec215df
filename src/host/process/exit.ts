/** Leaves terminals in order however the process ends or stops. Listeners exist only while there is something to undo. */
import type { Driver } from '../../core/output/driver.ts'
import type { Lifetime } from '../../core/output/lifetime.ts'
import { deviceOf } from '../output/descriptors.ts'
import { holdOutput } from '../output/held-output.ts'
import { watchChildren } from './children.ts'
import { watchCrashes } from './crash.ts'
import { listen, listenLast, ours } from './listeners.ts'
import { lend, repaints } from './loan.ts'
import { undoAll } from './patch.ts'
import { exiting, finish, guarded, hasLiveRows, isEnding, needed, type Resource, resources } from './restore.ts'
import { watchSignals } from './signals.ts'

const onExit = ours(() => finish(false))
/** Live rows stay live for the program's own exit handlers, which may well finish them. */
const afterExit = ours(() => finish())

/** Adds or removes the listeners. Call it whenever a guarded terminal may have changed. */
export function update(): void {
  const on = needed()
  listen('exit', onExit, on)
  if (!exiting()) listenLast(afterExit, on && hasLiveRows())
  watchCrashes(on)
  watchSignals(on, update)
}

/** Looks after a terminal until the returned function is called. One that is already looked after stays as it is. */
export function guard(driver: Driver, restores: () => boolean = () => true): () => void {
  if (guarded.has(driver)) return () => {}
  guarded.set(driver, restores)
  update()
  return () => {
    guarded.delete(driver)
    update()
  }
}

/** Releases a resource if the process ends or stops before the returned function is called. */
export function guardResource(resource: Resource): () => void {
  resources.set(resource, true)
  update()
  return () => {
    resources.delete(resource)
    update()
  }
}

/** Looks after a remote terminal in the same way, but only until its client goes. */
function guardRemote(driver: Driver): () => void {
  if (!driver.sink.env || driver.sink.closed) return () => {}
  const unguard = guard(driver)
  const unsubscribe = driver.sink.onClose(unguard)
  return () => {
    unsubscribe()
    unguard()
  }
}

/** Gives the terminal to a child or a prompt, until the returned function is called. */
export function lendTerminal(): () => void {
  const takeBack = lend()
  update()
  return () => {
    takeBack()
    update()
  }
}

function ownScreen(driver: Driver, repaint = (): void => {}): () => void {
  const device = deviceOf(driver.sink)
  repaints.set(repaint, driver)
  return undoAll([
    guard(driver),
    () => repaints.delete(repaint),
    holdOutput(driver, lendTerminal),
    device === undefined ? () => {} : watchChildren(device, lendTerminal, 'last'),
  ])
}

export const processLifetime: Lifetime = {
  guard: (driver) => (driver.sink.detected ? guard(driver) : guardRemote(driver)),
  ownScreen: (driver, repaint) => (driver.sink.detected ? ownScreen(driver, repaint) : guardRemote(driver)),
  lend: (driver) => (driver.sink.detected ? lendTerminal() : () => {}),
  changed: update,
  isEnding,
}
