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

/** A background job that reads its terminal, or changes its modes, is stopped by the system. */
export function inBackground(): boolean {
  if (process.platform === 'win32') return false
  try {
    const [own, foreground] = groups()
    return foreground > 0 && foreground !== own
  } catch {
    // With no means to tell, the usual case is assumed.
    return false
  }
}
