/** What a program's output has changed in the terminal, and how to change it back. */
import { cursor, cursorShape, row } from '../core/ansi/cursor.ts'
import { endLink } from '../core/ansi/osc.ts'
import { alt, autoWrap, endSync } from '../core/ansi/screen.ts'
import { resetText } from '../core/ansi/style.ts'
import { ALT_SCREEN, isCsi, modeSetBy, type Token } from '../core/ansi/token.ts'

/** Cancels a sequence that the recording was stopped in the middle of (CAN). */
const CANCEL = '\x18'
/** Arrow keys, reverse video, the mouse, focus reports and bracketed paste; insert mode; the keypad; line drawing. */
const INPUT_MODES = '\x1b[?1;5;1000;1002;1003;1004;1006;2004l\x1b[4l\x1b>\x1b(B\x0f'
const FREE_SCROLLING = '\x1b7\x1b[r\x1b8'
/** A stop at every eighth column (DECST8C). */
const USUAL_TABS = '\x1b[?5W'
const LAST_ROW = 9999

/** Modes that are turned off only if they were left on, since that may move the cursor. */
const MODES: [numbers: number[], off: string][] = [
  [ALT_SCREEN, alt(false)],
  // Origin mode. Leaving it sends the cursor to the top, where the prompt would cover what was played.
  [[6], `\x1b[?6l${row(LAST_ROW)}`],
  // Side margins, and the two that say where a sixel picture goes.
  ...[69, 80, 8452].map((mode): [number[], string] => [[mode], `\x1b[?${mode}l`]),
]

/** The commands for the colours of text, of the background and of the cursor. Each is reset by one that is 100 higher. */
const DEFAULT_COLORS = [10, 11, 12]

/** The resets for the colours that a token sets. The viewer's other colours may come from a script, and must stay. */
function colorResets({ kind, name, params }: Token): string[] {
  if (kind !== 'osc') return []
  const fields = params.split(';')
  const setsAt = (i: number): boolean => fields[i] !== undefined && fields[i] !== '?'
  if (name === '4') return fields.filter((_, i) => i % 2 === 0 && setsAt(i + 1)).map((index) => `\x1b]104;${index}\x07`)
  // Further fields set the colours that come after the one named.
  const named = DEFAULT_COLORS.includes(+name) ? DEFAULT_COLORS.filter((number) => setsAt(number - +name)) : []
  return named.map((number) => `\x1b]${number + 100}\x07`)
}

export class Changes {
  readonly #resets = new Set<string>()

  /** Call it with each token that has been sent. */
  note(token: Token): void {
    if (token.kind === 'text' || token.kind === 'control') return
    for (const [numbers, off] of MODES) {
      const on = modeSetBy(token, numbers)
      if (on) this.#resets.add(off)
      else if (on === false) this.#resets.delete(off)
    }
    for (const reset of colorResets(token)) this.#resets.add(reset)
    if (isCsi(token, 'g') || (token.kind === 'esc' && token.name === 'H')) this.#resets.add(USUAL_TABS)
  }

  /** Undoes what was noted, and all that is harmless to undo in any case. */
  get undo(): string {
    const modes = FREE_SCROLLING + autoWrap(true) + INPUT_MODES + cursorShape('default') + cursor(true)
    return CANCEL + endSync + endLink + [...this.#resets].reverse().join('') + modes + resetText
  }
}
