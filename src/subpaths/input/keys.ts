/** What a key is called, from what a terminal sends for it. */

/** One press of a key. */
export interface Key {
  /**
   * As in `node:readline`: `a`, `7`, `space`, `return`, `escape`, `up`, `pagedown`, `f1`. A key that has no name
   * there, such as `?` or `é`, is called by its character.
   */
  readonly name: string
  /** What it types: `A` for Shift+A. It is empty for a key that types nothing printable, and with Ctrl or Alt as modifiers. */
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
  '\r\n': 'return',
  '\r\0': 'return',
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
  G: 'clear',
  H: 'home',
  P: 'f1',
  Q: 'f2',
  R: 'f3',
  S: 'f4',
}

const FUNCTION_NUMBERS = [11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24, 25, 26, 28, 29, 31, 32, 33, 34]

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
  ...Object.fromEntries(FUNCTION_NUMBERS.map((number, i) => [number, `f${i + 1}`])),
  200: 'paste-start',
  201: 'paste-end',
  57427: 'clear',
}

/** The keypad in application mode sends `SS3 letter`. Each letter stands for the character that the key types. */
const KEYPAD: Readonly<Record<string, string>> = {
  M: '\r',
  X: '=',
  ...Object.fromEntries(Array.from('*+,-./0123456789', (character, i) => ['jklmnopqrstuvwxy'[i], character])),
}

/** The bits of a sequence's modifier, which is sent with 1 added. Kitty's protocol calls the fourth Super. */
export const SHIFT = 1
const ALT = 2
const CTRL = 4
const META = 8

/** rxvt tells its modifiers by the last character. */
const RXVT_ENDINGS: Readonly<Record<string, number>> = { '~': 0, $: SHIFT, '^': CTRL, '@': CTRL | SHIFT }

export const keyOf = (name: string, held = 0, text = ''): Key => ({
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

/** The key that types a character, pressed with modifiers that the terminal tells apart from it. */
export function modifiedKey(character: string, held: number): Key {
  const isShifted = (held & SHIFT) !== 0
  const key = characterKey(isShifted && /[a-z]/.test(character) ? character.toUpperCase() : character)
  const { ctrl, alt } = keyOf('', held)
  // As ever, `?` is a key of its own, and not Shift with something.
  const showsShift = isShifted && (key.name !== character || ctrl || alt)
  return { ...key, text: ctrl || alt ? '' : key.text, ctrl: key.ctrl || ctrl, alt, shift: key.shift || showsShift }
}

/** A key with a sequence of its own, from what follows the escape. */
function functionKey(sequence: string): Key | undefined {
  const known = (name: string | undefined, held: number): Key | undefined => (name ? keyOf(name, held) : undefined)

  const [, number, numberModifier = 1, ending] = /^\[\[?(\d+)(?:;(\d+))?([~$^@])$/.exec(sequence) ?? []
  if (number) return known(NUMBERED[number], (+numberModifier - 1) | RXVT_ENDINGS[ending])

  const [, start, modifier = 1, letter] = /^(\[\[|\[|O)(?:1;)?(\d+)?([A-Za-z])$/.exec(sequence) ?? []
  if (!letter) return undefined
  // The Linux console's first five function keys.
  if (start === '[[') return letter <= 'E' ? keyOf(`f${'ABCDE'.indexOf(letter) + 1}`) : undefined
  const held = +modifier - 1
  if (start === '[' && letter === 'Z') return keyOf('tab', held | SHIFT)
  if (start === 'O' && letter in KEYPAD) return modifiedKey(KEYPAD[letter], held)
  // rxvt's arrows.
  if (/[a-e]/.test(letter)) return known(LETTERED[letter.toUpperCase()], held | (start === 'O' ? CTRL : SHIFT))
  return known(LETTERED[letter], held)
}

/** The key that sends one character or sequence in the traditional encoding. */
export function readKey(sent: string): Key | undefined {
  if (sent === ESC || !sent.startsWith(ESC)) return characterKey(sent)
  const rest = sent.slice(1)
  if (/^[[O]./.test(rest)) return functionKey(rest)
  const key = readKey(rest)
  return key && { ...key, text: '', alt: true }
}
