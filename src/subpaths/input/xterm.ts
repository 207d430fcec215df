import { BufferedKeyboard, type Keyboard } from '../../core/output/keyboard.ts'
import type { Sink } from '../../core/output/sink.ts'

interface Xterm {
  onData(listener: (text: string) => void): { dispose(): void }
}

const keyboards = new WeakMap<Xterm, Keyboard>()

/** xterm.js is listened to only while its keyboard is open. */
function createKeyboard(xterm: Xterm): Keyboard {
  const buffered = new BufferedKeyboard(true)
  return {
    attended: true,
    open(reader) {
      const close = buffered.open(reader)
      const subscription = xterm.onData((text) => buffered.push(text))
      return (unused) => {
        subscription.dispose()
        close(unused)
      }
    },
  }
}

/** The keyboard of a sink that is xterm.js. */
export function xtermKeyboard({ writer }: Sink): Keyboard | undefined {
  if (!('loadAddon' in writer && 'onData' in writer)) return undefined
  const xterm = writer as Xterm
  if (!keyboards.has(xterm)) keyboards.set(xterm, createKeyboard(xterm))
  return keyboards.get(xterm)
}
