import { readFile } from 'node:fs/promises'
import { buffer } from 'node:stream/consumers'
import { inert } from '../ansi/neutralize.ts'
import { Terminal } from '../node.ts'
import { flagName } from './command.ts'

/** A file's bytes. `-` is standard input. */
export const readInput = (path: string): Promise<Uint8Array> => (path === '-' ? buffer(process.stdin) : readFile(path))

/** One line that says what went wrong, in the command's terms rather than the system's or the library's. */
export function report(error: unknown, path?: string): void {
  const { message = String(error), path: systemPath } = error as NodeJS.ErrnoException
  const cause = message
    .replace(/^E[A-Z]+: (.*?), \w+(?: '.*)?$/s, '$1')
    .replace(/\bmax[A-Z]\w+/, (name) => `--${flagName(name)}`)
  const subject = path === '-' ? 'standard input' : (path ?? systemPath)
  Terminal.err.println('inkpaper: %s', inert(subject ? `${subject}: ${cause}` : cause))
}
