/** The steps of a script. Each is a function of the session, so a macro is an ordinary function that returns a list. */

import { splitGraphemes } from 'unicode-segmenter/grapheme'
import { keySequence } from '../../../core/ansi/keys.ts'
import { between, expected, finite, optionsOf, printable, string } from '../../../core/check.ts'

/** What a step can do to a program that is being recorded. */
export interface Session {
  /** Sends input as it is. */
  send(input: string): void
  /** Waits, while the recording runs on. */
  sleep(milliseconds: number): Promise<void>
  /** The screen as it is now. */
  look(): Promise<{
    /** Every row, without trailing spaces. */
    lines: string[]
    /** The index of the cursor's row in `lines`. */
    cursorLine: number
    /** The program has asked for arrow keys as `ESC O A` and its like. */
    applicationArrows: boolean
  }>
  /** The time in milliseconds, from any start. */
  readonly now: number
  /** Milliseconds since the last output or input. */
  readonly quietFor: number
  /** The program has ended. */
  readonly exited: boolean
  /** While this is set, the recording's clock is stopped. */
  hidden: boolean
  /** Saves the screen as a PNG file. */
  screenshot(path: string): Promise<void>
  /** Moves the view down by `rows`, or if that is negative up into what has scrolled off. */
  scroll(rows: number): void
}

/** One thing to do to a recorded program. `step` makes them, and any such function is one. */
export type Step = (session: Session) => void | Promise<void>
/** Steps in order. Lists may be nested. */
export type Script = readonly (Step | Script)[]

interface KeyOptions {
  /** How many times. 1 by default. */
  count?: number | undefined
  /** Milliseconds after each. 50 by default. */
  delay?: number | undefined
}

interface WaitOptions {
  /** The milliseconds after which the script fails. 15,000 by default. */
  timeout?: number | undefined
  /** Looks only in the cursor's line. */
  line?: boolean | undefined
}

export interface TypeOptions {
  /** Milliseconds after each key; for a person, on average. 50 by default. */
  delay?: number | undefined
  /** Type unevenly, like a person. */
  human?: boolean | undefined
  /** The chance, from 0 to 1, of hitting the key beside a letter first, and deleting it. */
  slips?: number | undefined
  /** The same seed types the same way. */
  seed?: number | undefined
}

const KEYBOARD = ['qwertyuiop', 'asdfghjkl', 'zxcvbnm']

/** Numbers in 0..1 from a counter, mixed so that neighbouring seeds have nothing in common. */
function random(seed: number): () => number {
  let counter = Math.imul(seed, 0x2545f491)
  return () => {
    counter = (counter + 0x9e3779b9) | 0
    const mixed = Math.imul(counter ^ (counter >>> 16), 0x85ebca6b)
    return (Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35) >>> 0) / 2 ** 32
  }
}

/** Each key, with the pause after it. */
function keystrokes(text: string, { delay = 50, human = false, slips = 0, seed = 1 }: TypeOptions): [string, number][] {
  const next = random(finite('step.type: seed', seed))
  between('step.type: delay', delay, 0)
  between('step.type: slips', slips, 0, 1)
  const pause = (factor = 1): number => (human ? delay * factor * (0.3 + 0.7 * (next() + next())) : delay)
  return Array.from(splitGraphemes(text)).flatMap((key): [string, number][] => {
    const stroke: [string, number] = [key.endsWith('\n') ? '\r' : key, pause(/[\s.,]/.test(key) ? 1.8 : 1)]
    const row = KEYBOARD.find((keys) => keys.includes(key))
    if (!row || next() >= slips) return [stroke]
    const beside = row[row.indexOf(key) + 1] ?? row[row.length - 2]
    return [[beside, pause(4)], ['\x7f', pause(2)], stroke]
  })
}

/**
 * Calls `act` so many times, with the pause that it returns after each. They are timed from the first, so that late
 * timers do not add up. The last pause is never cut short, since the program needs it to answer.
 */
async function repeat(session: Session, count: number, act: (n: number) => number | Promise<number>): Promise<void> {
  let due = session.now
  for (let n = 0; n < count; n++) {
    const pause = await act(n)
    due += pause
    await session.sleep(n + 1 < count ? Math.max(0, due - session.now) : pause)
  }
}

const POLL_INTERVAL = 15
const TIMEOUT = 15_000

type Look = Awaited<ReturnType<Session['look']>>

/** Waits for the screen to pass a test, and tells whether it did before `timeout` milliseconds or the program's end. */
export async function watch(session: Session, timeout: number, test: (screen: Look) => boolean): Promise<boolean> {
  for (const end = performance.now() + timeout; ; await session.sleep(POLL_INTERVAL)) {
    const { exited } = session
    if (test(await session.look())) return true
    if (exited || performance.now() >= end) return false
  }
}

