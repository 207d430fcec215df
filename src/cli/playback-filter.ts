/** Makes another terminal's output fit to be sent to this one. */

import { INDEX } from '../core/ansi/cursor.ts'
import { numbersOf, type Token } from '../core/ansi/token.ts'
import { Tokenizer } from '../core/ansi/tokenizer.ts'
import { TerminalReset } from './terminal-reset.ts'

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
  /** Undoes what has been passed on. */
  readonly reset = new TerminalReset()
  /** A picture may be one long sequence. The recording holds all of it in memory anyway. */
  readonly #tokenizer = new Tokenizer(Infinity)
  #afterReturn = false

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
      this.reset.follow(token)
      passed += isBareLineFeed ? INDEX : token.text
    })
    return passed
  }
}
