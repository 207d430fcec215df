// Alacritty. Its text is selected in vi mode, from the top to the bottom.
import { newer } from '../session.ts'
import { openWindow } from '../window.ts'

export const stale = {
  'bars in the top row': { narrowing: 2 },
  'a tall screen': { narrowing: 9 },
}

export async function start(session) {
  const argv = [newer('alacritty'), '--config-file', session.file('alacritty.toml', ''), '-e', ...session.command]
  const { resize, copy } = await openWindow(session, 'Alacritty', argv)
  return { resize, text: () => copy('ctrl+shift+space', 'g', 'shift+v', 'shift+g', 'y', 'i') }
}
