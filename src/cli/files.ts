/** Errors and warnings, as the command words them. */
import { inert } from '../core/ansi/neutralize.ts'
import { Terminal } from '../node.ts'
import { flagName } from './command.ts'

/** What went wrong, in the command's terms rather than the system's or the library's. */
export function causeOf(error: unknown, path?: string): string {
  const { message = String(error), path: systemPath } = error as NodeJS.ErrnoException
  const cause = message
    .replace(/^E[A-Z]+: (.*?), \w+(?: '.*)?$/s, '$1')
    .replace(/\b(?:maxPixels|maxTotalPixels|idleLimit)\b/, (name) => `--${flagName(name)}`)
    .replace(/\b(?:to(?:Png|Gif|Apng|Svg|Cast)|fitScreen): /, '')
    .replace(/\bset (encoding|rows) to\b/, 'set --$1 to')
    .replace('the overwrite option', '--overwrite')
  const subject = path === '-' ? 'standard input' : (path ?? systemPath)
  return subject ? `${subject}: ${cause}` : cause
}

/** Runs `work`, and names a file in whatever it throws. */
export const about = <T>(path: string, work: () => Promise<T>): Promise<T> =>
  work().catch((error) => {
    throw new Error(causeOf(error, path))
  })

const warned = new Set<string>()

/** Says a thing once, however many outputs it is true of. */
export function warn(message: string): void {
  if (!warned.has(message)) Terminal.err.println('inkpaper: %s', inert(message))
  warned.add(message)
}

export const forgetWarnings = (): void => warned.clear()

export function report(error: unknown, path?: string): void {
  Terminal.err.println('inkpaper: %s', inert(causeOf(error, path)))
}
