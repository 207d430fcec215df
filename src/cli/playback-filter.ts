/** Makes another terminal's output fit to be sent to this one, and undoes it afterwards. */

import { cursor, cursorShape, INDEX } from '../core/ansi/cursor.ts'
import { endLink } from '../core/ansi/osc.ts'
import { alt, autoWrap, endSync } from '../core/ansi/screen.ts'
import { resetText } from '../core/ansi/style.ts'
import { ALT_SCREEN, modeSetBy, numbersOf, type Token } from '../core/ansi/token.ts'
import { Tokenizer } from '../core/ansi/tokenizer.ts'
import { raiseSignal } from '../host/signals.ts'
import type { ITerminal } from '../terminal.ts'

/** Cancels a sequence that the recording was stopped in the middle of (CAN). */
const CANCEL = '\x18'
/** Arrow keys, reverse video, the mouse, focus reports and bracketed paste; insert mode; the keypad; line drawing. */
const INPUT_MODES = '\x1b[?1;5;1000;1002;1003;1004;1006;2004l\x1b[4l\x1b>\x1b(B\x0f'
const FREE_SCROLLING = '\x1b7\x1b[r\x1b8'
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK'] as const

/** Requests for the cursor, the device's attributes, a mode, the version or the keyboard. */
const QUESTIONS = ['n', '?n', 'c', '>c', '=c', '$p', '?$p', '>q', '?u']

/** The terminal would answer it. Nobody reads the answer, so it would reach the shell as typing. */
function isQuestion(token: Token): boolean {
  const { kind, name, params } = token
  if (kind === 'osc') return params.split(';').includes('?')
  return (
    kind === 'csi' &&
    (QUESTIONS.includes(name) || (name === 't' && /^(?:1[13-9]|2[01])$/.test(`${numbersOf(token)[0]}`)))
  )
}

export class PlaybackFilter {
  /** A picture may be one long sequence. The recording holds all of it in memory anyway. */
  readonly #tokenizer = new Tokenizer(Infinity)
  #afterReturn = false
  #onAlt = false

  /** With `passesQuestions`, someone reads the terminal's answers. */
  constructor(private readonly passesQuestions = false) {}

  /** What to send for the next piece of output. A sequence is held back until it is whole. */
  pass(output: string): string {
    let passed = ''
    this.#tokenizer.write(output, (token) => {
      // Output from another tty has had its line ends made already. Ours would add a return to a bare line feed.
      const isBareLineFeed = token.text === '\n' && !this.#afterReturn
      this.#afterReturn = token.text === '\r'
      if (token.kind === 'broken' || (isQuestion(token) && !this.passesQuestions)) return
      this.#onAlt = modeSetBy(token, ALT_SCREEN) ?? this.#onAlt
      passed += isBareLineFeed ? INDEX : token.text
    })
    return passed
  }

  /** What any program may have changed. Leaving the alternate screen moves the cursor, so that is done only if need be. */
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
