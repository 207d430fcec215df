/** A picture that stays in one place, and is brought up to date by sending only what differs. */
import { moveTo, position } from '../ansi/cursor.ts'
import { between } from '../check.ts'
import { type Driver, driverOf } from '../output/driver.ts'
import type { ITerminal } from '../terminal.ts'
import { Cells } from './cells.ts'
import { drawFramebuffer } from './framebuffer.ts'
import { clip, paint } from './paint.ts'
import { type Frame, type Pixels, toFrame } from './pixels.ts'

export interface SurfaceOptions {
  /** The first cell. 1, 1 by default. */
  row?: number
  col?: number
  /** Leaves pixels that are less than half opaque at the default background. */
  alpha?: boolean
  /** How far, in 0..255, a channel on screen may be from the frame. Only 24-bit colour makes use of it. */
  tolerance?: number
}

export interface Surface {
  /** Sends what differs from the last frame, in one synchronized write. */
  draw(pixels: Pixels, width: number, height: number): this
  /** Makes the next `draw` repaint everything. For when something else has drawn over the surface. */
  invalidate(): this
  /** What the last `draw` sent. */
  readonly stats: { readonly bytes: number; readonly cells: number }
}

const keepWatching = (): void => {}

export function createSurface(
  term: ITerminal,
  { row = 1, col = 1, alpha, tolerance = 0 }: SurfaceOptions = {},
): Surface {
  const driver: Driver = driverOf('createSurface', term)
  const top = position('createSurface', row)
  const left = position('createSurface', col)
  const limit = Math.floor(between('tolerance', tolerance, 0, 255))
  // A resize that is undone before the next draw still disturbs the screen, and only its event tells.
  driver.onResize(keepWatching)

  let cells: Cells
  /** All that the picture on screen depends on, other than its pixels. */
  let drawnFor = ''

  function update(frame: Frame, all: boolean, mayOverflow: boolean): Surface['stats'] {
    const { columns, rows, changed } = cells
    const choose = (y: number): number => cells.choose(frame, y, y * columns * 2, all)
    let y = 0
    let count = 0
    for (; y < rows; y++) {
      count = choose(y)
      if (count > 0) break
    }
    if (count === 0) return { bytes: 0, cells: 0 }
    if (driver.plain) {
      while (++y < rows) choose(y)
      return { bytes: drawFramebuffer(driver, frame, { col: left, alpha }, driver.newline), cells: columns * rows }
    }

    let total = 0
    const bytes = paint(driver, mayOverflow, (encoder) => {
      for (; y < rows; count = ++y < rows ? choose(y) : 0) {
        if (count === 0) continue
        encoder.out.append(moveTo(top + y, left + changed[0]))
        encoder.print(cells, y * columns * 2, count)
        total += count
      }
      encoder.out.append(moveTo(top + rows - 1, left + columns))
      driver.column.set(left + columns)
    })
    return { bytes, cells: total }
  }

  const surface = {
    stats: { bytes: 0, cells: 0 },

    draw(pixels: Pixels, width: number, height: number) {
      const frame = toFrame('draw', pixels, width, height)
      const screenWidth = driver.sink.width()
      const screenHeight = driver.sink.height()
      const level = driver.plain ? 0 : driver.level
      const key = `${driver.epoch} ${screenWidth} ${screenHeight} ${width} ${height} ${level} ${driver.plain}`
      const all = key !== drawnFor
      if (all) {
        const rows = clip(Math.ceil(frame.height / 2), top, screenHeight)
        cells = new Cells(clip(frame.width, left, screenWidth), rows, level, !!alpha, level === 3 ? limit : 0)
      }
      // If the write fails, there is no telling what is on screen.
      drawnFor = ''
      surface.stats = update(frame, all, screenWidth < 0)
      drawnFor = key
      return surface
    },

    invalidate() {
      drawnFor = ''
      return surface
    },
  }
  return surface
}
