/** A driver's own participants: what it has buffered, and its modes and pen. */
import { moveTo } from '../ansi/cursor.ts'
import type { Pen } from '../ansi/pen.ts'
import { type Driver, isChanged } from './driver.ts'
import { lifetime, ownerOf } from './lifetime.ts'
import type { Modes } from './modes.ts'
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
      driver.resized()
    },
  }
}

/** At the `screen` stage it acts only on the alternate screen. */
function modes(driver: Driver, stage: 'screen' | 'modes'): Participant {
  const saved: { modes: Modes; pen: Pen }[] = []
  return {
    stage,
    // Only a standard terminal says when it changes, so a screen is taken to have something to undo.
    isIdle: () => (stage === 'screen' ? driver.plain : !(driver.restoresOnExit && isChanged(driver))),
    release(reason) {
      if (stage === 'screen' ? !driver.modes.alt : !mustRestore(driver, reason)) return false
      if (reason !== 'lent' && !driver.restoresOnExit) return false
      saved.push({ modes: driver.modes, pen: driver.pen.clone() })
      driver.restore()
      return true
    },
    resume() {
      const before = saved.pop()
      if (!before) return
      const entersAlt = before.modes.alt && !driver.modes.alt
      driver.restore(before.modes, before.pen)
      // That screen is blank, and the cursor is still wherever the shell or a child left it.
      if (entersAlt) driver.move(moveTo(1, 1), 1)
    },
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
  [buffers(driver), modes(driver, 'modes')].map((participant) => ownerOf(driver.sink).join(participant)),
)

/**
 * As `guard`, for a screen that takes the whole terminal. While that is on the alternate screen, what else the process prints
 * is held. If it ends during a pause, the alternate screen does not come back.
 */
export const guardScreen = /* @__PURE__ */ shared((driver) => [
  guard(driver),
  ownerOf(driver.sink).join(modes(driver, 'screen')),
  lifetime.holdOutput(driver),
])
