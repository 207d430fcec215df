// xterm. A key has it print its text to a file.
import { readFile } from 'node:fs/promises'
import { openWindow } from '../window.ts'

/** It cuts every line that is longer than its window, whoever has printed it. */
export const rewraps = false

/** Shortening the alternate screen drops rows of the main one. */
export const ownFaults = { fullscreen: ['shortening'] }

export const stale = {
  'bars in the top row': { narrowing: 1 },
}

export async function start(session) {
  const path = session.file('text', '')
  const resources = [
    '*printAttributes: 0',
    '*printerAutoClose: true',
    `*printerCommand: cat > ${path}.new; mv ${path}.new ${path}`,
    '*VT100.translations: #override <Key>F9: print-everything()',
  ]
  const argv = ['xterm', '-sl', '500', ...resources.flatMap((each) => ['-xrm', each]), '-e', ...session.command]
  const { resize, press } = await openWindow(session, 'xterm', argv)
  // It prints U+FFFF for the second cell of a wide character.
  return { resize, text: () => press('F9').then(async () => (await readFile(path, 'utf8')).replaceAll('\uffff', '')) }
}
