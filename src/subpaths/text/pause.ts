import { devices } from '#live'
import { callable } from '../../core/check.ts'
import { driverOf } from '../../core/output/driver.ts'
import { lifetime } from '../../core/output/lifetime.ts'
import { pauseDisplay } from '../../render/inline/displays.ts'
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
  const resume = driver.sink.isTTY && !driver.plain ? pauseDisplay(driver, devices) : undefined
  const takeBack = lifetime.lend(driver)
  try {
    return await run()
  } finally {
    takeBack()
    resume?.()
  }
}
