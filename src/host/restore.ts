/** The terminals that we look after, and how they are flushed and restored. `exit.ts` decides when. */
import { type Driver, isChanged } from '../core/output/driver.ts'
import { drain } from '../core/output/output.ts'
import { isListening, LAST_EXIT } from './listeners.ts'

/** Each guarded terminal, and whether it wants restoring. All are flushed. */
export const guarded = new Map<Driver, () => boolean>()

/** Something of the terminal's that the shell must have back, such as its keyboard. */
export interface Resource {
  /** The process is ending or stopping. */
  release(): void
  /** It goes on after all. */
  acquire(): void
}

export const resources = new Set<Resource>()

/** Whether any terminal holds output, has live rows, or has something to undo. */
export function needed(): boolean {
  for (const [driver, restores] of guarded) {
    if (driver.output.holding || driver.output.relay || driver.beforeExit || (restores() && isChanged(driver)))
      return true
  }
  return resources.size > 0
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
  for (const resource of resources) resource.release()
  if (errors.length > 0) throw errors[0]
}

/** Restores the terminals for a while, and returns the function that takes up their modes again. */
export function suspend(): () => void {
  suspended = true
  const resumes = Array.from(guarded, ([driver, restores]) => {
    const { output } = driver
    const wasHolding = output.holding
    drain(output)
    driver.beforeExit?.()
    const { modes } = driver
    const pen = driver.pen.clone()
    if (restores()) driver.restore()
    return () => {
      driver.restore(modes, pen)
      if (wasHolding) output.buffer()
      driver.resized()
    }
  })
  for (const resource of resources) resource.release()
  return () => {
    suspended = false
    for (const resource of resources) resource.acquire()
    for (const resume of resumes) resume()
  }
}
