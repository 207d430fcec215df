/** The terminals that we look after, and how they are flushed and restored. `exit.ts` decides when. */
import { moveTo } from '../../core/ansi/cursor.ts'
import { type Driver, isChanged } from '../../core/output/driver.ts'
import { drain } from '../../core/output/output.ts'
import { endHolds, hasHeldOutput, printHeld } from '../output/held-output.ts'
import { isListening, LAST_EXIT } from './listeners.ts'

/** Each guarded terminal, and whether it wants restoring. All are flushed. */
export const guarded = new Map<Driver, () => boolean>()

/** Something of the terminal's that the shell must have back, such as its keyboard. */
export interface Resource {
  /** The process is ending or stopping, or lends the terminal to a child. */
  release(): void
  /** It goes on after all. */
  acquire(): void
}

/** Each resource, and whether we have it now. */
export const resources = new Map<Resource, boolean>()

export function hasResources(): boolean {
  for (const isOurs of resources.values()) if (isOurs) return true
  return false
}

/** Takes up a resource again, if it has been released and is still wanted. */
export function reacquire(resource: Resource): void {
  if (resources.get(resource) !== false) return
  resources.set(resource, true)
  resource.acquire()
}

/** Releases the resources that we have, and returns the function that takes them up again. */
export function releaseResources(): () => void {
  const released = [...resources.keys()].filter((resource) => resources.get(resource))
  for (const resource of released) resources.set(resource, false)
  for (const resource of released) resource.release()
  return () => released.forEach(reacquire)
}

/** Whether any terminal holds output, has live rows, or has something to undo. */
export function needed(): boolean {
  for (const [driver, restores] of guarded) {
    if (driver.output.holding || driver.output.relay || driver.beforeExit || (restores() && isChanged(driver)))
      return true
  }
  return hasResources() || hasHeldOutput()
}

export function hasLiveRows(): boolean {
  for (const driver of guarded.keys()) if (driver.output.relay) return true
  return false
}

/** Terminals are being flushed and restored right now. */
export let finishing = false

let ended = false
let suspended = false

/** The `exit` event has begun, so a listener added now would never run. */
export const exiting = (): boolean => (process as { _exiting?: boolean })._exiting === true

/** While this holds, live rows leave the cursor below them. A flush is enough to tell them. */
export const isEnding = (): boolean => ended || suspended || (exiting() && !isListening(LAST_EXIT))

/** Flushes and restores every terminal, even if one of them fails. Unless it is the `last`, more output may follow. */
export function finish(last = true): void {
  const errors: unknown[] = []
  finishing = true
  ended ||= last
  for (const [driver, restores] of guarded) {
    try {
      drain(driver.output)
      driver.beforeExit?.()
      driver.beforeExit = undefined
      if (restores()) driver.restore()
    } catch (error) {
      errors.push(error)
    }
  }
  finishing = false
  releaseResources()
  endHolds()
  if (errors.length > 0) throw errors[0]
}

/** Flushes a terminal and, if it `restores`, undoes its modes. Returns the function that takes them up again. */
export function restoreForNow(driver: Driver, restores: boolean): () => void {
  const { output } = driver
  const wasHolding = output.holding
  drain(output)
  driver.beforeExit?.()
  const { modes } = driver
  const pen = driver.pen.clone()
  if (restores) driver.restore()
  return () => {
    const entersAlt = modes.alt && !driver.modes.alt
    driver.restore(modes, pen)
    // That screen is blank, and the cursor is still wherever the shell or a child left it.
    if (entersAlt) driver.move(moveTo(1, 1), 1)
    if (wasHolding) output.buffer()
    driver.resized()
  }
}

/** Restores the terminals for a while, and returns the function that takes up their modes again. */
export function suspend(): () => void {
  suspended = true
  const resumes = Array.from(guarded, ([driver, restores]) => restoreForNow(driver, restores()))
  const acquire = releaseResources()
  printHeld()
  return () => {
    suspended = false
    acquire()
    for (const resume of resumes) resume()
  }
}
