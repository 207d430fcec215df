/** The keys that `record` takes for itself, out of what is typed for the program. */
import { readEvent } from '../subpaths/input/events.ts'
import { type Key, readKey } from '../subpaths/input/keys.ts'
import { Splitter } from '../subpaths/input/splitter.ts'
import type { Flag } from './flags.ts'

const MODIFIERS = ['ctrl', 'alt', 'shift'] as const

/** As in `ctrl+alt+q`. */
const nameOf = (key: Key): string => [...MODIFIERS.filter((held) => key[held]), key.name].join('+')

/** Terminals send these with any modifiers. */
const FUNCTION_KEY = /^(?:up|down|left|right|home|end|insert|delete|pageup|pagedown|clear|f(?:[1-9]|1\d|20))$/

/** Whether terminals send a key as itself. Ctrl+I, for one, comes as Tab, and Ctrl+Shift+Q as Ctrl+Q. */
function canBeSent(key: Key): boolean {
  const characters = Array.from({ length: 0x80 }, (_, code) => String.fromCharCode(code))
  if (/^[^\0-\x7f]$/u.test(key.name)) characters.push(key.name)
  const sent = ['\x1b[Z', ...characters.flatMap((character) => [character, `\x1b${character}`])]
  return FUNCTION_KEY.test(key.name) || sent.some((each) => nameOf(readKey(each) as Key) === nameOf(key))
}

function parseKey(input: string): string | undefined {
  const [, prefix, last] = /^((?:(?:ctrl|alt|shift)\+)*)(.+)$/is.exec(input) ?? []
  if (!last) return undefined
  const held = (modifier: string): boolean => prefix.toLowerCase().includes(modifier)
  // `Q` is Shift+Q, but `Ctrl+Q` is only a way to write `ctrl+q`.
  const shift = held('shift') || /^[A-Z]$/.test(input)
  const name = [...last].length === 1 && last > '\x7f' ? last : last.toLowerCase()
  const key = { name, text: '', ctrl: held('ctrl'), alt: held('alt'), shift }
  return canBeSent(key) ? nameOf(key) : undefined
}

export const keyFlag = (help: string): Flag<string> => ({
  help,
  value: 'KEY',
  expects: 'a key that terminals can tell from others, such as ctrl+q, alt+p or f12',
  parse: parseKey,
})

/** An escape that nothing follows for this long is the Escape key. */
const ESCAPE_WAIT = 50

/**
 * Gives a function that takes input as it is read. Each key that has an action is acted on, unless it was pasted. All
 * else goes to `pass` in its order and unchanged, replies and reports of the mouse included.
 */
export function takingKeys(
  actions: ReadonlyMap<string, () => void>,
  pass: (input: string) => void,
): (read: string) => void {
  if (actions.size === 0) return pass
  const splitter = new Splitter()
  /** The splitter leaves out what is no key, so it is this that is passed on, and not its pieces. */
  let unsent = ''
  let isPasting = false
  let timer: NodeJS.Timeout | undefined

  function passUpTo(end: number): void {
    if (end > 0) pass(unsent.slice(0, end))
    unsent = unsent.slice(end)
  }

  function handOut(pieces: readonly string[]): void {
    let end = 0
    for (const piece of pieces) {
      const start = unsent.indexOf(piece, end)
      if (start < 0) continue
      end = start + piece.length
      const [key] = readEvent(piece)?.keys ?? []
      if (key?.name.startsWith('paste-')) isPasting = key.name === 'paste-start'
      const action = key && !isPasting && actions.get(nameOf(key))
      if (!action) continue
      passUpTo(start)
      unsent = unsent.slice(piece.length)
      end = 0
      action()
    }
    passUpTo(splitter.waiting ? end : unsent.length)
  }

  return (read) => {
    clearTimeout(timer)
    unsent += read
    handOut(splitter.push(read))
    if (splitter.waiting) timer = setTimeout(() => handOut(splitter.flush()), ESCAPE_WAIT).unref()
  }
}
