// VTE, the widget of GNOME Terminal and many others. It has no binding for Node, so vte.py puts it in a window.
import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import { fileURLToPath } from 'node:url'
import { openWindow } from '../window.ts'

export const stale = {
  'bars in the top row': { narrowing: 1 },
}

export async function start(session) {
  Object.assign(session.env, { NO_AT_BRIDGE: '1', GSETTINGS_BACKEND: 'memory' })
  const script = fileURLToPath(new URL('vte.py', import.meta.url))
  const argv = ['/usr/bin/python3', script, session.path('text'), ...session.command]
  const { child, resize } = await openWindow(session, 'vte', argv)
  return {
    resize,
    async text() {
      child.stdin.write('\n')
      await once(child.stdout, 'data')
      return readFile(session.path('text'), 'utf8')
    },
  }
}
