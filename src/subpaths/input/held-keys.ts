import { string } from '../../core/check.ts'
import { driverOf } from '../../core/output/driver.ts'
import type { ITerminal } from '../../terminal.ts'
import { KeyRepeat } from './key-repeat.ts'
import { KittyKeyboard } from './kitty-keyboard.ts'
import { paceIfDistant } from './pace.ts'
import { receiverOf } from './receiver.ts'

/** The keys that are down now. */
export interface HeldKeys {
  /** Whether a key is down. It takes the names that `onKey` gives, and `shift`, `ctrl` and `alt`. */
  has(name: string): boolean
  /** Stops reading, and puts the terminal back. From then on no key is down. */
  stop(): void
}

/**
 * Follows which keys are down, for games, until `stop` is called. It is exact in a terminal with kitty's keyboard
 * protocol, and elsewhere a guess from key repeat. As with `onKey`, the process stays alive meanwhile, and the terminal
 * is put back however it ends.
 *
 * @example
 * ```ts
 * import { animate, Terminal } from 'inkpaper'
 * import { heldKeys } from 'inkpaper/input'
 *
 * const keys = heldKeys(Terminal.out)
 * let x = 0
 * await animate(Terminal.out, ({ delta }) => {
 *   if (keys.has('right')) x += delta / 50
 *   Terminal.out.column(1).print('%d m', Math.floor(x))
 * }, { duration: 3000 })
 * keys.stop()
 * ```
 */
export function heldKeys(term: ITerminal): HeldKeys {
  const driver = driverOf('heldKeys', term)
  const { sink } = driver
  const receiver = receiverOf(sink)
  const kitty = receiver && new KittyKeyboard(driver, receiver)
  const guess = new KeyRepeat(sink.clock)

  function released(): void {
    kitty?.released()
    guess.clear()
  }

  const stopListening = receiver?.listen({
    follow: (event) => (kitty?.isExact ? kitty : guess).follow(event),
    notice: (sent) => kitty?.notice(sent),
    acquired: () => kitty?.acquired(),
    released,
  })
  kitty?.acquired()
  const stopPacing = paceIfDistant(sink)

  return {
    has(name) {
      string('heldKeys: has', name)
      return !sink.closed && (kitty?.isExact ? kitty : guess).has(name)
    },
    stop() {
      released()
      stopListening?.()
      stopPacing()
    },
  }
}
