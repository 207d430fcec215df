import { expected } from '../check.ts'
import { screenSize } from '../emulator/emulator.ts'
import { Capture } from './capture.ts'
import type { PngOptions } from './export/options.ts'
import type { Recording, RecordingEvent } from './recording.ts'
import type { Script, Step } from './steps.ts'

export interface RecordOptions {
  /** 80 by 24 by default. */
  cols?: number | undefined
  rows?: number | undefined
  /** Steps to take. After the last, a program that has not ended is hung up on. Without a script it runs to its end. */
  script?: Script | undefined
  cwd?: string | undefined
  /** Added to this process's environment. None of it is stored. */
  env?: Readonly<Record<string, string | undefined>> | undefined
  /** Gets each event as it is recorded. */
  onEvent?(event: RecordingEvent): void
  /** How screenshots look, and whether they may replace a file. */
  screenshots?: (PngOptions & { overwrite?: boolean | undefined }) | undefined
}

export interface CommandRecording extends Recording {
  /** The program's exit status: 128 plus the number of a signal that ended it, or 0 if it outlived the script. */
  readonly exitCode: number
}

/** How long a program has, after the last step, to end by itself. */
const GRACE = 1000

const flatten = (script: Script): Step[] =>
  script.flatMap((each) => (Array.isArray(each) ? flatten(each) : (each as Step)))

export async function runScript(capture: Capture, steps: readonly Step[]): Promise<void> {
  for (const step of steps) await step(capture)
  // An empty event keeps a pause at the end.
  capture.add('o', '')
  for (let waited = 0; waited < GRACE && !capture.exited; waited += 20) await capture.sleep(20)
  capture.close()
}

/** Records a program in a pty, on Node and Bun. */
export async function recordCommand(argv: readonly string[], options: RecordOptions = {}): Promise<CommandRecording> {
  const { cols = 80, rows = 24, script } = options
  if (!Array.isArray(argv) || argv.length === 0 || !argv.every((word) => typeof word === 'string')) {
    throw expected('recordCommand', 'a list of a program and its arguments', argv)
  }
  const steps = Array.isArray(script) ? flatten(script) : []
  if (script !== undefined && (!Array.isArray(script) || !steps.every((each) => typeof each === 'function'))) {
    throw expected('script', 'a list of steps', script)
  }
  const capture = await Capture.start(argv, { ...options, ...screenSize(cols, rows) })
  try {
    if (script) await runScript(capture, steps)
    return { ...capture.recording, exitCode: await capture.ended }
  } finally {
    capture.close()
  }
}
