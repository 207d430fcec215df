/**
 * Reads and drops what is typed while something plays, until the returned function is called. An echoed key would move
 * the cursor. Q calls `quit`.
 */
export function swallowKeys(quit: () => void, maySuspend: boolean): () => void {
  const { stdin } = process
  if (!stdin.isTTY) return () => {}
  const onData = (keys: Buffer): void => {
    // In raw mode the terminal no longer turns these two into signals.
    if (keys.includes('\x03')) process.kill(process.pid, 'SIGINT')
    else if (keys.includes('\x1a') && maySuspend && process.platform !== 'win32') process.kill(0, 'SIGTSTP')
    else if (/^q$/i.test(`${keys}`)) quit()
  }
  stdin.setRawMode(true).on('data', onData).resume()
  return () => stdin.off('data', onData).setRawMode(false).pause()
}
