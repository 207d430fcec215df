/** Job control: whether the terminal is this process's to read, or the shell's, and who else may write to it. */
import { ON_BUN } from './runtime.ts'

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

/** How long an answer about children is good for, in milliseconds. It is asked for with each write. */
const SHELF_LIFE = 50
let children = { exist: false, until: 0 }

function findChildren(): boolean {
  if (!ON_BUN) return process.getActiveResourcesInfo().includes('ProcessWrap')
  try {
    return process.getBuiltinModule('node:fs').readFileSync(`/proc/self/task/${process.pid}/children`).length > 0
  } catch {
    return true
  }
}

/** Whether a child process is running. Where there is no telling, one may be. */
export function hasChildren(): boolean {
  const now = performance.now()
  if (now >= children.until) children = { exist: findChildren(), until: now + SHELF_LIFE }
  return children.exist
}
