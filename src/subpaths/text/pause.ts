import { devices } from '#live'
import { callable } from '../../core/check.ts'
import { callEach } from '../../core/output/call-each.ts'
import { driverOf } from '../../core/output/driver.ts'
import { guard } from '../../core/output/guard.ts'
import { ownerOf } from '../../core/output/lifetime.ts'
import { pauseOtherCopies } from '../../render/inline/displays.ts'
import type { ITerminal } from '../../terminal.ts'

/**
 * Gives the terminal to `run`, for a prompt or a child that inherits it. Live rows are taken away, `fullscreen` is left,
 * and `onKey` stops reading. All come back however it ends, the rows below whatever it printed. Resolves to what it
 * returns.
 *
 * @example
 * ```ts
 * import { spawnSync } from 'node:child_process'
 * import { Terminal } from 'inkpaper'
 * import { pause } from 'inkpaper/text'
 *
 * await pause(Terminal.out, () => spawnSync('git', ['commit'], { stdio: 'inherit' }))
 * ```
 */
export async function pause<T>(term: ITerminal, run: () => T | PromiseLike<T>): Promise<T> {
  const driver = driverOf('pause', term)
  callable('pause: run', run)
  const undos = [guard(driver)]
  try {
    const { sink } = driver
    const lend = (): unknown => undos.push(ownerOf(sink).suspend('lent'))
    // `run` must not get the answers to earlier frames. Only the process's own keyboard waits for them as it is released.
    if (sink.pacer && !sink.detected) await sink.pacer.onceAnswered(lend)
    else lend()
    undos.push(pauseOtherCopies(driver, devices))
    return await run()
  } finally {
    callEach(undos.reverse(), (undo) => undo())
  }
}
