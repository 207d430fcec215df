import { callable } from '../../core/check.ts'
import { driverOf } from '../../core/output/driver.ts'
import type { ITerminal } from '../../terminal.ts'
import type { Key } from './keys.ts'
import { paceIfDistant } from './pace.ts'
import { receiverOf } from './receiver.ts'

/**
 * Calls `listener` with each key that is pressed, until the returned function is called. Until then keys are not
 * echoed, and the process stays alive. Ctrl+C and Ctrl+Z stay signals, and the terminal is put back however the
 * process ends. Without a TTY it does nothing.
 *
 * @example
 * ```ts
 * import { Terminal } from 'inkpaper'
 * import { onKey } from 'inkpaper/input'
 *
 * const stop = onKey(Terminal.out, ({ name }) => {
 *   if (name === 'q') stop()
 *   else Terminal.out.println('You pressed %s', name)
 * })
 * ```
 */
export function onKey(term: ITerminal, listener: (key: Key) => void): () => void {
  const { sink } = driverOf('onKey', term)
  callable('onKey: listener', listener)
  const stopListening = receiverOf(sink)?.listen({ hear: (key) => listener(key) })
  const stopPacing = paceIfDistant(sink)
  return () => {
    stopListening?.()
    stopPacing()
  }
}
