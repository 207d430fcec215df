import { callable, expected, naming, optionsOf, printable } from '../../../core/check.ts'
import { screenSize } from '../../../media/emulator/emulator.ts'
import type { Recording } from '../cast/recording.ts'
import { loadTheme, resolveTheme } from '../themes/themes.ts'
import { Capture, type ProgramOptions } from './capture.ts'
import { isInteractiveShell } from './shells.ts'
import { type Script, type Step, watch } from './steps.ts'

/** Where a recorded program runs, and what is typed into it. */
export interface RecordOptions extends ProgramOptions {
  /** The width of the screen. 80 by default. */
  cols?: number | undefined
  /** The height of the screen. 24 by default. */
  rows?: number | undefined
  /** Steps to take. After the last, a program that has not ended is hung up on. Without a script it runs to its end. */
  script?: Script | undefined
}

/** A recording of a program, with how it ended. */
export interface CommandRecording extends Recording {
  /** The program's exit status: 128 plus the number of a signal that ended it, or 0 if it outlived the script. */
  readonly exitCode: number
}

/** How long a program has, after the last step, to end by itself. */
const EXIT_TIMEOUT = 1000

const flatten = (script: Script): Step[] =>
  script.flatMap((each) => (Array.isArray(each) ? flatten(each) : (each as Step)))

/** How long to wait for a first prompt. Another program may never print one. */
const PROMPT_TIMEOUT = { shell: 10_000, program: 1500 }
/** A prompt is whole when nothing has followed it for this long. */
const PROMPT_QUIET = 40
const QUIET_TIMEOUT = 500

/** For a capture that began hidden: starts the clock at the first text, and waits until keys would be read. */
export async function awaitPrompt(capture: Capture, kind: keyof typeof PROMPT_TIMEOUT): Promise<void> {
  await watch(capture, PROMPT_TIMEOUT[kind], ({ lines, cursorLine }) =>
    kind === 'shell' ? lines[cursorLine] !== '' : lines.some(Boolean),
  )
  capture.hidden = false
  await watch(capture, QUIET_TIMEOUT, () => capture.quietFor >= PROMPT_QUIET)
}

/** An error of the system's quotes its path as it is, controls and all. */
function rethrowPrintable(error: NodeJS.ErrnoException | undefined): never {
  if (typeof error?.path === 'string') {
    const { message, stack = '' } = error
    Object.assign(error, { message: printable(message), stack: stack.replace(message, printable) })
  }
  throw error
}

/** Takes the steps, and then ends the program. */
export async function runScript(capture: Capture, steps: readonly Step[]): Promise<void> {
  try {
    for (const step of steps) await step(capture)
  } finally {
    capture.catchUp()
  }
  // An empty event keeps a pause at the end.
  capture.add('o', '')
  for (let waited = 0; waited < EXIT_TIMEOUT && !capture.exited; waited += 20) await capture.sleep(20)
  capture.catchUp()
  capture.close()
}

/**
 * Records a program in a pty, on Node and Bun.
 *
 * @example
 * ```ts
 * import { recordCommand, step } from 'inkpaper/record'
 *
 * const recording = await recordCommand(['sh'], { script: [step.type('echo $((6 * 7))\n'), step.waitFor('42')] })
 * ```
 */
export async function recordCommand(argv: readonly string[], options: RecordOptions = {}): Promise<CommandRecording> {
  const { cols = 80, rows = 24, script } = optionsOf('recordCommand', options)
  if (!Array.isArray(argv) || argv.length === 0 || !argv.every((word) => typeof word === 'string')) {
    throw expected('recordCommand: argv', 'a list of a program and its arguments', argv)
  }
  const steps = Array.isArray(script) ? flatten(script) : []
  if (script !== undefined && (!Array.isArray(script) || !steps.every((each) => typeof each === 'function'))) {
    throw expected('recordCommand: script', 'a list of steps', script)
  }
  const size = naming('recordCommand', () => screenSize(cols, rows))
  if (options.onEvent) callable('recordCommand: onEvent', options.onEvent)
  const theme = await naming('recordCommand', async () => {
    const loaded = options.theme === undefined ? undefined : await loadTheme(options.theme)
    if (loaded) resolveTheme(loaded)
    return loaded
  })
  const prompts = script !== undefined && isInteractiveShell(argv)
  const capture = await Capture.start(argv, { ...options, ...size, hidden: prompts }).catch(rethrowPrintable)
  try {
    if (prompts) await awaitPrompt(capture, 'shell')
    if (script) await runScript(capture, steps).catch(rethrowPrintable)
    return { ...capture.recording, ...(theme && { theme }), exitCode: await capture.ended }
  } finally {
    capture.close()
  }
}
