// GNU screen, with its alternate screen on. Its text is copied in copy mode, since `hardcopy` garbles UTF-8.
import { readFile } from 'node:fs/promises'

/** Shortening the alternate screen drops rows of the main one. */
export const ownFaults = { fullscreen: ['shortening'] }

export const stale = {
  'bars in the top row': { narrowing: 1 },
  'a tall screen': { narrowing: 1 },
  'wide text': { 'late narrowing': 1 },
}
export const spoiltWhenLate = { 'wide text': 1 }

export function start(session) {
  session.env.SCREENDIR = session.folder
  const settings = session.file(
    'screenrc',
    'startup_message off\nautodetach off\naltscreen on\ndefscrollback 500\nmsgwait 0\nmsgminwait 0\n',
  )
  const client = session.startOnPty(['screen', '-U', '-c', settings, ...session.command])
  return {
    resize: (columns, rows) => client.resize(columns, rows),
    async text() {
      await session.run('screen', '-X', 'eval', 'copy', 'stuff "g0 G$ "', `writebuf ${session.file('text', '')}`)
      await session.run('screen', '-Q', 'number')
      return readFile(session.path('text'), 'utf8')
    },
  }
}
