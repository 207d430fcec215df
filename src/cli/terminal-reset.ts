import { cursor, cursorShape } from '../core/ansi/cursor.ts'
import { endLink } from '../core/ansi/osc.ts'
import { alt, autoWrap, endSync } from '../core/ansi/screen.ts'
import { resetText } from '../core/ansi/style.ts'
import { ALT_SCREEN, modeSetBy, type Token } from '../core/ansi/token.ts'
import { raiseSignal } from '../host/signals.ts'
import type { ITerminal } from '../terminal.ts'

/** Cancels a sequence that the recording was stopped in the middle of (CAN). */
const CANCEL = '\x18'
/** Arrow keys, reverse video, the mouse, focus reports and bracketed paste; insert mode; the keypad; line drawing. */
const INPUT_MODES = '\x1b[?1;5;1000;1002;1003;1004;1006;2004l\x1b[4l\x1b>\x1b(B\x0f'
const FREE_SCROLLING = '\x1b7\x1b[r\x1b8'
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK'] as const

/**
 * What any program may have changed. Leaving the alternate screen moves the cursor, so that is done only if need be.
 */
export class TerminalReset {
  #onAlt = false

  follow(token: Token): void {
    this.#onAlt = modeSetBy(token, ALT_SCREEN) ?? this.#onAlt
  }

  get undo(): string {
    const modes = FREE_SCROLLING + autoWrap(true) + INPUT_MODES + cursorShape('default') + cursor(true)
    return CANCEL + endSync + endLink + (this.#onAlt ? alt(false) : '') + modes + resetText
  }

  /** Until the returned function is called, a signal undoes it all before it ends the process. */
  undoOnSignal(term: ITerminal): () => void {
    const stop = (): void => {
      for (const signal of SIGNALS) process.off(signal, die)
    }
    const die = (signal: NodeJS.Signals): void => {
      stop()
      term.raw(this.undo)
      if (process.stdin.isTTY) process.stdin.setRawMode(false)
      raiseSignal(signal)
    }
    for (const signal of SIGNALS) process.on(signal, die)
    return stop
  }
}
