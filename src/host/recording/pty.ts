/** A program in a pseudo-terminal: Bun's own, or `@lydell/node-pty` on Node. */

import { statSync } from 'node:fs'
import { resolve } from 'node:path'
import { printable } from '../../core/check.ts'
import { ON_WINDOWS } from '../process/listeners.ts'
import { cmdPath, findProgram, type Launch, launchOnWindows, variableName } from './programs.ts'
import { wrapperArguments } from './shell-wrapper.ts'

export interface Pty {
  write(input: string): void
  resize(cols: number, rows: number): void
  /** Hangs up, and soon kills a program that ignores that. Nothing more is reported. */
  close(): void
}

export interface PtyOptions {
  cols: number
  rows: number
  cwd?: string
  env?: Readonly<Record<string, string | undefined>>
  /** Whole characters only. */
  onData(data: string): void
  /** After the last data. */
  onExit(status: number): void
}

type Spawned = Pty & { pid: number }

function spawnOnBun({ file, args }: Launch, { cols, rows, cwd, env, onData, onExit }: PtyOptions): Spawned {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true })
  const data = (_: unknown, bytes: Uint8Array): void => onData(decoder.decode(bytes, { stream: true }))
  const windowsVerbatimArguments = typeof args === 'string'
  const child = Bun.spawn([file, args].flat(), { cwd, env, windowsVerbatimArguments, terminal: { cols, rows, data } })
  const terminal = child.terminal as Bun.Terminal
  child.exited.then(onExit)
  return {
    pid: child.pid,
    write: (input) => terminal.write(input),
    resize: (columns, lines) => terminal.resize(columns, lines),
    close() {
      child.kill('SIGHUP')
      terminal.close()
    },
  }
}

const NODE_PTY = '@lydell/node-pty'

/** It has a native part, which no bundle can hold. So it is hidden from bundlers, and looked for at run time. */
function loadNodePty(): typeof import('@lydell/node-pty') {
  // Webpack replaces a `createRequire` that is imported. In a CommonJS bundle `import.meta` is empty.
  const load = process.getBuiltinModule('node:module').createRequire(import.meta.url ?? __filename)
  // Webpack also fixes `import.meta.url` when it builds, so a bundle that has moved looks beside the running program.
  const paths = [...(load.resolve.paths(NODE_PTY) ?? []), resolve(process.argv[1] ?? '.')]
  let path: string
  try {
    path = load.resolve(NODE_PTY, { paths })
  } catch (cause) {
    throw new Error(`recording on Node needs the optional package ${NODE_PTY}, which is not installed`, { cause })
  }
  return load(path)
}

/** What node-pty has on Windows, and does not declare: the thread that reads the console. */
interface WindowsInternals {
  _agent?: { _conoutSocketWorker?: { dispose(): void } }
}

function spawnOnNode({ file, args }: Launch, { cols, rows, cwd, env, onData, onExit }: PtyOptions): Spawned {
  const { spawn } = loadNodePty()
  const child = spawn(file, args, { cols, rows, cwd, env })
  let exited = false
  child.onData(onData)
  child.onExit(({ exitCode, signal }) => {
    exited = true
    onExit(signal ? 128 + signal : exitCode)
  })
  return {
    pid: child.pid,
    write: (input) => child.write(input),
    resize: (columns, lines) => child.resize(columns, lines),
    close() {
      // On Windows, `kill` looks for the console of a program that has gone. And it waits for a first output, while the
      // reading thread keeps this process alive.
      if (!(ON_WINDOWS && exited)) child.kill()
      ;(child as WindowsInternals)._agent?._conoutSocketWorker?.dispose()
    },
  }
}

const KILL_AFTER = 300

/** Windows has no process groups, so there it is the program alone. */
function killGroup(pid: number): void {
  try {
    process.kill(ON_WINDOWS ? pid : -pid, 'SIGKILL')
  } catch {
    // It has ended by itself.
  }
}

/**
 * What the terminal of this process is says nothing about the one that a recording is played on. A program that saw
 * these would send it pictures, or sequences, that only that terminal knows.
 */
const OUTER_PREFIXES = `TMUX ZELLIJ KITTY_ TERM_PROGRAM LC_TERMINAL KONSOLE_ VTE_ GNOME_TERMINAL_ WT_ WEZTERM_ ITERM_
  GHOSTTY_ ALACRITTY_ TERMINATOR_ TILIX_ XTERM_ CONTOUR_ WARP_ TABBY_ ConEmu`.split(/\s+/)
