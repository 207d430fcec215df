/** A driver's own participants: what it has buffered, and its modes and pen. */
import { moveTo } from '../ansi/cursor.ts'
import { type Driver, isChanged, type Saved } from './driver.ts'
import { lifetime, ownerOf } from './lifetime.ts'
import { drain } from './output.ts'
import type { Participant, Reason } from './owner.ts'

/** A child on the main screen gets the terminal as the program has it, just as it would from any other program. */
const mustRestore = ({ modes }: Driver, reason: Reason): boolean => reason !== 'lent' || modes.alt

function buffers(driver: Driver): Participant {
  const { output } = driver
  const wasBuffering: boolean[] = []
  return {
    stage: 'buffers',
    isIdle: () => !output.holding,
    release(reason) {
      if (!mustRestore(driver, reason)) return false
      wasBuffering.push(output.isBuffering)
      drain(output)
      return true
    },
    resume() {
      if (wasBuffering.length === 0) return
      if (wasBuffering.pop()) output.buffer()
      // This stage resumes last, so all is in place for the program to draw again.
      driver.callResizeListeners()
    },
  }
}

/** The alternate screen is left first, and then the other modes are undone. */
function modes(driver: Driver): Participant {
  const stack: { saved: Saved; outerAlt: Saved | undefined }[] = []
  return {
    stage: 'modes',
    isIdle: () => !(driver.restoresOnExit && isChanged(driver)),
    release(reason) {
      if (!mustRestore(driver, reason)) return false
      // Someone else is about to print.
      driver.epoch++
      if (reason !== 'lent' && !driver.restoresOnExit) return false
      const saved = { modes: driver.modes, pen: driver.pen.clone() }
      stack.push({ saved, outerAlt: driver.suspendedAlt })
      if (saved.modes.alt) driver.suspendedAlt = saved
      driver.restore()
      return true
    },
    resume() {
      const last = stack.pop()
      if (!last) return
      const { modes, pen } = last.saved
      if (modes.alt && driver.suspendedAlt !== last.saved) return
      if (modes.alt) driver.suspendedAlt = last.outerAlt
      const entersAlt = modes.alt && !driver.modes.alt
      driver.restore(modes, pen)
      // That screen is blank, and the cursor is still wherever the shell or a child left it.
      if (entersAlt) driver.move(moveTo(1, 1), 1)
    },
  }
}

/**
 * For something that draws frames. Returns a function that tells whether it may: not while the alternate screen has been
 * left for a pause, unless it was itself begun in that pause.
 */
export function claim(driver: Driver): () => boolean {
  const began = driver.suspendedAlt
  return () => driver.modes.alt || !driver.suspendedAlt || driver.suspendedAlt === began
}

/** For whoever takes the alternate screen. Once the returned function is called, no pause that began since brings that back. */
export function takeAlt(driver: Driver): () => void {
  const began = driver.suspendedAlt
  return () => {
    driver.suspendedAlt &&= began
  }
}

/** Lets any number of callers share what `start` begins for a driver. It is undone when the last of them has finished. */
function shared(start: (driver: Driver) => (() => void)[]): (driver: Driver) => () => void {
  const running = new WeakMap<Driver, { users: number; undos: (() => void)[] }>()
  return (driver) => {
    const entry = running.get(driver) ?? { users: 0, undos: start(driver) }
    running.set(driver, entry)
    entry.users++
    return () => {
      if (--entry.users > 0) return
      running.delete(driver)
      for (const undo of entry.undos.reverse()) undo()
    }
  }
}

/** Has a driver flushed and restored whenever its terminal is given up, until the returned function is called. */
export const guard = /* @__PURE__ */ shared((driver) =>
  [buffers(driver), modes(driver)].map((participant) => ownerOf(driver.sink).join(participant)),
)

/**
 * As `guard`, for a screen that takes the whole terminal. While that is on the alternate screen, what else the process prints
 * is held.
 */
export const guardScreen = /* @__PURE__ */ shared((driver) => [
  guard(driver),
  lifetime.holdOutput(driver),
  takeAlt(driver),
])
