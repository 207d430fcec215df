// Keys for the samples. inkpaper itself is output only.
import { emitKeypressEvents, type Key } from 'node:readline'

/** Calls `listener` with the name of each key (`up`, `q`, …), until the returned function is called. */
export function onKey(listener: (name: string) => void): () => void {
  const { stdin } = process
  if (!stdin.isTTY) return () => {}

  const onKeypress = (_: string, { name = '', ctrl }: Key) => {
    // In raw mode the terminal no longer turns these two into signals for the job.
    if (ctrl && name === 'c') process.kill(process.pid, 'SIGINT')
    else if (ctrl && name === 'z' && process.platform !== 'win32') process.kill(0, 'SIGTSTP')
    else listener(name)
  }
  emitKeypressEvents(stdin)
  stdin.setRawMode(true).on('keypress', onKeypress).resume()
  return () => stdin.off('keypress', onKeypress).setRawMode(false).pause()
}
