/** A picture that stays in one place, and is brought up to date by sending only what differs. */
import { position } from '../ansi/cursor.ts'
import { scrollRegion, scrollUp } from '../ansi/screen.ts'
import { between } from '../check.ts'
import { Cells } from '../frame/cells.ts'
import { drawFramebuffer } from '../frame/framebuffer.ts'
import { clip, paint } from '../frame/paint.ts'
import { type Frame, type Pixels, toFrame } from '../frame/pixels.ts'
import { applyScroll, findScroll } from '../frame/scroll.ts'
import { travel } from '../frame/travel.ts'
import { type Driver, driverOf } from '../output/driver.ts'
import type { ITerminal } from '../terminal.ts'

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

/** Brings `cells`, whose first is at `row` and `col`, and the screen with them, up to date with a frame. */
function update(driver: Driver, cells: Cells, frame: Frame, row: number, col: number): Surface['stats'] {
  const { columns, rows, changed } = cells
  const { sink, modes } = driver
  const screenWidth = sink.width()
  const heightKnown = sink.height() > 0
  // Scrolling moves whole rows, and on the main screen it would feed the scrollback.
  const scroll = modes.alt && !driver.plain && columns === screenWidth && heightKnown && findScroll(cells, frame)
  if (scroll) applyScroll(cells, scroll)

  let y = -1
  let count = 0
  const nextChangedRow = (): boolean => {
    for (count = 0; count === 0 && ++y < rows; ) count = cells.choose(frame, y, y)
    return count > 0
  }
  if (!nextChangedRow()) return { bytes: 0, cells: 0 }
  if (driver.plain) {
    while (nextChangedRow());
    return {
      bytes: drawFramebuffer(driver, frame, { col, alpha: cells.options.alpha }, driver.newline),
      cells: columns * rows,
    }
  }

  let total = 0
  const bytes = paint(driver, screenWidth < 0, (encoder) => {
    const { out } = encoder
    if (scroll) out.append(scrollRegion(row + scroll.from, row + scroll.to - 1) + scrollUp(scroll.by) + modes.region)
    const mayFeed = heightKnown && !modes.hasRegion
    let cursorY = rows
    let cursorCol = 0
    const moveTo = (toY: number, toCol: number): void => {
      // At the right margin, terminals disagree about where the cursor is.
      out.append(travel(row + toY, toCol, mayFeed ? toY - cursorY : 0, cursorCol > screenWidth ? 0 : cursorCol))
    }
    do {
      moveTo(y, col + changed[0])
      encoder.print(cells, y, count)
      total += count
      cursorY = y
      cursorCol = col + changed[count - 1] + 1
    } while (nextChangedRow())
    moveTo(rows - 1, col + columns)
    driver.column.set(col + columns)
  })
  return { bytes, cells: total }
}

const keepWatching = (): void => {}

export function createSurface(
  term: ITerminal,
  { row = 1, col = 1, alpha, tolerance = 0 }: SurfaceOptions = {},
): Surface {
  const driver = driverOf('createSurface', term)
  const top = position('createSurface', row)
  const left = position('createSurface', col)
  const limit = Math.floor(between('tolerance', tolerance, 0, 255))
  // A resize that is undone before the next draw still disturbs the screen, and only its event tells.
  driver.onResize(keepWatching)

  let cells: Cells
  /** All that the picture on screen depends on, other than its pixels. */
  let drawnFor = ''

  const surface = {
    stats: { bytes: 0, cells: 0 },

    draw(pixels: Pixels, width: number, height: number) {
      const frame = toFrame('draw', pixels, width, height)
      const { sink, plain, epoch } = driver
      const level = plain ? 0 : driver.level
      const key = `${[epoch, sink.width(), sink.height(), width, height, level, plain]}`
      if (key !== drawnFor) {
        const rows = clip(Math.ceil(frame.height / 2), top, sink.height())
        cells = new Cells(clip(frame.width, left, sink.width()), rows, { level, alpha, tolerance: limit }, frame)
      }
      // If the write fails, there is no telling what is on screen.
      drawnFor = ''
      surface.stats = update(driver, cells, frame, top, left)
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
