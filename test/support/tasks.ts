import { createTestTerminal } from 'inkpaper/testing'
import { collector, emulator } from './terminals.ts'

/** A test terminal on a virtual clock. `seen` gives the scrollback and the screen, without times and with one spinner glyph. */
export function stage(rows = 10, cols = 50) {
  const terminal = createTestTerminal({ cols, rows, clock: 'virtual' })
  async function seen() {
    const { scrollback, lines } = await terminal.screen()
    return [...scrollback, ...lines].filter(Boolean).map((line) => line.replace(/ 0:\d\d$/, '').replace(/[⠀-⣿]/, '⠋'))
  }
  /** The lines as a person would copy them, where rows that the terminal has wrapped are one. */
  async function copied() {
    await terminal.screen()
    const { xterm, write } = emulator(cols, rows, { convertEol: true })
    await write(terminal.chunks.join(''))
    const buffer = xterm.buffer.active
    const all = Array.from({ length: buffer.length }, (_, y) => buffer.getLine(y))
    const text = all.map((row) => (row.isWrapped ? '' : '\n') + row.translateToString(true)).join('')
    return text.split('\n').filter(Boolean)
  }
  return { ...terminal, seen, copied }
}

/** A sink that is no terminal. `lines` gives what it has got, without times. */
export function log() {
  const { term, take } = collector({ newline: '\n' })
  const lines = () =>
    take()
      .replace(/ 0:\d\d$/gm, '')
      .split('\n')
      .slice(0, -1)
  return { term, lines }
}

/** A promise, and the functions that settle it. */
export function gate() {
  const settle = {}
  const promise = new Promise((resolve, reject) => Object.assign(settle, { resolve, reject }))
  return { promise, ...settle }
}

export const throwing = (error) => () => {
  throw error
}