/** As `watch`, but a test that is never passed is an error, which shows the screen's last line. */
async function until(session: Session, timeout: number, what: string, test: (screen: Look) => boolean): Promise<void> {
  if (await watch(session, timeout, test)) return
  const cause = session.exited ? 'the program ended' : `${timeout} ms passed`
  const last = (await session.look()).lines.findLast(Boolean) ?? ''
  throw new Error(`${cause} while waiting for ${printable(what)}; its last line is ${printable(JSON.stringify(last))}`)
}

function waitForRows(what: string, test: (rows: string[]) => boolean, { timeout = TIMEOUT, line }: WaitOptions): Step {
  return (session) => until(session, timeout, what, ({ lines, cursorLine }) => test(line ? [lines[cursorLine]] : lines))
}

/** Waits until the text of the screen, or of the cursor's line, passes a test. An error calls it `what`. */
export const waitForMatch = (what: string, matches: (text: string) => boolean, options: WaitOptions): Step =>
  waitForRows(what, (rows) => matches(rows.join('\n').trimEnd()), options)

const setHidden =
  (hidden: boolean): Step =>
  (session) => {
    session.hidden = hidden
  }

/** Makes the steps of a `script` for `recordCommand`. */
export const step = {
  /** Types text. A line end is Enter. */
  type(text: string, options: TypeOptions = {}): Step {
    const strokes = keystrokes(string('step.type: text', text), optionsOf('step.type', options))
    return (session) =>
      repeat(session, strokes.length, (n) => {
        const [key, pause] = strokes[n]
        session.send(key)
        return pause
      })
  },

  /** Presses a key, such as `Enter`, `Up`, `q` or `Ctrl+C`. */
  key(name: string, options: KeyOptions = {}): Step {
    const { count = 1, delay = 50 } = optionsOf('step.key', options)
    keySequence(string('step.key: name', name))
    between('step.key: count', count, 0)
    between('step.key: delay', delay, 0)
    return (session) =>
      repeat(session, count, async () => {
        session.send(keySequence(name, (await session.look()).applicationArrows))
        return delay
      })
  },

  /** Scrolls the view a row at a time: up into what has scrolled off if `rows` is negative. A key brings it back. */
  scroll(rows: number, options: Pick<KeyOptions, 'delay'> = {}): Step {
    const { delay = 50 } = optionsOf('step.scroll', options)
    finite('step.scroll: rows', rows)
    between('step.scroll: delay', delay, 0)
    return (session) =>
      repeat(session, Math.abs(rows), () => {
        session.scroll(Math.sign(rows))
        return delay
      })
  },

  /** Waits, while the recording runs on. */
  sleep(milliseconds: number): Step {
    between('step.sleep: milliseconds', milliseconds, 0)
    return (session) => session.sleep(milliseconds)
  },

  /** Waits until text is on the screen; with `line`, in the cursor's line. */
  waitFor(pattern: string | RegExp, options: WaitOptions = {}): Step {
    const { timeout = TIMEOUT, line = false } = optionsOf('step.waitFor', options)
    if (typeof pattern !== 'string' && !(pattern instanceof RegExp))
      throw expected('step.waitFor: pattern', 'a string or a RegExp', pattern)
    between('step.waitFor: timeout', timeout, 0)
    if (typeof pattern !== 'string')
      return waitForMatch(`${pattern}`, (text) => text.search(pattern) >= 0, { timeout, line })
    // Rows come without trailing spaces, where a prompt has one.
    const hasText = (rows: string[]): boolean => ['\n', ' \n'].some((end) => (rows.join(end) + end).includes(pattern))
    return waitForRows(JSON.stringify(pattern), hasText, { timeout, line })
  },

  /** Waits until nothing has been typed or printed for a while. */
  waitForQuiet(milliseconds = 300, options: Pick<WaitOptions, 'timeout'> = {}): Step {
    const { timeout = TIMEOUT } = optionsOf('step.waitForQuiet', options)
    between('step.waitForQuiet: milliseconds', milliseconds, 0)
    between('step.waitForQuiet: timeout', timeout, 0)
    return (session) =>
      until(session, timeout, `${milliseconds} ms of quiet`, () => session.exited || session.quietFor >= milliseconds)
  },

  /** Stops the recording's clock. What is printed meanwhile appears all at once on `show`, or never if none follows. */
  hide: (): Step => setHidden(true),
  /** Starts the clock again after `hide`. */
  show: (): Step => setHidden(false),

  /** Saves the screen as a PNG file. */
  screenshot(path: string): Step {
    string('step.screenshot: path', path)
    return (session) => session.screenshot(path)
  },
}
