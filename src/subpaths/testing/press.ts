/** What `press` sends for each of its arguments. */
import { isKeyName, keySequence } from '../../core/ansi/keys.ts'
import { expected, string } from '../../core/check.ts'

/** The keys that are a control character or a space. `return` is what `onKey` calls the Enter key. */
const CODES: Readonly<Record<string, number>> = { return: 13, enter: 13, tab: 9, escape: 27, space: 32, backspace: 127 }

/** A name such as `left` or `ctrl+c` gives that key's sequence, and anything else is text. */
export function sentFor(key: string): string {
  const [, modifiers, name] = /^((?:(?:ctrl|alt|shift)\+)*)(.*)$/s.exec(string('press: key', key)) as RegExpExecArray
  const character = modifiers && [...name].length === 1 ? name.codePointAt(0) : undefined
  const code = Object.hasOwn(CODES, name) ? CODES[name] : character
  const [shift, alt, ctrl] = ['shift', 'alt', 'ctrl'].map((modifier) => +modifiers.includes(modifier))
  // Kitty's form can tell every modifier, and its Escape need not wait to see what follows.
  if (code) return `\x1b[${code};${1 + shift + 2 * alt + 4 * ctrl}u`
  if (isKeyName(name) && name === name.toLowerCase()) return keySequence(key)
  if (modifiers) throw expected('press: key', 'a key such as left, ctrl+c or shift+return', key)
  return key
}
