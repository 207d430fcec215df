import type { Keyboard } from '../../core/output/keyboard.ts'
import type { Sink } from '../../core/output/sink.ts'

interface Xterm {
  onData(listener: (text: string) => void): { dispose(): void }
}

const keyboards = new WeakMap<Xterm, Keyboard>()

function createKeyboard(xterm: Xterm): Keyboard {
  let kept = ''
  return {
    attended: true,
    open({ receive }) {
      let isOpen = true
      const pass = (text: string): void => {
        if (!isOpen) return
        const all = kept + text
        kept = ''
        receive(all)
      }
      const subscription = xterm.onData(pass)
      if (kept) Promise.resolve('').then(pass)
      return (unused) => {
        isOpen = false
        kept += unused
        subscription.dispose()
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
