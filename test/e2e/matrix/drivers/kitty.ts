// kitty. A key has it pipe its text to a file, which is quicker than its remote control.
import { readFile } from 'node:fs/promises'
import { openWindow } from '../window.ts'

/** After a resize on the alternate screen, it puts the cursor back one row too high. */
export const ownFaults = { fullscreen: ['narrowing', 'shortening', 'drag', 'late narrowing'] }

export const stale = {
  'lines beside bars': { narrowing: 3, shortening: 2 },
  'a tall screen': { narrowing: 20, shortening: 14 },
  'wide text': { narrowing: 1 },
}
export const spoiltWhenLate = { 'lines beside bars': 1, 'wide text': 1 }

export async function start(session) {
  const path = session.file('text', '')
  const save = `launch --type=background --stdin-source=@screen_scrollback sh -c "cat > ${path}.new; mv ${path}.new ${path}"`
  const settings = session.file('kitty.conf', `update_check_interval 0\nmap f9 ${save}\n`)
  const { resize, press } = await openWindow(session, 'kitty', ['kitty', '--config', settings, ...session.command])
  return {
    resize,
    async text() {
      await press('F9')
      // It rewraps the scrollback and the screen apart, which leaves spaces in a line that lies across both.
      return (await readFile(path, 'utf8')).replace(/(?<=[.漢]) +(?=[.>])/g, '')
    },
  }
}
