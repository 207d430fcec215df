/** `#level` on Node and Bun. It stands apart from `#host`, which loads the terminal. */
import type { ColorLevel } from '../core/color/code.ts'
import { detect, lacksLinks } from './detect.ts'

const DESCRIPTORS = { stdout: 1, stderr: 2 }

/** The colour level that `Terminal.out` or `Terminal.err` would detect. */
export function levelOf(stream: 'stdout' | 'stderr'): ColorLevel {
  return detect(process, process.getBuiltinModule('node:tty').isatty(DESCRIPTORS[stream])).colorLevel
}

/** Whether `Terminal.out` or `Terminal.err` would send a link, rather than spell it out. */
export const showsLinks = (): boolean => !lacksLinks(process)
