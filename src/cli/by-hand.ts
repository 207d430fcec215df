/** Recording by hand: what is typed goes to the program, but for the keys that quit, pause and take a screenshot. */
import { existsSync } from 'node:fs'
import { format, parse, resolve } from 'node:path'
import { namesNullDevice, namesStream } from '../host/recording/files.ts'
import type { Capture } from '../subpaths/record/capture/capture.ts'
import { flagName, type Options, UsageError } from './command.ts'
import { keyFlag, takingKeys } from './hotkeys.ts'
import type { Output } from './outputs.ts'

export const KEY_FLAGS = {
  quitKey: keyFlag('A key that ends the recording, such as ctrl+q'),
  pauseKey: keyFlag('A key that stops the clock, and starts it again'),
  screenshotKey: keyFlag('A key that saves a numbered PNG beside OUT'),
}
type Keys = Options<typeof KEY_FLAGS>

const namedIn = (keys: Keys): (keyof Keys)[] =>
  (Object.keys(KEY_FLAGS) as (keyof Keys)[]).filter((name) => keys[name] !== undefined)

export function checkKeys(keys: Keys, isScripted: boolean): void {
  for (const name of namedIn(keys)) {
    if (isScripted) throw new UsageError(`--${flagName(name)} is for recording by hand, and --script reads no keys`)
    const first = namedIn(keys).find((other) => keys[other] === keys[name]) ?? name
    if (first !== name) throw new UsageError(`--${flagName(first)} and --${flagName(name)} are both ${keys[name]}`)
  }
}

/** Gives `demo-1.png`, `demo-2.png` and so on for `demo.gif`. Without `overwrite`, a name that is taken is passed over. */
function screenshotNames({ kind, path }: Output, overwrite: boolean): () => string {
  const isNoFile = path === '-' || namesNullDevice(path) || (kind !== 'frames' && namesStream(path))
  const { dir, name } = parse(isNoFile ? 'screenshot' : kind === 'frames' ? resolve(path) : path)
  let number = 0
  return function next(): string {
    const file = format({ dir, base: `${name}-${++number}.png` })
    return !overwrite && existsSync(file) ? next() : file
  }
}

const QUIET = 200

/** Passes standard input on, without storing it, until the returned function is called. */
function forwardInput(capture: Capture, onInput: (input: string) => void): () => void {
  const { stdin } = process
  if (stdin.isTTY) stdin.setRawMode(true)
  stdin.setEncoding('utf8').on('data', onInput)
  // A Ctrl+D is lost on a program that has yet to start reading, so it is sent again whenever things go quiet.
  let repeat: NodeJS.Timeout | undefined
  stdin.on('end', () => {
    repeat = setInterval(() => {
      if (capture.quietFor >= QUIET) capture.send('\x04')
    }, QUIET / 4)
  })
  return () => {
    clearInterval(repeat)
    ;(stdin.isTTY ? stdin.setRawMode(false) : stdin).destroy()
  }
}

export interface ByHand {
  /** Stops reading keys. */
  stop(): void
  /** Waits for the screenshots. Gives what to tell the person, which would have spoilt their screen before, and what failed. */
  finish(): Promise<{ notes: string[]; failures: unknown[] }>
}

/** `acknowledge` tells the person that a key was taken, where nothing else would. */
export function recordByHand(
  capture: Capture,
  output: Output,
  flags: Keys & { overwrite?: boolean },
  acknowledge: () => void,
): ByHand {
  const nextName = screenshotNames(output, flags.overwrite === true)
  const notes: string[] = []
  const failures: unknown[] = []
  let saving = Promise.resolve()
  const note = (message: string): void => void notes.push(message)

  const actions: Record<keyof Keys, () => void> = {
    quitKey() {
      // An empty event keeps the time for which the last screen was shown.
      if (!capture.hidden) capture.add('o', '')
      capture.close()
    },
    pauseKey() {
      capture.hidden = !capture.hidden
      acknowledge()
    },
    screenshotKey() {
      const [path, shown] = [nextName(), capture.shown]
      saving = saving
        .then(() => capture.saveScreen(shown, path, note))
        .then(() => note(`saved ${path}`))
        .catch((error) => void failures.push(error))
      acknowledge()
    },
  }
  const whileRunning = (action: () => void) => (): void => (capture.exited ? undefined : action())
  const byKey = new Map(namedIn(flags).map((name) => [flags[name] as string, whileRunning(actions[name])]))
  return {
    stop: forwardInput(
      capture,
      takingKeys(byKey, (input) => capture.send(input)),
    ),
    async finish() {
      await saving
      if (capture.hidden) note('the recording ended while it was paused, so what was printed in that pause is left out')
      return { notes, failures }
    },
  }
}
