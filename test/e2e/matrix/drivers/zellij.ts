// Zellij with one bare pane, and a folder of its own for its sockets.
import { readFile } from 'node:fs/promises'
import { newer } from '../session.ts'

const SETTINGS = `pane_frames false
show_startup_tips false
show_release_notes false
session_serialization false
on_force_close "quit"`

export const stale = {
  'bars in the top row': { narrowing: 2, shortening: 14 },
  'a tall screen': { narrowing: 8, shortening: 10 },
}

export function start(session) {
  Object.assign(session.env, { ZELLIJ_SOCKET_DIR: session.folder, TMPDIR: session.folder })
  const [command, ...args] = session.command.map((word) => JSON.stringify(word))
  const layout = session.file(
    'layout.kdl',
    `layout {\npane command=${command} borderless=true {\nargs ${args.join(' ')}\n}\n}`,
  )
  const config = session.file('config.kdl', `default_layout "${layout}"\n${SETTINGS}`)
  const client = session.startOnPty([newer('zellij'), '--config', config, '--session', 'test'])
  const zellij = (...args) => session.run(newer('zellij'), ...args)
  session.atEnd(() => zellij('kill-session', 'test').catch(() => {}))
  return {
    resize: (columns, rows) => client.resize(columns, rows),
    async text() {
      await zellij('--session', 'test', 'action', 'dump-screen', '--full', session.file('text', ''))
      return readFile(session.path('text'), 'utf8')
    },
  }
}
