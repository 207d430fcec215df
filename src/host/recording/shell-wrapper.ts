/** The shell that stands between a pseudo-terminal and its program, on any system but Windows. */

/** A shell unsets or resets these as it starts. bash, which is `/bin/sh` on macOS and Fedora, does so with the prompts. */
const SHELL_VARIABLES = ['PS1', 'PS2', 'PS4', 'IFS']

const quote = (text: string): string => `'${text.replaceAll("'", `'\\''`)}'`

/**
 * When a program ends, its pty may close with output still unread. So a shell runs it, then prints `ESC _`, the marker and
 * its status, and stays until we have read that far. The shell outlives Ctrl+C, and its own messages are dropped.
 * Returns the arguments for `/bin/sh`.
 */
export function wrapperArguments(argv: readonly string[], env: Record<string, string>, marker: string): string[] {
  const exports = SHELL_VARIABLES.filter((name) => name in env).map((name) => `export ${name}=${quote(env[name])}; `)
  const run = `(${exports.join('')}exec "$@" 2>&3 3>&-)`
  const script = `trap : INT QUIT; exec 3>&2 2>/dev/null; ${run}; printf '\\033_%s%03d' "$0" $?; exec sleep 600`
  return ['-c', script, marker, ...argv]
}
