/** `#level` on Node and Bun. It stands apart from `#host`, which loads the terminal. */
import { type Facts, identify } from '../core/ansi/terminals.ts'
import type { ColorLevel } from '../core/color/code.ts'
import { detect } from './detect.ts'

const DESCRIPTORS = { stdout: 1, stderr: 2 }

const NO_COLOR_FLAGS = ['--no-color', '--no-colors', '--color=false', '--color=never']

/** What follows `--` is not a flag. */
function hasNoColorFlag(argv: readonly string[]): boolean {
  const first = argv.find((word) => word === '--' || NO_COLOR_FLAGS.includes(word))
  return first !== undefined && first !== '--'
}

/** The colour level that `Terminal.out` or `Terminal.err` would detect, or 0 if the command line says so. */
export function levelOf(stream: 'stdout' | 'stderr'): ColorLevel {
  if (hasNoColorFlag(process.argv)) return 0
  return detect(process, process.getBuiltinModule('node:tty').isatty(DESCRIPTORS[stream])).colorLevel
}

/** What is known about the terminal of this process. */
export const terminalFacts = (): Facts => identify(process.env)[0] ?? {}
