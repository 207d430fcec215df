/** A command as data: its flags are parsed, checked and explained from one table. */
import { existsSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { pad, wrap } from '../subpaths/text/index.ts'
import type { Flag } from './flags.ts'

/** The command line is wrong, as opposed to what it names. */
export class UsageError extends Error {}

export type Options<Flags> = { [Name in keyof Flags]?: Flags[Name] extends Flag<infer T> ? T : never }

export interface Command<Flags extends Record<string, Flag<unknown>> = Record<string, Flag<unknown>>> {
  usage: string
  about: string
  /** By the option's name. `ditherStrength` is `--dither-strength`. */
  flags: Flags
  examples: string[]
  /** Resolves to the exit status. `rest` is what followed `--`. */
  run(operands: string[], options: Options<Flags>, rest: string[]): Promise<number>
}

export const command = <Flags extends Record<string, Flag<unknown>>>(definition: Command<Flags>): Command<Flags> =>
  definition

export const flagName = (option: string): string => option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)

export function help({ usage, about, flags, examples }: Command): string {
  const rows = Object.entries(flags).map(([name, flag]) => {
    const explanation = wrap(flag.help, 52).replaceAll('\n', `\n${' '.repeat(28)}`)
    return `  ${pad(`--${flagName(name)} ${flag.value ?? ''}`, 25)} ${explanation}`
  })
  return [
    `Usage: inkpaper ${usage}`,
    '',
    wrap(about, 80),
    '',
    'Options:',
    ...rows,
    '',
    'Examples:',
    ...examples.map((line) => `  ${line}`),
  ].join('\n')
}

function parseFlag(name: string, flag: Flag<unknown>, input: string): unknown {
  if (flag.optional && input === '') return true
  try {
    const value = flag.parse(input)
    if (value !== undefined) return value
  } catch (error) {
    if (error instanceof UsageError) throw error
  }
  throw new UsageError(`--${flagName(name)}: expected ${flag.expects}, got ${JSON.stringify(input)}`)
}

/** A flag whose value is optional takes the next word only if that is such a value, and not the name of a file. */
function withOptionalValues(flags: Command['flags'], args: string[]): string[] {
  return args.map((arg, i) => {
    const flag = Object.entries(flags).find(([name]) => arg === `--${flagName(name)}`)?.[1]
    const next = args[i + 1] ?? ''
    return flag?.optional && (flag.parse(next) === undefined || existsSync(next)) ? `${arg}=` : arg
  })
}

/** The arguments for a command's `run`, or undefined if help is wanted. */
export function parse({ flags }: Command, args: string[]): Parameters<Command['run']> | undefined {
  const end = args.includes('--') ? args.indexOf('--') : args.length
  const types = Object.entries(flags).map(([name, flag]) => [
    flagName(name),
    { type: flag.value ? 'string' : 'boolean' },
  ])
  let parsed: { values: Record<string, unknown>; positionals: string[] }
  try {
    parsed = parseArgs({
      args: withOptionalValues(flags, args.slice(0, end)),
      allowPositionals: true,
      options: { ...Object.fromEntries(types), help: { type: 'boolean', short: 'h' } },
    })
  } catch (error) {
    throw new UsageError((error as Error).message.split(/\.\s/)[0])
  }
  if (parsed.values.help) return undefined
  const given = Object.entries(flags).filter(([name]) => flagName(name) in parsed.values)
  const options = given.map(([name, flag]) => [name, parseFlag(name, flag, String(parsed.values[flagName(name)]))])
  return [parsed.positionals, Object.fromEntries(options), args.slice(end + 1)]
}
