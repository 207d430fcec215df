/** Shells as a script expects them: with none of the user's set-up, no saved history, and VHS's prompt, an indigo `> `. */

export interface Shell {
  argv: string[]
  env: Record<string, string | undefined>
}

/** The colour of the prompt, as the end of an SGR sequence and in hex. */
const [INDIGO, INDIGO_HEX] = ['[38;2;91;86;224m', '#5b56e0']

const POWERSHELL = [
  ...['-NoLogo', '-NoProfile', '-NoExit', '-Command'],
  `function prompt { '{0}${INDIGO}>{0}[0m ' -f [char]27 }; Set-PSReadLineOption -HistorySaveStyle SaveNothing`,
]

const ARGUMENTS: Record<string, string[]> = {
  // +H leaves a ! as it is typed.
  bash: ['--noprofile', '--norc', '+H'],
  zsh: ['--no-rcs', '--no-bang-hist'],
  fish: [
    '--no-config',
    '--private',
    '--init-command',
    `set fish_greeting; function fish_prompt; printf '\\e${INDIGO}>\\e[0m '; end`,
  ],
  nu: [
    ...['--no-config-file', '--no-history', '--execute'],
    `$env.config.show_banner = false; $env.PROMPT_COMMAND = ''; $env.PROMPT_COMMAND_RIGHT = ''; $env.PROMPT_INDICATOR = '\x1b${INDIGO}>\x1b[0m '`,
  ],
  osh: ['--norc'],
  xonsh: ['--no-rc', `-DPROMPT={${INDIGO_HEX}}>{RESET} `],
  pwsh: POWERSHELL,
  powershell: POWERSHELL,
  cmd: ['/d', '/k', 'prompt $G$S'],
  sh: [],
  dash: [],
  ksh: [],
}

const ENV = {
  PS1: '> ',
  PROMPT: undefined,
  RPROMPT: undefined,
  PROMPT_COMMAND: undefined,
  HISTFILE: '',
  BASH_SILENCE_DEPRECATION_WARNING: '1',
}

/** Readline counts no width for what is between these two controls, and a plain `sh` that inherits them shows nothing. */
const READLINE_PROMPT = `\x01\x1b${INDIGO}\x02>\x01\x1b[0m\x02 `

/** The shells that take a coloured prompt from `PS1`. */
const PROMPTS = new Map([
  ['bash', READLINE_PROMPT],
  ['osh', READLINE_PROMPT],
  ['zsh', `%{\x1b${INDIGO}%}>%{\x1b[0m%} `],
])

const nameOf = (program: string): string => program.toLowerCase().replace(/^.*[/\\]|\.exe$/g, '')

function argumentsOf(program: string): string[] | undefined {
  const name = nameOf(program)
  return Object.hasOwn(ARGUMENTS, name) ? ARGUMENTS[name] : undefined
}

/** `program` is a name or a path. One that is not known here gets only the variables. */
export const bareShell = (program: string): Shell => ({
  argv: [program, ...(argumentsOf(program) ?? [])],
  env: { ...ENV, PS1: PROMPTS.get(nameOf(program)) ?? ENV.PS1 },
})

/** Whether a command line is a shell with nothing to run, which will therefore prompt. */
export const isInteractiveShell = ([program, ...args]: readonly string[]): boolean =>
  argumentsOf(program) !== undefined && args.every((word) => /^[-+]/.test(word) && !/^-[a-z]*c$/.test(word))
