/** Job control: whether the terminal is this process's to read, or the shell's. */

/** The process's own group, and the one that has its terminal. That is 0 or less if it has none. */
function groups(): number[] {
  if (process.platform === 'linux') {
    const stat = process.getBuiltinModule('node:fs').readFileSync('/proc/self/stat', 'latin1')
    // After the program's name, which may hold anything: state, parent, group, session, terminal, and its group.
    const [, , own, , , foreground] = stat.slice(stat.lastIndexOf(')') + 2).split(' ')
    return [+own, +foreground]
  }
  const { execFileSync } = process.getBuiltinModule('node:child_process')
  const line = execFileSync('/bin/ps', ['-o', 'pgid=', '-o', 'tpgid=', '-p', `${process.pid}`], { stdio: 'pipe' })
  return `${line}`.trim().split(/\s+/).map(Number)
}

/** Where the process stands with its terminal. It is `unknown` if it has none, or there is no means to tell. */
function standing(): 'foreground' | 'background' | 'unknown' {
  if (process.platform === 'win32') return 'unknown'
  try {
    const [own, foreground] = groups()
    return foreground === own ? 'foreground' : foreground > 0 ? 'background' : 'unknown'
  } catch {
    return 'unknown'
  }
}

/** A background job that reads its terminal, or changes its modes, is stopped by the system. */
export const inBackground = (): boolean => standing() === 'background'

/** The terminal sends the signal for a key such as Ctrl+C to every process of the foreground group. */
export const inForeground = (): boolean => standing() === 'foreground'
