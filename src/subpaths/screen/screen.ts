import type { Point } from '../../core/ansi/moves.ts'
import { between, callable, expected } from '../../core/check.ts'
import { driverOf } from '../../core/output/driver.ts'
import { CellBuffer } from '../../render/cells/cell-buffer.ts'
import type { ScreenState } from '../../render/cells/graphics.ts'
import { Grid } from '../../render/cells/grid.ts'
import type { Stats } from '../../render/diff/layer.ts'
import { type Tolerance, toleranceOf } from '../../render/pixels/tolerance.ts'
import type { ITerminal } from '../../terminal.ts'
import type { ScreenDrawing } from './drawing.ts'
import { FrameContext } from './frame-context.ts'
import { AtCursor, LastFrameOnly, type Placement, WholeTerminal } from './placements.ts'

/** For `createScreen`. */
export interface ScreenOptions {
  /** Takes this many rows at the cursor, below the program's other output. By default, the whole terminal. */
  rows?: number | undefined
  /**
   * How far, in 0..255, a channel of a pixel in block characters may be from the frame. `auto` is as far as a slow link
   * needs. 0 by default. Text is always exact.
   */
  tolerance?: Tolerance | undefined
}

/** A terminal, or some rows of it, kept up to date one whole frame at a time. */
export interface Screen {
  /**
   * Has `draw` draw a frame, starting from blank cells, the default pen and 1, 1. What differs from the last frame is
   * sent in one synchronized write. If `draw` throws, nothing is. While a paced terminal is behind, only the newest frame
   * is kept, and it is sent when there is room.
   */
  draw(draw: (drawing: ScreenDrawing) => unknown): this
  /** Makes the next `draw` repaint everything. For when something else has drawn over the screen. */
  invalidate(): this
  /** Leaves the last frame, with the cursor below it. Later draws are ignored. */
  done(): void
  /** What the last `draw` sent. */
  readonly stats: Stats
}

/** Far more than any terminal has, and few enough that a slip cannot exhaust memory. */
const MOST_ROWS = 10_000

/**
 * Text and pixels in one frame, of which only the cells that change are sent.
 *
 * @example
 * ```ts
 * import { Terminal } from 'inkpaper'
 * import { createScreen } from 'inkpaper/screen'
 *
 * const screen = createScreen(Terminal.out, { rows: 2 })
 * for (let score = 0; score <= 100; score++) screen.draw((s) => s.moveTo(2, 3).gold('Score %d', score))
 * screen.done()
 * ```
 */
export function createScreen(term: ITerminal, options: ScreenOptions = {}): Screen {
  const driver = driverOf('createScreen', term)
  if (typeof options !== 'object' || !options) throw expected('createScreen', 'options such as { rows }', options)
  const rows =
    options.rows === undefined ? undefined : Math.floor(between('createScreen: rows', options.rows, 1, MOST_ROWS))
  const tolerance = options.tolerance === undefined ? 0 : toleranceOf('createScreen: tolerance', options.tolerance)
  const { sink } = driver
  const buffer = new CellBuffer({ erases: true })
  const kept: ScreenState = { driver, buffer, tolerance }
  const printed = new LastFrameOnly(driver)
  const live = rows === undefined ? new WholeTerminal(kept) : sink.isTTY && !driver.plain ? new AtCursor(kept) : printed
  // `plain` can be set at any time, but rows that are already live stay so.
  const placement = (): Placement => (rows === undefined && driver.plain ? printed : live)

  /** The last whole frame, and the grid that the next is drawn in. */
  let frame = new Grid(0, 0)
  let draft = frame
  let state: 'ready' | 'drawing' | 'done' = 'ready'

  function blankDraft(): Grid {
    const [width, height] = [sink.width(80), rows ?? sink.height(24)]
    if (draft.columns !== width || draft.rows !== height) return new Grid(width, height, frame.tables)
    draft.clear()
    return draft
  }

  const screen = {
    get stats() {
      return placement().stats
    },

    draw(draw: (drawing: ScreenDrawing) => unknown) {
      callable('screen.draw: draw', draw)
      if (state === 'done') return screen
      if (state === 'drawing') throw new Error('draw: this screen is already being drawn')
      buffer.sweep(frame)
      const next = blankDraft()
      state = 'drawing'
      let caret: Point | undefined
      try {
        caret = FrameContext.fill(next, kept, draw)
      } finally {
        if (state === 'drawing') state = 'ready'
      }
      // `draw` may have called `done`.
      if (state !== 'ready') return screen
      draft = frame
      frame = next
      placement().show(frame, caret)
      return screen
    },

    invalidate() {
      buffer.unknown.fill(1)
      kept.graphics?.invalidate()
      return screen
    },

    done() {
      if (state === 'done') return
      state = 'done'
      placement().done(frame)
    },
  }
  return screen
}
