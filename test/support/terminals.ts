import headless from '@xterm/headless'
import { createTerminal } from 'inkpaper'

/** A terminal on a sink that collects its chunks. */
export function collector(options = {}, members = {}) {
  const chunks = []
  const term = createTerminal({ write: (data) => chunks.push(data), ...members }, options)
  return { term, chunks, take: () => chunks.splice(0).join('') }
}

/** All that `act` sends. */
export function sent(act, options = {}) {
  const { term, take } = collector(options)
  act(term)
  return take()
}

const STYLES = ['Bold', 'Dim', 'Italic', 'Underline', 'Blink', 'Inverse', 'Invisible', 'Strikethrough', 'Overline']

export const hex = (value) => `#${value.toString(16).padStart(6, '0')}`

/** An emulator, and what a person would see on it. A colour is `#rrggbb`, a palette index, or `default`. */
export function emulator(cols = 20, rows = 6, options = {}) {
  const xterm = new headless.Terminal({ cols, rows, allowProposedApi: true, ...options })
  const buffer = () => xterm.buffer.active
  const line = (row) => buffer().getLine(buffer().baseY + row - 1)
  return {
    xterm,
    write: (data = '') => new Promise((resolve) => xterm.write(data, resolve)),
    lines: () =>
      Array.from({ length: xterm.rows }, (_, y) =>
        line(y + 1)
          .translateToString()
          .trimEnd(),
      ),
    scrollback: () =>
      Array.from({ length: buffer().baseY }, (_, y) => buffer().getLine(y).translateToString().trimEnd()),
    cursor: () => [buffer().cursorY + 1, Math.min(xterm.cols, buffer().cursorX + 1)],
    cell(row, col) {
      const cell = line(row).getCell(col - 1)
      return {
        glyph: cell.getChars() || ' ',
        ink: cell.isFgDefault() ? 'default' : cell.isFgRGB() ? hex(cell.getFgColor()) : cell.getFgColor(),
        paper: cell.isBgDefault() ? 'default' : cell.isBgRGB() ? hex(cell.getBgColor()) : cell.getBgColor(),
        styles: STYLES.filter((name) => cell[`is${name}`]()).map((name) => name.toLowerCase()),
      }
    },
  }
}

/** The screen after `act` has written to an emulator. */
export async function shown(act, cols = 20, rows = 6, options = {}) {
  const screen = emulator(cols, rows)
  await act(createTerminal(screen.xterm, options))
  await screen.write()
  return screen
}

/** The ways to reach an emulator, from the least that a sink can offer to the most. */
export const SINKS = {
  bare: (xterm) => ({ write: (data) => xterm.write(data) }),
  sized: (xterm) => ({ write: (data) => xterm.write(data), width: () => xterm.cols, height: () => xterm.rows }),
  bytes: (xterm) => ({ ...SINKS.sized(xterm), writeBytes: (data) => xterm.write(data.slice()) }),
  xterm: (xterm) => xterm,
}
