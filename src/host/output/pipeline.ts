/**
 * Follows a pipe to the terminal where its contents will show, as in `app | tee log`. This reads Linux's `/proc`, and on
 * other systems finds nothing.
 */

/** Programs that print only once their input has ended. */
const PRINTS_AT_END = /^(?:sort|tac|tail|wc|sponge|xclip|xsel|wl-copy|\w+sum)$/

/** A process may end at any moment, or be another user's. */
function attempt<T>(read: (fs: typeof import('node:fs')) => T): T | undefined {
  try {
    return read(process.getBuiltinModule('node:fs'))
  } catch {
    return undefined
  }
}

/** What a process's descriptor is open on: a path, or a name such as `pipe:[123]`. */
const targetOf = (pid: string, fd: number): string | undefined =>
  attempt((fs) => fs.readlinkSync(`/proc/${pid}/fd/${fd}`))

const fieldOf = (file: string, name: string): string | undefined =>
  attempt((fs) => fs.readFileSync(`/proc/${file}`, 'latin1'))?.match(`(?:^|\n)${name}:\t(.*)`)?.[1]

/** The processes that have a pipe as standard input. A shell that has handed it on to a child does not count. */
function readersOf(pipe: string): string[] {
  const all = attempt((fs) => fs.readdirSync('/proc')) ?? []
  const holders = all.filter((pid) => /^\d+$/.test(pid) && targetOf(pid, 0) === pipe)
  const parents = holders.map((pid) => fieldOf(`${pid}/status`, 'PPid'))
  return holders.filter((pid) => !parents.includes(pid))
}

function devicesBehind(pid: string, fd: number, seen: Set<string>): number[] {
  const target = targetOf(pid, fd)
  if (!target || seen.has(target)) return []
  seen.add(target)
  if (target.startsWith('/dev/')) return attempt((fs) => [fs.statSync(`/proc/${pid}/fd/${fd}`).rdev]) ?? []
  if (!attempt((fs) => fs.statSync(`/proc/${pid}/fd/${fd}`).isFIFO())) return []
  return readersOf(target).flatMap((reader) => {
    const name = fieldOf(`${reader}/status`, 'Name') ?? ''
    if (PRINTS_AT_END.test(name)) return []
    // The first file that `tee` opens may be the terminal, as in `tee /dev/stderr | gzip`.
    return (name === 'tee' ? [1, 3] : [1]).flatMap((output) => devicesBehind(reader, output, seen))
  })
}

/** A pipeline keeps its shape, so the processes are searched only once. */
const found: number[][] = []

/** Whether one of our descriptors leads to a device, directly or through other processes. */
export function leadsTo(fd: number, device: number): boolean {
  found[fd] ??= devicesBehind('self', fd, new Set())
  return found[fd].includes(device)
}

export function isNonBlocking(fd: number): boolean {
  const flags = Number.parseInt(fieldOf(`self/fdinfo/${fd}`, 'flags') ?? '0', 8)
  return (flags & process.getBuiltinModule('node:fs').constants.O_NONBLOCK) !== 0
}
