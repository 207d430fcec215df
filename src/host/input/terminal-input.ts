/** The process's terminal as a stream of input, for when standard input is something else. */

const POLL = 10
const CHUNK = 4096

/**
 * A stream that reads `fd`, which must not block, for as long as it is raw. The runtimes' own will not do: once paused,
 * Node's keeps the process alive, and Bun's still waits in a read that would take the shell's next line.
 */
export function terminalInput(fd: number): NodeJS.ReadableStream {
  const { readSync } = process.getBuiltinModule('node:fs')
  const { Readable } = process.getBuiltinModule('node:stream')
  const modes = new (process.getBuiltinModule('node:tty').ReadStream)(fd)
  const buffer = new Uint8Array(CHUNK)
  let timer: NodeJS.Timeout | undefined

  function poll(): void {
    let length = 0
    try {
      length = readSync(fd, buffer)
    } catch {
      // Nothing has been typed, or the terminal has hung up.
    }
    if (length > 0) stream.push(buffer.slice(0, length))
  }

  function setRawMode(on: boolean): void {
    clearInterval(timer)
    modes.setRawMode(on)
    stream.isRaw = on
    if (on) timer = setInterval(poll, POLL)
  }

  const stream = Object.assign(new Readable({ read() {} }), { isTTY: true, isRaw: false, setRawMode })
  return stream
}
