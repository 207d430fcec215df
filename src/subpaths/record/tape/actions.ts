/** The commands of a tape that become steps. */

import { isKeyName } from '../../../core/ansi/keys.ts'
import { describe } from '../../../core/check.ts'
import { type Step, step, waitForMatch, watch } from '../capture/steps.ts'
import { checkPattern, loadMatcher } from './pattern.ts'
import type { Scanner } from './scanner.ts'

/** What a command leaves for those after it. */
export interface State {
  typingSpeed: number
  waitTimeout: number
  /** In Go's syntax. Without one, a bare `Wait` waits for the prompt. */
  waitPattern?: string
  clipboard?: string
  hidden: boolean
  /** The end of what has been typed. */
  typed: string
  human: boolean
  slips: number
  /** Counts up, so that a person does not type every line to the same rhythm. */
  seed: number
  screenshots: string[]
}

const WORDS = 'Type Sleep Wait Hide Show Screenshot Copy Paste ScrollUp ScrollDown Set Output Require Env Source'
const COMMANDS = new Set([...WORDS.split(' '), 'Ctrl', 'Alt', 'Shift'])
export const NAME = /[A-Za-z]\w*(?![\w./-])/y
const MOST_REPEATS = 1_000_000
const CLEAR_TIMEOUT = 2000
const TYPED_KEPT = 64
const PROMPT = />$/

const isCommand = (name: string): boolean => COMMANDS.has(name) || (isKeyName(name) && /^[A-Z]/.test(name))

