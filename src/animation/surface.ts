/** A picture that stays in one place, and is brought up to date by sending only what differs. */
import { position } from '../core/ansi/cursor.ts'
import { optionsOf } from '../core/check.ts'
import { type Driver, driverOf } from '../core/output/driver.ts'
import { findChanges, NOTHING_SENT, type Stats } from '../render/diff/layer.ts'
import { findScroll } from '../render/diff/scroll.ts'
import { type Cells, SurfaceCells } from '../render/pixels/cells.ts'
import { FixedViewport } from '../render/pixels/fixed-viewport.ts'
import { drawFramebuffer } from '../render/pixels/framebuffer.ts'
import { clip } from '../render/pixels/paint.ts'
import { type Frame, type FrameArguments, type Picture, type Pixels, readFrame } from '../render/pixels/pixels.ts'
import { type Tolerance, toleranceOf } from '../render/pixels/tolerance.ts'
import type { ITerminal } from '../terminal.ts'

/** Where a surface is, and what it may leave out. */
export interface SurfaceOptions {
  /** The row of its first cell. 1, the top, by default. */
  row?: number | undefined
  /** The column of its first cell. 1, the left, by default. */
  col?: number | undefined
  /** Leaves pixels that are less than half opaque at the default background. */
  alpha?: boolean | undefined
  /** How far, in 0..255, a channel on screen may be from the frame. `auto` is as far as a slow link needs. 0 by default. */
  tolerance?: Tolerance | undefined
}

/** A place on screen for frames of pixels, two to a cell. */
export interface Surface {
  /** Sends what differs from the last frame, in one synchronized write. */
  draw(pixels: Pixels, width: number, height: number): this
  /** The same, for a `Bitmap`, an `ImageData` or a decoded image. */
  draw(picture: Picture): this
  /** Makes the next `draw` repaint everything. For when something else has drawn over the surface. */
  invalidate(): this
  /** What the last `draw` sent. */
  readonly stats: Stats
}

/** Nothing can be rewritten, so a frame that differs is printed below the last. */
function printPlain(driver: Driver, cells: Cells, col: number): Stats {
  let changed = 0
  for (let y = 0; y < cells.rows; y++) changed += cells.compare(y)
  if (changed === 0) return NOTHING_SENT
  const bytes = drawFramebuffer(driver, cells.frame, { col, alpha: cells.options.alpha }, driver.newline)
  return { bytes, cells: cells.columns * cells.rows }
}

/**
 * A picture that stays in one place. Each `draw` sends only the cells that differ from the last.
 *
 * @example
 * ```ts
 * import { animate, createSurface, Terminal } from 'inkpaper'
 * import { createCanvas } from 'inkpaper/canvas'
 *
 * const surface = createSurface(Terminal.out)
 * const canvas = createCanvas(60, 20)
 * await animate(Terminal.out, ({ index }) => surface.draw(canvas.clear('navy').circle(index, 10, 6, 'gold')), {
 *   duration: 1000,
 * })
 * ```
 */
export function createSurface(term: ITerminal, options: SurfaceOptions = {}): Surface {
  const { row = 1, col = 1, alpha, tolerance = 0 } = optionsOf('createSurface', options)
  const driver = driverOf('createSurface', term)
  const top = position('createSurface: row', row)
  const left = position('createSurface: col', col)
  const limit = toleranceOf('createSurface: tolerance', tolerance)
  const viewport = new FixedViewport(driver)
  const { sink } = driver
  let cells: Cells | undefined
  /** A copy of the last frame, if `auto` has left detail out of it, and how much had been written by its end. */
  let rough: { frame: Frame; written: number } | undefined

  function cellsFor(frame: Frame): Cells {
    if (viewport.intact && cells?.frame.width === frame.width && cells.frame.height === frame.height) {
      cells.frame = frame
      return cells
    }
    const rows = clip(Math.ceil(frame.height / 2), top, sink.height())
    const level = driver.plain ? 0 : driver.level
    return new SurfaceCells(clip(frame.width, left, sink.width()), rows, { level, alpha, tolerance: limit }, frame)
  }

  function send(cells: Cells): Stats {
    if (driver.plain) return printPlain(driver, cells, left)
    const { columns, rows } = cells
    // Scrolling moves whole rows, and on the main screen it may feed the scrollback.
    const scrolls = driver.modes.alt && columns === sink.width() && sink.height() > 0
    const changes = findChanges(cells, { scroll: scrolls ? findScroll(cells, 0) : undefined })
    if (!changes) return NOTHING_SENT
    return viewport.paint(changes, { row: top, col: left }, { row: top + rows - 1, col: left + columns })
  }

  function show(frame: Frame): Stats {
    const next = cellsFor(frame)
    cells = next
    const { pacer } = sink
    const auto = limit === 'auto' ? (pacer?.tolerance ?? 0) : undefined
    if (auto !== undefined) next.setTolerance(auto)
    const stats = viewport.update(() => send(next))
    rough = pacer && auto ? { frame: { ...frame, pixels: frame.pixels.slice() }, written: pacer.written } : undefined
    if (rough) pacer?.whenStill(sharpen)
    return stats
  }

  /** The program expects no draw now, so there is none if other output may have covered the picture or moved the cursor. */
  function sharpen(): void {
    const isUntouched = rough?.written === sink.pacer?.written && (driver.modes.alt || !sink.detected)
    if (rough && isUntouched && viewport.intact && viewport.mayDraw) show(rough.frame)
  }

  const surface = {
    stats: NOTHING_SENT,

    draw(...args: FrameArguments<never>) {
      const [frame] = readFrame('draw', args)
      surface.stats = NOTHING_SENT
      if (!viewport.mayDraw) return surface.invalidate()
      surface.stats = show(frame)
      return surface
    },

    invalidate() {
      viewport.invalidate()
      return surface
    },
  }
  return surface
}
