/**
 * Key events, in the traditional encoding, in xterm's `modifyOtherKeys`, and in kitty's keyboard protocol:
 * `CSI code:shifted:base ; modifier:type ; text u`. See https://sw.kovidgoyal.net/kitty/keyboard-protocol/.
 */
import { sequenceAt } from '../../core/ansi/sequences.ts'
import { isCsi, numbersOf } from '../../core/ansi/token.ts'
import { type Key, keyOf, modifiedKey, readKey, SHIFT } from './keys.ts'

export interface KeyEvent {
  /** What `onKey` hears: none for a release or a modifier key, and several where one press types several characters. */
  readonly keys: readonly Key[]
  /** Every name that the key goes by. */
  readonly names: readonly string[]
  /** Tells this key from all others, whatever the modifiers. Bare text has none, and no release will follow it. */
  readonly id?: string
  readonly isRelease?: boolean
}

const RELEASE = 3

const numbered = (first: number, values: Iterable<string>): Record<number, string> =>
  Object.fromEntries(Array.from(values, (value, i) => [first + i, value]))

/** Kitty numbers the keys that have no character from Unicode's private use area. */
const isPrivate = (code: number): boolean => code >= 0xe000 && code <= 0xf8ff

const KEYPAD_CHARACTERS = numbered(57399, '0123456789./*-+\r=,')
const KEY_NAMES = {
  ...numbered(
    57376,
    Array.from({ length: 23 }, (_, i) => `f${13 + i}`),
  ),
  ...numbered(57417, 'left right up down pageup pagedown home end insert delete clear'.split(' ')),
}
const MODIFIER_NAMES = { ...numbered(57441, ['shift', 'ctrl', 'alt']), ...numbered(57447, ['shift', 'ctrl', 'alt']) }

const characterOf = (code = 0): string => (code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : '')

/** The key that has a number. It gives none for a modifier key, or for one that has no name, such as Caps Lock. */
function numberedKey(code: number | undefined, held: number): Key | undefined {
  if (!code) return undefined
  if (code in KEY_NAMES) return keyOf(KEY_NAMES[code], held)
  const character = isPrivate(code) ? KEYPAD_CHARACTERS[code] : characterOf(code)
  return character ? modifiedKey(character, held) : undefined
}

/**
 * What a press types. Option on a Mac, and AltGr, are reported as Alt while they type a character such as `@`. Where Alt
 * is a modifier there is no text, or only the key's own.
 */
function typedBy(code: number, held: number, text: number[]): string[] {
  const { ctrl, alt } = keyOf('', held)
  const typed = text.map(characterOf).filter(Boolean)
  const isOwn = typed.join('').toLowerCase() === characterOf(code)
  return (alt ? isOwn || /\p{Cc}/u.test(typed[0]) : ctrl) ? [] : typed
}

function kittyEvent(fields: number[][]): KeyEvent {
  const [code, shifted, base] = fields[0]
  const [modifier, type] = fields[1] ?? []
  const text = fields[2] ?? []
  const held = (modifier || 1) - 1
  const { ctrl } = keyOf('', held)
  // In a layout such as the Russian one, a key also goes by the Latin letter in its place, so that Ctrl+C works.
  const latin = code > 0x7f ? base : undefined
  // A shifted key, such as `!`, has used up its Shift.
  const pressed =
    ctrl && latin ? numberedKey(latin, held) : (numberedKey(shifted, held & ~SHIFT) ?? numberedKey(code, held))
  const typed = typedBy(code, held, text)
  const keys = typed.length > 0 ? typed.map((character) => modifiedKey(character, 0)) : pressed ? [pressed] : []
  const names = [pressed, numberedKey(code, 0), numberedKey(latin, 0)].flatMap((key) => key?.name ?? [])
  if (code in MODIFIER_NAMES) names.push(MODIFIER_NAMES[code])
  return { keys: type === RELEASE ? [] : keys, names, ...(code > 0 && { id: `${code}` }), isRelease: type === RELEASE }
}

const pressOf = (key: Key | undefined): KeyEvent | undefined => key && { keys: [key], names: [key.name] }

/** The event in one character or sequence. A report of the mouse or of focus, for one, is none. */
export function readEvent(sent: string): KeyEvent | undefined {
  if (!sent.startsWith('\x1b[') || sent.length === 2) return pressOf(readKey(sent))
  const token = sequenceAt(sent, 0)
  const fields = token.params.split(';').map((field) => field.split(':').map(Number))
  if (isCsi(token, 'u')) return kittyEvent(fields)
  const [number, modifier, code] = numbersOf(token)
  // xterm's form is `CSI 27 ; modifier ; code ~`.
  if (isCsi(token, '~') && number === 27) return pressOf(numberedKey(code, (modifier || 1) - 1))
  // Arrows and function keys keep their sequences in kitty's protocol, with the type after the modifier.
  const key = readKey(sent.replace(/:\d+/, ''))
  const isRelease = fields[1]?.[1] === RELEASE
  return key && { keys: isRelease ? [] : [key], names: [key.name], id: key.name, isRelease }
}
