// xterm.js behind a pseudo-terminal, as in VS Code.
import { emulator } from '../../../support/terminals.ts'
import { COLUMNS, ROWS } from '../session.ts'

/** It cuts the line that the cursor is in. */
export const ownFaults = { 'split lines': ['drag'] }

export const stale = {
  'lines beside bars': { narrowing: 1 },
  'bars in the top row': { narrowing: 1 },
  'a tall screen': { narrowing: 10 },
}

export function start(session) {
  const { xterm } = emulator(COLUMNS, ROWS, { scrollback: 5000 })
  session.env.TERM_PROGRAM = 'vscode'
  const pty = session.startOnPty(session.command)
  pty.onData((data) => xterm.write(data))
  xterm.onData((reply) => pty.write(reply))
  return {
    resize(columns, rows) {
      xterm.resize(columns, rows)
      pty.resize(columns, rows)
    },
    text() {
      const { normal } = xterm.buffer
      const rows = Array.from({ length: normal.length }, (_, y) => normal.getLine(y))
      return rows.map((row) => (row.isWrapped ? '' : '\n') + row.translateToString(true)).join('')
    },
  }
}
