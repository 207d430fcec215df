/** Shells as a script expects them: with none of the user's set-up, no saved history, and the prompt `> `. */

export interface Shell {
  argv: string[]
  env: Record<string, string | undefined>
}

const POWERSHELL = [
  ...['-NoLogo', '-NoProfile', '-NoExit', '-Command'],
  "function prompt { '> ' }; Set-PSReadLineOption -HistorySaveStyle SaveNothing",
]

const ARGUMENTS: Record<string, string[]> = {
  // +H leaves a ! as it is typed.
  bash: ['--noprofile', '--norc', '+H'],
  zsh: ['--no-rcs', '--no-bang-hist'],
  fish: ['--no-config', '--private', '--init-command', "set fish_greeting; function fish_prompt; printf '> '; end"],
  nu: [
    ...['--no-config-file', '--no-history', '--execute'],
    "$env.config.show_banner = false; $env.PROMPT_COMMAND = ''; $env.PROMPT_COMMAND_RIGHT = ''; $env.PROMPT_INDICATOR = '> '",
  ],
  osh: ['--norc'],
  xonsh: ['--no-rc', '-DPROMPT=> '],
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

function argumentsOf(program: string): string[] | undefined {
  const name = program.replace(/^.*[/\\]|\.exe$/g, '')
  return Object.hasOwn(ARGUMENTS, name) ? ARGUMENTS[name] : undefined
}

/** `program` is a name or a path. One that is not known here gets only the variables. */
export const bareShell = (program = 'bash'): Shell => ({ argv: [program, ...(argumentsOf(program) ?? [])], env: ENV })

/** Whether a command line is a shell with nothing to run, which will therefore prompt. */
export const isInteractiveShell = ([program, ...args]: readonly string[]): boolean =>
  argumentsOf(program) !== undefined && args.every((word) => /^[-+]/.test(word) && !/^-[a-z]*c$/.test(word))
