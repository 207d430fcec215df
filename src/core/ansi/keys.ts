/** What a terminal sends for a key. */
import { expected } from '../check.ts'

const PLAIN: Record<string, string> = { enter: '\r', tab: '\t', space: ' ', backspace: '\x7f', escape: '\x1b' }
/** Keys that end in a letter, and those that are a number and a tilde. */
const LETTERED: Record<string, string> = { up: 'A', down: 'B', right: 'C', left: 'D', home: 'H', end: 'F' }
const NUMBERED: Record<string, number> = {
  ...{ insert: 2, delete: 3, pageup: 5, pagedown: 6 },
  ...{ f5: 15, f6: 17, f7: 18, f8: 19, f9: 20, f10: 21, f11: 23, f12: 24 },
}
/** These are lettered too, and always in the form that arrows take only on request. */
const FIRST_FUNCTIONS: Record<string, string> = { f1: 'P', f2: 'Q', f3: 'R', f4: 'S' }

export const isKeyName = (name: string): boolean =>
  [PLAIN, LETTERED, NUMBERED, FIRST_FUNCTIONS].some((keys) => Object.hasOwn(keys, name.toLowerCase()))

/**
 * For a name such as `Enter`, `q` or `Ctrl+C`. A full-screen program may have asked for the other form of the arrows.
 */
export function keySequence(key: string, applicationArrows = false): string {
  const [, modifiers = '', base = ''] = /^((?:(?:ctrl|alt|shift)\+)*)(.+)$/is.exec(key) ?? []
  const [shift, alt, ctrl] = [/shift/i, /alt/i, /ctrl/i].map((name) => name.test(modifiers))
  const name = base.toLowerCase()
  const held = 1 + +shift + 2 * +alt + 4 * +ctrl
  if (!isKeyName(name) && [...base].length !== 1) throw expected('key', 'a key such as Enter, Up, q or Ctrl+C', key)
  if (name in LETTERED) return `\x1b${held > 1 ? `[1;${held}` : applicationArrows ? 'O' : '['}${LETTERED[name]}`
  if (name in FIRST_FUNCTIONS) return `\x1b${held > 1 ? `[1;${held}` : 'O'}${FIRST_FUNCTIONS[name]}`
  if (name in NUMBERED) return `\x1b[${NUMBERED[name]}${held > 1 ? `;${held}` : ''}~`
  if (name === 'tab' && shift) return '\x1b[Z'
  const char = PLAIN[name] ?? (shift ? base.toUpperCase() : base)
  return (alt ? '\x1b' : '') + (ctrl && /^[ @-~]$/.test(char) ? String.fromCharCode(char.charCodeAt(0) & 31) : char)
}
