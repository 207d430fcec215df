/** Finding a program as a shell would, and what it takes to start one on Windows. */

import { accessSync, constants, statSync } from 'node:fs'
import { delimiter, extname, resolve } from 'node:path'
import { printable } from '../../core/check.ts'
import { ON_WINDOWS } from '../process/listeners.ts'

type Environment = Readonly<Record<string, string | undefined>>

/** Windows takes `Path` and `PATH` for one variable. */
export const variableName = (name: string): string => (ON_WINDOWS ? name.toUpperCase() : name)

const variable = (env: Environment, name: string): string | undefined =>
  Object.entries(env).find(([key]) => variableName(key) === name)?.[1]

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK)
    return statSync(path).isFile()
  } catch {
    return false
  }
}

/** What Windows can start, by itself or through `cmd`. The rest of `PATHEXT`, such as `.js`, opens in another program. */
const STARTABLE = /^\.(?:com|exe|bat|cmd)$/i
const BATCH_FILE = /\.(?:bat|cmd)$/i

/** The names that a program may have on Windows. A bare `npm` is never one: that file is a script for Unix. */
function windowsNames(name: string, env: Environment): string[] {
  const endings = (variable(env, 'PATHEXT') || '.COM;.EXE;.BAT;.CMD').toLowerCase().split(';')
  const added = endings.filter((ending) => STARTABLE.test(ending)).map((ending) => name + ending)
  return STARTABLE.test(extname(name)) ? [name, ...added] : added
}

/**
 * The full path of a program, or undefined if there is none. A name with no folder is looked for on the `PATH` alone, as
 * PowerShell and Unix shells do.
 */
export function findProgram(name: string, cwd: string, env: Environment): string | undefined {
  const hasFolder = (ON_WINDOWS ? /[/\\:]/ : /\//).test(name)
  const listed = (variable(env, 'PATH') ?? '').split(delimiter)
  const folders = ON_WINDOWS ? listed.map((folder) => folder.replaceAll('"', '')).filter(Boolean) : listed
  const names = ON_WINDOWS ? windowsNames(name, env) : [name]
  return (hasFolder ? [''] : folders)
    .flatMap((folder) => names.map((each) => resolve(cwd, folder, each)))
    .find(isProgram)
}

/** The command interpreter of Windows. */
export const cmdPath = (): string => process.env.ComSpec || 'cmd.exe'

/** In quotes, `cmd` gives no meaning to `&`, `|`, `<`, `>` or `^`. A quote is doubled, since `\"` would end them. */
const quoted = (word: string): string => `"${word.replace(/(\\*)("|$)/g, '$1$1$2$2')}"`

/** A batch file sees the quotes in `%1`, so a word that is safe without them gets none. */
const PLAIN_WORD = /^[\w#$*+./:?@\\-]+$/

/** A `%` would expand a variable even in quotes. This leaves one `%`, followed by an empty part of the variable `cd`. */
const LITERAL_PERCENT = '%%cd:~,%'

/** The arguments with which `cmd` runs a batch file, and passes each word on as text. They must not be quoted again. */
export function batchArguments(path: string, args: readonly string[]): string {
  if (args.some((word) => /[\r\n\0]/.test(word)))
    throw new Error(`${printable(path)} is a batch file, so its arguments cannot hold a line break`)
  const line = [quoted(path), ...args.map((word) => (PLAIN_WORD.test(word) ? word : quoted(word)))].join(' ')
  // No start-up commands; the extensions that the percent sign needs; no meaning for `!`; only the outer quotes removed.
  return `/d /e:on /v:off /s /c "${line.replaceAll('%', LITERAL_PERCENT)}"`
}

/** A program to start. Arguments that are one string are a command line of Windows, ready as it is. */
export interface Launch {
  file: string
  args: string[] | string
}

/** Only `cmd` can run a batch file. */
export const launchOnWindows = (path: string, args: string[]): Launch =>
  BATCH_FILE.test(path) ? { file: cmdPath(), args: batchArguments(path, args) } : { file: path, args }