const OUTER_NAMES = `STY COLUMNS LINES TERMCAP COLORFGBG WINDOWID MLTERM TERMINOLOGY DOMTERM INSIDE_EMACS VIM_TERMINAL
  TERMINAL_EMULATOR TERMINAL_NAME TERMINAL_VERSION_STRING TERMINAL_VERSION_TRIPLE TERM_SESSION_ID TERM_FEATURES
  TERMUX_VERSION VSCODE_INJECTION`.split(/\s+/)

const describesOuterTerminal = (name: string): boolean =>
  OUTER_NAMES.includes(name) || OUTER_PREFIXES.some((prefix) => name.startsWith(prefix))

type Place = Pick<PtyOptions, 'cwd' | 'env'>

const LOCALE_NAMES = ['LC_ALL', 'LC_CTYPE', 'LANG']

/**
 * A recording is UTF-8. With no locale, as in most containers, a shell takes the bytes of a typed `é` for Meta keys. So
 * the characters of the plain locale become UTF-8, unless the caller, `LC_ALL` or `LC_CTYPE` says otherwise.
 */
function utf8Locale(env: Place['env'] = {}): { LC_CTYPE?: string } {
  const { LC_ALL, LC_CTYPE, LANG } = process.env
  const isPlain = !LC_ALL && !LC_CTYPE && ['C', 'POSIX'].includes(LANG || 'C')
  if (!isPlain || ON_WINDOWS || LOCALE_NAMES.some((name) => name in env)) return {}
  return { LC_CTYPE: process.platform === 'darwin' ? 'UTF-8' : 'C.UTF-8' }
}

function environmentOf({ env }: Place): Record<string, string> {
  const inherited = Object.entries(process.env).filter(([name]) => !describesOuterTerminal(name))
  const all = {
    ...Object.fromEntries(inherited),
    TERM: 'xterm-256color',
    COLORTERM: 'truecolor',
    // Live rows move even in CI. `CI` itself stays, or a test runner would wait for changes instead of ending.
    INKPAPER_INTERACTIVE: '1',
    ...utf8Locale(env),
    ...env,
  }
  const byName = new Map(Object.entries(all).map((entry) => [variableName(entry[0]), entry]))
  return Object.fromEntries([...byName.values()].filter(([, value]) => value !== undefined))
}

/** Whether a shell in that folder, with those variables added, would find a program. */
export const hasProgram = (name: string, place: Place = {}): boolean =>
  findProgram(name, place.cwd ?? '.', environmentOf(place)) !== undefined

/** The shell of a script that names none: bash or `cmd` as in VHS, or `sh` where there is no bash. */
export const usualShell = (): string => (ON_WINDOWS ? cmdPath() : hasProgram('bash') ? 'bash' : 'sh')

/** The user's shell. On Windows, `SHELL` may hold a path that only a Unix layer such as Cygwin understands. */
export function ownShell(): string {
  const { SHELL } = process.env
  if (ON_WINDOWS) return SHELL && hasProgram(SHELL) ? SHELL : cmdPath()
  return SHELL || '/bin/sh'
}

export async function openPty(argv: readonly string[], options: PtyOptions): Promise<Pty> {
  const env = environmentOf(options)
  const cwd = resolve(options.cwd ?? '.')
  if (!statSync(cwd).isDirectory()) throw new Error(`${printable(cwd)} is not a directory`)
  const path = findProgram(argv[0], cwd, env)
  if (!path) throw new Error(`${printable(argv[0])}: command not found`)

  const name = crypto.randomUUID()
  const marker = `\x1b_${name}`
  let pending = ''
  let open = true

  function close(): void {
    if (!open) return
    open = false
    pty.close()
    setTimeout(killGroup, KILL_AFTER, pty.pid)
  }

  function onExit(status: number): void {
    if (!open) return
    open = false
    pty.close()
    options.onExit(status)
  }

  function onData(data: string): void {
    pending += data
    const found = pending.indexOf(marker)
    // The end of a read may be the start of the marker, so it waits for the next.
    const last = pending.lastIndexOf('\x1b')
    const end = found >= 0 ? found : last >= 0 && marker.startsWith(pending.slice(last)) ? last : pending.length
    const output = pending.slice(0, end)
    pending = pending.slice(end)
    if (open && output) options.onData(output)
    if (pending.length >= marker.length + 3) onExit(Number(pending.slice(marker.length, marker.length + 3)))
  }

  const command = ON_WINDOWS
    ? launchOnWindows(path, argv.slice(1))
    : { file: '/bin/sh', args: wrapperArguments(argv, env, name) }
  const settings = { ...options, cwd, env, onData, onExit }
  const pty = process.versions.bun ? spawnOnBun(command, settings) : spawnOnNode(command, settings)
  return { write: (input) => open && pty.write(input), resize: (cols, rows) => open && pty.resize(cols, rows), close }
}
