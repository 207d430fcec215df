/** Finds the command that a command line names, and runs it. */
import { Terminal } from '../node.ts'
import { type Command, help, parse, UsageError } from './command.ts'
import { forgetWarnings, report } from './files.ts'

const COMMANDS: Record<string, { summary: string; load(): Promise<{ default: Command }> }> = {
  show: { summary: 'Show pictures and play animations', load: () => import('./show.ts') },
  record: { summary: 'Record a shell or a command', load: () => import('./record.ts') },
  play: { summary: 'Play a recording', load: () => import('./play.ts') },
  render: { summary: 'Turn a recording or ANSI text into PNG, GIF, APNG or SVG', load: () => import('./render.ts') },
}

const OVERVIEW = `Usage: inkpaper COMMAND [OPTIONS]
       inkpaper FILE.tape [OPTIONS]    short for: inkpaper record --script FILE.tape

${Object.entries(COMMANDS)
  .map(([name, { summary }]) => `  ${name.padEnd(8)} ${summary}`)
  .join('\n')}

For options and examples: inkpaper COMMAND --help, or inkpaper help COMMAND
For the version: inkpaper --version, or -v`

const HELP = ['--help', '-h', 'help']

function print(text: string): number {
  Terminal.out.println(text)
  return 0
}

function version(): string {
  const { createRequire } = process.getBuiltinModule('node:module')
  return createRequire(import.meta.url)('inkpaper/package.json').version
}

/** A tape in the place of a command is run, as VHS would run it. Flags may come before it. */
function withTapeAsScript(args: string[]): string[] {
  const at = args.findIndex((arg) => /^[^-].*\.tape$/i.test(arg))
  const isTapeRun = at === 0 || (at > 0 && args[0].startsWith('--') && !args.includes('--script'))
  return isTapeRun ? ['record', ...args.slice(0, at), '--script', ...args.slice(at)] : args
}

async function dispatch([name, ...args]: string[]): Promise<number> {
  if (HELP.includes(name))
    return args.length === 0 || HELP.includes(args[0]) ? print(OVERVIEW) : dispatch([args[0], '--help'])
  if (name === '--version' || name === '-v') return print(version())
  const known = Object.hasOwn(COMMANDS, name)
  try {
    if (!known)
      throw new UsageError(
        `${name ? `no command ${JSON.stringify(name)}` : 'no command'}: expected ${Object.keys(COMMANDS).join(', ')}, or a .tape file`,
      )
    const { default: command } = await COMMANDS[name].load()
    const parsed = parse(command, args)
    return parsed ? await command.run(...parsed) : print(help(command))
  } catch (error) {
    const isUsage = error instanceof UsageError
    report(isUsage ? new Error(`${error.message} (see inkpaper ${known ? `${name} ` : ''}--help)`) : error)
    return isUsage ? 2 : 1
  }
}

/** Resolves to the exit status: 0, or 1 after a one-line cause, or 2 for a wrong command line. */
export const run = (args: string[]): Promise<number> => dispatch(withTapeAsScript(args)).finally(forgetWarnings)
