import { createTerminal } from 'inkpaper'

/** A small recording of `[time, output]` pairs, with no cursor. */
export const recordingOf = (pairs, more = {}) => ({
  cols: 4,
  rows: 2,
  events: [[0, '\x1b[?25l'], ...pairs].map(([time, data, code = 'o']) => ({ time, code, data })),
  ...more,
})

/** Paints the second cell, with this much red. */
export const red = (value) => `\x1b[1;2H\x1b[48;2;${value};0;0m \x1b[0m`

export function frameText({ pixels, width, height }) {
  const chunks = []
  createTerminal({ write: (data) => chunks.push(data) }).framebuffer(pixels, width, height, { row: 1 })
  return chunks.join('')
}

/** A bitmap as it should come out when each of its pixels is half a cell. */
export const enlarged = ({ pixels, width }, size = 8) =>
  new Uint32Array(pixels.length * size * size).map((_, i) => {
    const [x, y] = [i % (width * size), Math.floor(i / (width * size))]
    return pixels[Math.floor(y / size) * width + Math.floor(x / size)] | 0xff000000
  })
