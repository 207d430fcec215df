/** `#level` on Node and Bun. It stands apart from `#host`, which loads the terminal. */
import { type Facts, identify } from '../core/ansi/terminals.ts'
import type { ColorLevel } from '../core/color/code.ts'
import { detect } from './detect.ts'

const DESCRIPTORS = { stdout: 1, stderr: 2 }

/** The colour level that `Terminal.out` or `Terminal.err` would detect. */
export function levelOf(stream: 'stdout' | 'stderr'): ColorLevel {
  return detect(process, process.getBuiltinModule('node:tty').isatty(DESCRIPTORS[stream])).colorLevel
}

/** What is known about the terminal of this process. */
export const terminalFacts = (): Facts => identify(process.env)[0] ?? {}
