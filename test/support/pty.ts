/** Runs a program in a pseudo-terminal, and reports what it left there and exactly how it ended. */
import { existsSync } from 'node:fs'
import { constants } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import pty from '@lydell/node-pty'
import { ENV, ROOT, scratch } from './processes.ts'
import { emulator } from './terminals.ts'

export const [COLUMNS, ROWS] = [40, 8]
const PATIENCE = 30_000

/**
 * Stands in for the shell, which cannot tell status 143 from SIGTERM. It outlives the program, since a pseudo-terminal
 * that closes may drop its last bytes. Ctrl+C is not echoed, and does not discard output that is still unread.
 */
const PARENT = `$| = 1; $SIG{INT} = sub {}; system 'stty -echo noflsh';
  my $pid = fork; unless ($pid) { print "<pid $$>"; exec @ARGV; exit 127 }
  waitpid $pid, 0; print "<ended $?>"; <STDIN>`

/** Code with which a program waits to be interrupted. Both make the folder `$READY` once the time has come. */
export const WAIT = `await sleep(20); await turn(); fs.mkdirSync(process.env.READY); await sleep(60_000)`
export const WAIT_IN_CHILD = `execSync("exec perl -e 'mkdir $ENV{READY}; sleep 60'")`

/** What a program must leave behind, however it ends. */
export const SOUND = { screen: 'normal', cursorShows: true, wraps: true, synchronizing: false }

function endingOf(waitStatus) {
  const signal = Object.keys(constants.signals).find((name) => constants.signals[name] === (waitStatus & 127))
  return signal ?? `status ${waitStatus >> 8}`
}

async function replay(bytes) {
  const { xterm, write } = emulator(COLUMNS, ROWS, { logLevel: 'off' })
  await write(bytes)
  const { normal, active } = xterm.buffer
  const lines = Array.from({ length: normal.length }, (_, y) => normal.getLine(y).translateToString().trimEnd())
  const terminal = {
    screen: active.type,
    cursorShows: !xterm._core.coreService.isCursorHidden,
    wraps: xterm.modes.wraparoundMode,
    synchronizing: xterm.modes.synchronizedOutputMode,
  }
  xterm.dispose()
  return { lines: lines.slice(0, lines.findLastIndex(Boolean) + 1), terminal }
}

/**
 * `interrupt` is `Ctrl+C` or the name of a signal, for a program that waits. The result has the `lines` of the
 * scrollback and the main screen, an `ending` such as `status 0` or `SIGTERM`, the state of the `terminal`, and all that
 * was `sent`.
 */
export async function inPty(argv, interrupt) {
  const READY = join(scratch(), 'ready')
  const options = { name: 'xterm-256color', cols: COLUMNS, rows: ROWS, cwd: ROOT, env: { ...ENV, READY } }
  const parent = pty.spawn('perl', ['-e', PARENT, ...argv], { ...options, encoding: null })
  const closed = new Promise((resolve) => parent.onExit(resolve))
  let received = ''
  parent.onData((bytes) => {
    received += bytes.toString('latin1')
  })
  const pid = () => received.match(/<pid (\d+)>/)?.[1]
  const waitStatus = () => received.match(/<ended (\d+)>/)?.[1]
  const deadline = Date.now() + PATIENCE
  async function until(condition) {
    while (!condition() && !waitStatus() && Date.now() < deadline) await sleep(5)
    return condition()
  }

  try {
    if (interrupt && (await until(() => pid() && existsSync(READY)))) {
      if (interrupt === 'Ctrl+C') parent.write('\x03')
      else process.kill(Number(pid()), interrupt)
    }
    await until(waitStatus)
  } finally {
    process.kill(-parent.pid, 'SIGKILL')
    await closed
  }
  // Node's warnings name the process, which would make each run differ.
  const sent = received.replace(/<(pid|ended) \d+>/g, '').replaceAll(`(node:${pid()})`, '(node)')
  const ending = waitStatus() ? endingOf(Number(waitStatus())) : 'never'
  return { ...(await replay(Buffer.from(sent, 'latin1'))), ending, sent }
}
