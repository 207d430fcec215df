/** Standard input in raw mode, where each key comes at once and none is echoed. */
import { inBackground } from '../process/job.ts'
import { sleep } from '../process/runtime.ts'

const ignore = (): void => {}

/** What to give `setRawMode` to get the present mode again. Node 26 has two raw modes, and takes their names. */
export const rawModeOf = (stdin: NodeJS.ReadStream): boolean => (stdin as { rawMode?: boolean }).rawMode ?? stdin.isRaw

/** Sets the mode, unless the terminal has hung up. Node reports that as an event, and Bun may throw. */
export function trySetting(setRawMode: (on: boolean) => unknown, on: boolean): void {
  process.stdin.on('error', ignore)
  try {
    setRawMode(on)
  } catch {
    // There is no terminal left to set.
  }
  process.stdin.off('error', ignore)
}

/**
 * Reads raw input until the returned function is called. That leaves the stream as the program last had it, or has
 * asked for it since, and puts back the text that it is given.
 */
export function readRaw(receive: (data: string | Uint8Array) => void): (unused: string) => void {
  const { stdin } = process
  const { setRawMode, readableFlowing } = stdin
  const setMode = (on: boolean): void => trySetting(setRawMode.bind(stdin), on)
  let programWantsRaw = rawModeOf(stdin)

  // A shell puts its own modes back when a job is stopped unawares, and the runtime skips a mode that it thinks is set.
  const onContinue = (): void => {
    if (inBackground()) return
    setMode(false)
    setMode(true)
  }

  setMode(true)
  // The only way to learn that a prompt, say, has started meanwhile and needs raw mode to stay.
  stdin.setRawMode = (on) => {
    programWantsRaw = on
    return stdin
  }
  stdin.on('data', receive).on('error', ignore).resume()
  process.on('SIGCONT', onContinue)

  return (unused) => {
    process.off('SIGCONT', onContinue)
    stdin.off('data', receive).off('error', ignore)
    stdin.setRawMode = setRawMode
    setMode(programWantsRaw)
    // Another reader has seen all that we have.
    if (stdin.listenerCount('data') + stdin.listenerCount('readable') > 0) return
    stdin.pause()
    // A stream that was never paused starts by itself when it gets a listener.
    if (readableFlowing === null) Object.assign(stdin, { readableFlowing })
    if (unused && stdin.readable) stdin.unshift(unused)
  }
}

const POLL = 5

/** Reads the terminal for as long as `wanted` says, without the event loop, which will not turn again in time. */
export function readRawNow(receive: (data: Uint8Array) => void, wanted: () => boolean): void {
  if (!wanted()) return
  const { closeSync, constants, openSync, readSync } = process.getBuiltinModule('node:fs')
  // One byte at a time, so that what is typed after the reply is left for the shell.
  const byte = new Uint8Array(1)
  let fd: number
  try {
    fd = openSync('/dev/tty', constants.O_RDONLY | constants.O_NONBLOCK)
  } catch {
    // Windows has no such device, nor has a process without a terminal of its own.
    return
  }
  try {
    while (wanted()) {
      try {
        if (readSync(fd, byte) === 0) return
      } catch (error) {
        if (!/^(?:EAGAIN|EINTR)$/.test(`${(error as NodeJS.ErrnoException).code}`)) return
        sleep(POLL)
        continue
      }
      receive(byte)
    }
  } finally {
    closeSync(fd)
  }
}
