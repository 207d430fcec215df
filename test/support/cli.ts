import { join } from 'node:path'
import { onBun, ROOT, RUNTIMES, run } from './processes.ts'

export const CLI = join(ROOT, 'bin/inkpaper.js')

/** Runs the command on the runtime that the tests are on. */
export const inkpaper = (args, options = {}) => run([onBun ? RUNTIMES.bun : RUNTIMES.node, CLI, ...args], options)