/** Quoted parts and bare words, joined by spaces, up to the next command. */
function readText(scanner: Scanner, command: string): string {
  const parts: string[] = []
  let onlyQuoted = true
  for (;;) {
    if (scanner.continuesWith(/["'`]/y)) {
      parts.push(scanner.quoted() as string)
      continue
    }
    if (onlyQuoted) scanner.refuseCurlyQuote()
    const name = scanner.peek(NAME) ?? ''
    // After quotes, `enter` is a key. Among bare words, as in `Type cd home`, it is a word.
    if (isCommand(name) || (isKeyName(name) && onlyQuoted && parts.length > 0)) break
    if (parts.at(-1)?.endsWith('\\') && scanner.peek(/[^\s"'`]*\\["'`]/y))
      throw new Error('a backslash does not escape a quote: put the text in another kind of quotes')
    const word = scanner.take(/[^\s#"'`]+/y)
    if (word === undefined) break
    parts.push(word)
    onlyQuoted = false
  }
  if (parts.length === 0) throw new Error(`${command} needs text`)
  return parts.join(' ')
}

export const readSpeed = (scanner: Scanner): number | undefined => (scanner.take(/@/y) ? scanner.time() : undefined)

function readCount(scanner: Scanner): number {
  if (!scanner.continuesWith(/\d/y)) return 1
  const count = scanner.take(/\d+(?![\w.])/y)
  if (count === undefined) throw scanner.expected('a whole number of times')
  if (+count > MOST_REPEATS) throw new Error(`${describe(+count)} times is over the limit of ${MOST_REPEATS}`)
  return +count
}

/** What follows `Ctrl`, `Alt` or `Shift`: more of those, then a key. Letters after the last two are each a key. */
function readChord(scanner: Scanner, first: string): string[] {
  let held = ''
  for (let modifier: string | undefined = first; modifier; modifier = scanner.take(/(?:ctrl|alt|shift)\b/iy)) {
    if (!scanner.take(/\+/y)) throw scanner.expected(`+ and a key after ${modifier}`)
    held += `${modifier}+`
  }
  const key = scanner.take(/\S(?![^\s@#])/uy) ?? scanner.quoted() ?? scanner.take(/\w+/y)
  if (!key) throw scanner.expected(`a key after ${held}`)
  const isText = !isKeyName(key) && !/ctrl/i.test(held) && !/^[A-Z][a-z]/.test(key)
  return (isText ? [...key] : [key]).map((each) => held + each)
}

const inTurn =
  (steps: Step[]): Step =>
  async (session) => {
    for (const each of steps) await each(session)
  }

/** Hidden set-up mostly ends with `clear`, which on a busy machine has not yet run when the tape says `Show`. */
const awaitClear: Step = async (session) => {
  await watch(session, CLEAR_TIMEOUT, ({ lines }) => lines.some(Boolean) && !lines.some((row) => row.endsWith('clear')))
}

function noteTyped(state: State, text: string): void {
  state.typed = (state.typed + text).slice(-TYPED_KEPT)
}

function readKeys(scanner: Scanner, names: string[], state: State): Step {
  const delay = readSpeed(scanner) ?? state.typingSpeed
  const count = readCount(scanner)
  noteTyped(state, /^enter$/i.test(names[0]) ? '\n' : '\0')
  return inTurn(names.map((name) => step.key(name, { count, delay })))
}

function readWait(scanner: Scanner, state: State): Step {
  const scope = scanner.take(/\+/y) ? scanner.take(/(?:Line|Screen)\b/y) : 'Line'
  if (!scope) throw scanner.expected('Line or Screen after Wait+')
  const timeout = readSpeed(scanner) ?? state.waitTimeout
  const written = scanner.continuesWith(/\//y) ? scanner.pattern() : undefined
  const source = written === undefined ? state.waitPattern : checkPattern(written)
  const options = { timeout, line: scope === 'Line' }
  if (source === undefined) return step.waitFor(PROMPT, options)
  return async (session) => waitForMatch(`/${source}/`, await loadMatcher(source), options)(session)
}

function readScreenshot(scanner: Scanner, state: State): Step {
  scanner.refuseCurlyQuote()
  const path = scanner.take(/(?!["'`#])\S*\.png(?!\S)/iy) ?? scanner.value('the name of a .png file')
  if (!/\.png$/i.test(path)) throw new Error('Screenshot needs the name of a .png file')
  state.screenshots.push(path)
  return step.screenshot(path)
}

/** Reads the rest of the command `name`. It gives no step for one that only leaves something for later. */
export function readAction(scanner: Scanner, name: string, state: State): Step | undefined {
  if (name === 'Ctrl' || name === 'Alt' || name === 'Shift') return readKeys(scanner, readChord(scanner, name), state)
  if (isKeyName(name)) return readKeys(scanner, [name], state)
  if (name === 'Wait') return readWait(scanner, state)
  const delay = readSpeed(scanner) ?? state.typingSpeed
  switch (name) {
    case 'Type': {
      const text = readText(scanner, name)
      noteTyped(state, text)
      if (state.hidden) return step.type(text, { delay })
      // A lone character is mostly a program's shortcut, where a slip cannot be taken back.
      return step.type(text, {
        delay,
        human: state.human,
        slips: text.length > 1 ? state.slips : 0,
        seed: state.seed++,
      })
    }
    case 'Copy':
      state.clipboard = readText(scanner, name)
      return undefined
    case 'Paste': {
      const text = state.clipboard
      if (text === undefined) {
        scanner.warn('Paste has no Copy before it, and your own clipboard is never read')
        return undefined
      }
      noteTyped(state, text)
      return inTurn([(session) => session.send(text), step.sleep(delay)])
    }
    case 'ScrollUp':
    case 'ScrollDown':
      return step.scroll((name === 'ScrollUp' ? -1 : 1) * readCount(scanner), { delay })
    case 'Sleep':
      return step.sleep(scanner.time())
    case 'Screenshot':
      return readScreenshot(scanner, state)
    case 'Hide':
      state.hidden = true
      state.typed = ''
      return step.hide()
    case 'Show': {
      const clears = state.hidden && /\bclear *\n+$/.test(state.typed)
      state.hidden = false
      return clears ? inTurn([awaitClear, step.show()]) : step.show()
    }
    default:
      throw new Error(`there is no command ${describe(name)}`)
  }
}
