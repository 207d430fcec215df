/** The terminals that we look after, and how they are flushed and restored. `exit.ts` decides when. */
import type { Driver } from '../output/driver.ts'

/** Each guarded terminal, and whether it wants restoring. All are flushed. */
export const guarded = new Map<Driver, () => boolean>()

/** Whether any terminal holds output, or has something to undo. */
export function needed(): boolean {
  for (const [driver, restores] of guarded) if (driver.output.holding || (restores() && driver.changed)) return true
  return false
}

/** Terminals are being flushed and restored right now. */
export let finishing = false

/** Flushes and restores every terminal, even if one of them fails. */
export function finish(): void {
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
}

/** Restores the terminals for a while, and returns the function that takes up their modes again. */
export function suspend(): () => void {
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
