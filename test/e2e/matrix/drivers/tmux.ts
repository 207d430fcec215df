// The system's tmux, with a server of its own and no client.
import { COLUMNS, ROWS } from '../session.ts'

export const stale = {
  'bars in the top row': { narrowing: 2 },
  'a tall screen': { narrowing: 8 },
}

export async function start(session, program = 'tmux') {
  const tmux = (...args) => session.run(program, '-u', '-f', '/dev/null', '-S', session.path('tmux'), ...args)
  await tmux('new-session', '-d', '-x', COLUMNS, '-y', ROWS, ...session.command)
  // The server ends by itself if the program has.
  session.atEnd(() => tmux('kill-server').catch(() => {}))
  return {
    resize: (columns, rows) => tmux('resize-window', '-x', columns, '-y', rows),
    text: () => tmux('capture-pane', '-p', '-J', '-S', '-'),
  }
}
