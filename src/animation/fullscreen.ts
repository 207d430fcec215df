import { cls } from '../core/ansi/screen.ts'
import { callable } from '../core/check.ts'
import { driverOf } from '../core/output/driver.ts'
import { guardScreen, takeAlt } from '../core/output/guard.ts'
import type { ITerminal } from '../terminal.ts'

/**
 * Runs `run` on a blank alternate screen with the cursor hidden. However it ends, modes and colours go back as they
 * were. What else the process prints meanwhile, with `console.log` say, is held and printed then.
 *
 * @example
 * ```ts
 * import { setTimeout as sleep } from 'node:timers/promises'
 * import { fullscreen, Terminal } from 'inkpaper'
 *
 * await fullscreen(Terminal.out, async (term) => {
 *   term.moveTo(2, 4).print('Back in a second')
 *   await sleep(1000)
 * })
 * ```
 */
export async function fullscreen<T>(term: ITerminal, run: (term: ITerminal) => T | PromiseLike<T>): Promise<T> {
  const driver = driverOf('fullscreen', term)
  callable('fullscreen: run', run)
  const { modes, output } = driver
  const pen = driver.pen.clone()
  const wasHolding = output.holding
  const enter = driver.plain ? '' : driver.changeModes(modes.with({ alt: true, cursor: false })) + cls
  const [leaveAlt, release] = [takeAlt(driver), guardScreen(driver)]
  try {
    driver.move(enter, 1)
    return await run(term)
  } finally {
    leaveAlt()
    driver.restore(modes, pen)
    if (!wasHolding) output.flush()
    release()
    // The program may hang up next, and the client's shell would then get the answers to its last frames.
    if (driver.sink.pacer) await driver.sink.pacer.answered()
  }
}
