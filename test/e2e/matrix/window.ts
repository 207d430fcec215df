// What the drivers of X11 terminals share: a server with no display, and a window on it.
import { once } from 'node:events'
import { COLUMNS, ROWS, until } from './session.ts'

/** Starts a terminal, whose window has the class `name`, and gives it the usual size. */
export async function openWindow(session, name, argv) {
  const server = await session.start('Xvfb', ...'-displayfd 1 -screen 0 1500x1300x24 -nolisten tcp -noreset'.split(' '))
  const [display] = await once(server.stdout, 'data')
  Object.assign(session.env, { DISPLAY: `:${Number(display)}`, LIBGL_ALWAYS_SOFTWARE: '1' })
  const child = await session.start(...argv)
  const xdotool = (...args) => session.run('xdotool', ...args)
  await session.ask('size')
  const [id] = (await xdotool('search', '--sync', '--onlyvisible', '--class', name)).split('\n')
  await xdotool('windowmove', id, 0, 0, 'windowfocus', id, 'mousemove', 30, 60)

  /** The cells in a window of some pixels, which must be more or fewer in both directions than it has now. */
  async function cellsIn(pixels) {
    const before = await session.ask('size')
    await xdotool('windowsize', id, ...pixels)
    return until('the window to change', async () => {
      const size = await session.ask('size')
      return size.every((cells, i) => cells !== before[i]) && size
    })
  }
  // Two windows tell the pixels of a cell. A terminal that is still starting may spoil the first measure.
  const [SMALL, LARGE] = [
    [300, 150],
    [1480, 1280],
  ]
  let resize
  await until('the size of a cell', async () => {
    const [most, least] = [await cellsIn(LARGE), await cellsIn(SMALL)]
    const cell = [0, 1].map((i) => Math.round((LARGE[i] - SMALL[i]) / (most[i] - least[i])))
    resize = (...size) => xdotool('windowsize', id, ...size.map((cells, i) => SMALL[i] + (cells - least[i]) * cell[i]))
    await resize(COLUMNS, ROWS)
    return until('the usual size', () => session.hasSize(COLUMNS, ROWS), 10_000).catch(() => false)
  })

  const press = (...keys) => xdotool('key', '--delay', 40, ...keys)
  /** Presses keys that copy all the text. The clipboard may not have it yet. */
  const copy = (...keys) =>
    press(...keys).then(() => session.run('xclip', '-o', '-selection', 'clipboard').catch(() => ''))
  return { child, resize, press, copy }
}
