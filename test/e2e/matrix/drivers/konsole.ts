// Konsole, on a D-Bus of its own. Select All has no key until it is given one.
import { once } from 'node:events'
import { mkdirSync } from 'node:fs'
import { openWindow } from '../window.ts'

const FOLDER = '.local/share/kxmlgui5/konsole'
const KEYS = `<!DOCTYPE gui>
<gui name="session" version="1"><ActionProperties><Action name="select-all" shortcut="F9"/></ActionProperties></gui>`

/** A resize can move the cursor back from the end of an unfinished line that has wrapped. */
export const ownFaults = { 'split lines': ['drag', 'late narrowing'] }

/** It copies a line with a flag in it without its end. */
export const emoji = ['❤️', '⚠️', '😀']

export async function start(session) {
  const address = `unix:path=${session.path('bus')}`
  const bus = await session.start('dbus-daemon', '--session', '--nofork', '--print-address', `--address=${address}`)
  await once(bus.stdout, 'data')
  session.env.DBUS_SESSION_BUS_ADDRESS = address
  mkdirSync(session.path(FOLDER), { recursive: true })
  session.file(`${FOLDER}/sessionui.rc`, KEYS)
  const argv = ['konsole', '--separate', '--hide-menubar', '--hide-tabbar', '-e', ...session.command]
  const { resize, copy } = await openWindow(session, 'konsole', argv)
  // It selects one row more than it shows, from below the window. That row keeps whatever a resize has pushed there.
  return { resize, text: async () => (await copy('F9', 'ctrl+shift+c')).replace(/\n.*\n?$/, '') }
}
