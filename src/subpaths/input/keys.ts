/** What a key is called, from what a terminal sends for it. */

/** One press of a key. */
export interface Key {
  /**
   * As in `node:readline`: `a`, `7`, `space`, `return`, `escape`, `up`, `pagedown`, `f1`. A key that has no name
   * there, such as `?` or `é`, is called by its character.
   */
  readonly name: string
  /** What it types: `A` for Shift+A. It is empty for a key that types nothing printable, and with Ctrl or Alt. */
  readonly text: string
  /** Ctrl was held. */
  readonly ctrl: boolean
  /** Alt was held, which `node:readline` calls `meta`. */
  readonly alt: boolean
  /** Shift was held. Of the keys that type something, only A to Z tell. */
  readonly shift: boolean
}

const ESC = '\x1b'

const NAMED: Readonly<Record<string, string>> = {
  '\r': 'return',
  '\n': 'enter',
  '\t': 'tab',
  '\b': 'backspace',
  '\x7f': 'backspace',
  '\x1b': 'escape',
}

/** `CSI letter` and `SS3 letter`. */
const LETTERED: Readonly<Record<string, string>> = {
  A: 'up',
  B: 'down',
  C: 'right',
  D: 'left',
  E: 'clear',
  F: 'end',
  H: 'home',
  P: 'f1',
  Q: 'f2',
  R: 'f3',
  S: 'f4',
}

/** `CSI number ~`. */
const NUMBERED: Readonly<Record<string, string>> = {
  1: 'home',
  2: 'insert',
  3: 'delete',
  4: 'end',
  5: 'pageup',
  6: 'pagedown',
  7: 'home',
  8: 'end',
  ...Object.fromEntries([11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24].map((number, i) => [number, `f${i + 1}`])),
  200: 'paste-start',
  201: 'paste-end',
}

/** The bits of a sequence's modifier, which is sent with 1 added. */
const SHIFT = 1
const ALT = 2
const CTRL = 4
const META = 8

/** rxvt tells its modifiers by the last character. */
const RXVT_ENDINGS: Readonly<Record<string, number>> = { '~': 0, $: SHIFT, '^': CTRL }

const keyOf = (name: string, held = 0, text = ''): Key => ({
  name,
  text,
  ctrl: (held & CTRL) !== 0,
  alt: (held & (ALT | META)) !== 0,
  shift: (held & SHIFT) !== 0,
})

/** Ctrl clears these bits of a character. */
const LETTER_BITS = 0x60
const SYMBOL_BITS = 0x40

function characterKey(character: string): Key {
  const code = character.charCodeAt(0)
  if (character in NAMED) return keyOf(NAMED[character])
  if (character < ESC) return keyOf(String.fromCharCode(code | LETTER_BITS), CTRL)
  if (character < ' ') return keyOf(String.fromCharCode(code | SYMBOL_BITS), CTRL)
  if (/[A-Z]/.test(character)) return keyOf(character.toLowerCase(), SHIFT, character)
  return keyOf(character === ' ' ? 'space' : character, 0, /\p{Cc}/u.test(character) ? '' : character)
}

function sequenceKey(sequence: string): Key | undefined {
  const known = (name: string | undefined, held: number): Key | undefined => (name ? keyOf(name, held) : undefined)

  const [, number, numberModifier = 1, ending] = /^\[\[?(\d+)(?:;(\d+))?([~$^])$/.exec(sequence) ?? []
  if (number) return known(NUMBERED[number], (+numberModifier - 1) | RXVT_ENDINGS[ending])

  const [, start, modifier = 1, letter] = /^(\[\[|\[|O)(?:1;)?(\d+)?([A-Za-z])$/.exec(sequence) ?? []
  if (!letter) return undefined
  // The Linux console's first five function keys.
  if (start === '[[') return letter <= 'E' ? keyOf(`f${'ABCDE'.indexOf(letter) + 1}`) : undefined
  const held = +modifier - 1
  if (start === '[' && letter === 'Z') return keyOf('tab', held | SHIFT)
  // rxvt's arrows.
  if (/[a-e]/.test(letter)) return known(LETTERED[letter.toUpperCase()], held | (start === 'O' ? CTRL : SHIFT))
  return known(LETTERED[letter], held)
}

/** The key that sends one character or sequence. A report of the mouse or of focus, for one, is no key. */
export function readKey(sent: string): Key | undefined {
  if (sent === ESC || !sent.startsWith(ESC)) return characterKey(sent)
  const rest = sent.slice(1)
  if (/^[[O]./.test(rest)) return sequenceKey(rest)
  const key = readKey(rest)
  return key && { ...key, text: '', alt: true }
}
