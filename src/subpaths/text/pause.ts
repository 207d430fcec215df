import { devices } from '#live'
import { callable } from '../../core/check.ts'
import { driverOf } from '../../core/output/driver.ts'
import { pauseDisplay } from '../../render/inline/displays.ts'
import type { ITerminal } from '../../terminal.ts'

/**
 * Takes the live rows away while `run` runs, for a prompt or a child that inherits the terminal. They come back below
 * whatever it printed, however it ends. Resolves to what it returns.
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
  try {
    return await run()
  } finally {
    resume?.()
  }
}
