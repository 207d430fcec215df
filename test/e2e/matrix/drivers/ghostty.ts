// Ghostty's core, behind a pseudo-terminal.
import { ghostty, needsGhostty } from '../../../support/ghostty.ts'
import { COLUMNS, ROWS } from '../session.ts'

export const { skip } = needsGhostty

/** A resize can move the cursor back from the end of an unfinished line. */
export const ownFaults = { 'split lines': ['drag'] }

export const stale = {
  'lines beside bars': { 'late narrowing': 6 },
  'split lines': { 'late narrowing': 4 },
  'bars in the top row': { shortening: 14, 'late narrowing': 1 },
  'a tall screen': { narrowing: 8, shortening: 10, 'late narrowing': 18 },
  'wide text': { 'late narrowing': 1 },
}
export const spoiltWhenLate = { 'lines beside bars': 3, 'split lines': 1, 'wide text': 1 }

export function start(session) {
  const screen = ghostty(COLUMNS, ROWS)
  // The application measures whole graphemes by default, though the core does not.
  screen.write('\x1b[?2027h')
  const pty = session.startOnPty(session.command, 'xterm-ghostty')
  let end = ''
  pty.onData((data) => {
    screen.write(data)
    // The core by itself answers no question.
    end = (end + data).slice(-4096)
    if (!end.includes('\x1b[6n')) return
    end = ''
    pty.write('\x1b[1;1R')
  })
  return {
    resize(columns, rows) {
      screen.resize(columns, rows)
      pty.resize(columns, rows)
    },
    text() {
      const lines = screen.unwrapped()
      screen.resize(pty.cols, pty.rows)
      return lines.join('\n')
    },
  }
}
